namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>Windows Presentation Foundation.</summary>
    public static readonly Library Wpf = Add(new()
    {
        Dispatch = new("System.Windows.Threading.DispatcherObject", "Dispatcher.Invoke", Waits: true),
        [Role.UiNamespace] = ["System.Windows.Threading"],
        [Role.ThreadBound] = ["System.Windows.Threading.DispatcherObject"],
        [Role.Freezable] = ["System.Windows.Freezable"],
        [Role.FreeThreadedMember] = ["Dispatcher", "CheckAccess", "FindResource", "TryFindResource"],
        [Role.Dispatcher] = ["System.Windows.Threading.Dispatcher", "System.Windows.Threading.DispatcherExtensions"],
        [Role.Post] = ["InvokeAsync", "BeginInvoke"],
        [Role.PostedOperation] = ["System.Windows.Threading.DispatcherOperation"],
        [Role.OnThreadTest] = ["CheckAccess"],
        [Role.ThreadGuard] = ["CheckAccess"],
        [Role.ShutdownEvent] = ["Exit", "SessionEnding", "Closing"],
        [Role.ContextBound] = ["System.Windows.Clipboard", "System.Windows.MessageBox", "System.Windows.Input.Mouse",
            "System.Windows.Input.Keyboard"],
        [Role.Notification] = ["Click", "Loaded", "Checked", "Unchecked"],
        [MethodTrait.FalseTwin] = Methods("System.Windows", "Invoke"),
    });
}
