namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>FakeItEasy, whose set-ups are expression trees.</summary>
    public static readonly Library FakeItEasy = Add(new()
    {
        [Role.MockNamespace] = ["FakeItEasy"],
    });
}
