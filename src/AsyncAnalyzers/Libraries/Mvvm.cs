namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>The MVVM Toolkit, Prism and ReactiveUI.</summary>
    public static readonly Library Mvvm = Add(new()
    {
        [Role.AsyncCommandNamespace] = ["CommunityToolkit.Mvvm", "Prism", "ReactiveUI"],
    });
}
