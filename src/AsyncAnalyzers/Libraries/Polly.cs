namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>Polly, which runs its callback before it returns.</summary>
    public static readonly Library Polly = Add(new()
    {
        [Role.CallbackRunner] = ["Polly"],
    });
}
