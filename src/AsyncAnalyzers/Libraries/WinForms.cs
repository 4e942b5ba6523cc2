namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>Windows Forms.</summary>
    public static readonly Library WinForms = Add(new()
    {
        Dispatch = new("System.Windows.Forms.Control", "Invoke", Waits: true),
        [Role.UiNamespace] = ["System.Windows.Forms"],
        [Role.ThreadBound] =
        [
            "System.Windows.Forms.Control", "System.Windows.Forms.ToolStripItem", "System.Windows.Forms.ListViewItem",
            "System.Windows.Forms.TreeNode", "System.Windows.Forms.DataGridViewElement",
        ],
        [Role.FreeThreadedMember] =
            ["Invoke", "BeginInvoke", "EndInvoke", "InvokeAsync", "InvokeRequired", "IsDisposed", "Disposing", "IsHandleCreated"],
        [Role.Dispatcher] = ["System.Windows.Forms.Control"],
        [Role.Post] = ["InvokeAsync", "BeginInvoke"],
        [Role.OffThreadTest] = ["InvokeRequired"],
        [Role.ThreadGuard] = ["InvokeRequired"],
        [Role.ContextUser] = ["System.Windows.Forms.ApplicationContext"],
        [Role.ShutdownEvent] = ["ApplicationExit", "FormClosing", "FormClosed"],
        [Role.ContextBound] = ["System.Windows.Forms.Clipboard", "System.Windows.Forms.MessageBox", "System.Windows.Forms.Cursor"],
        [Role.Notification] = ["Click", "Load", "Shown"],
        [Role.LenientUi] = ["System.Windows.Forms"],
        [MethodTrait.FalseTwin] = Methods("System.Windows.Forms", "Show"),
    });
}
