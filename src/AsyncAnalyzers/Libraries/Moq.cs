namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    public const string MoqNamespace = "Moq";
    public const string MoqMatchers = "Moq.It";

    /// <summary>Moq, whose set-ups are expression trees.</summary>
    public static readonly Library Moq = Add(new()
    {
        [Role.MockNamespace] = [MoqNamespace],
        [MethodTrait.FalseTwin] = Methods(MoqNamespace, "Raise", "Returns", "Throws"),
    });
}
