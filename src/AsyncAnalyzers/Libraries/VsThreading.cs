namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>Visual Studio's threading library.</summary>
    public static readonly Library VsThreading = Add(new()
    {
        [Role.SwitchToUiThread] = ["SwitchToMainThreadAsync"],
        [Role.SignalNamespace] = ["Microsoft.VisualStudio.Threading"],
    });
}
