namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>Nito.AsyncEx, whose locks are known by the names of their methods.</summary>
    public static readonly Library AsyncEx = Add(new()
    {
        [Role.SignalNamespace] = ["Nito.AsyncEx"],
    });
}
