namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>WinUI and UWP.</summary>
    public static readonly Library WinUI = Add(new()
    {
        Dispatch = new("Microsoft.UI.Xaml.DependencyObject", "DispatcherQueue.TryEnqueue", Waits: false),
        [Role.UiNamespace] = ["Microsoft.UI.Xaml", "Windows.UI.Xaml"],
        [Role.ThreadBound] =
        [
            "Microsoft.UI.Xaml.DependencyObject", "Microsoft.UI.Xaml.Window", "Windows.UI.Xaml.DependencyObject", "Windows.UI.Xaml.Window",
        ],
        [Role.FreeThreadedMember] = ["Dispatcher", "DispatcherQueue"],
        [Role.Dispatcher] = ["Windows.UI.Core.CoreDispatcher"],
        [Role.Post] = ["RunAsync"],
        [Role.OnThreadTest] = ["HasThreadAccess"],
        [Role.ThreadGuard] = ["HasThreadAccess"],
        [Role.ContextUser] = ["Microsoft.UI.Xaml.Application", "Windows.UI.Xaml.Application"],
    });
}
