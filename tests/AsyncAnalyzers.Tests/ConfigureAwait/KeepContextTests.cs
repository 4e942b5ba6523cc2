using static AsyncAnalyzers.Tests.ConfigureAwait.ContextOwners;

namespace AsyncAnalyzers.Tests.ConfigureAwait;

public sealed class KeepContextTests() : RuleTests("ASYNC402")
{
    private const string Drop = "await store.SaveAsync().ConfigureAwait(false);";

    private static readonly Scaffold Helper = AsyncBody.In(ProjectKind.Desktop).Declaring("""
        partial class Subject
        {
            readonly Forms.Label _status = new();
            void Show() => _status.Hide();
            void ShowSafely() { if (_status.InvokeRequired) _status.Invoke(ShowSafely); else _status.Hide(); }
        }
        """);

    internal override IEnumerable<Case> Cases =>
    [
        Presenter.Fixes("WPF control", $"{Drop} text.Text = path;").Never("ConfigureAwait(false)"),
        Presenter.Fixes("WinForms method", $"{Drop} label.Hide();").Never("ConfigureAwait(false)"),
        Presenter.Fixes("control takes the result", "label.Text = await store.NameAsync().ConfigureAwait(false);").Never("ConfigureAwait(false)"),
        Presenter.Fixes("next round", $"while (flag) {{ label.Hide(); {Drop} }}").Never("ConfigureAwait(false)"),
        Presenter.Fixes("catch", $"try {{ {Drop} }} catch (IOException) {{ label.Hide(); }}").Never("ConfigureAwait(false)"),
        Presenter.Fixes("two before one use", $"{Drop} // !\n{Drop} // !\nlabel.Hide();").Never("ConfigureAwait(false)"),
        Presenter.Fixes("await foreach", "await foreach (var item in store.ListAsync().ConfigureAwait(false)) label.Hide();").Never("ConfigureAwait(false)"),
        Presenter.Fixes("await using", "await using (stream.ConfigureAwait(false)) { Use(1); } label.Hide();").Never("ConfigureAwait(false)"),
        Presenter.Fixes("comment before the call", "await store.SaveAsync() // slow\n.ConfigureAwait(false); // !\nlabel.Hide();").Never("ConfigureAwait(false)"),
        Presenter.Fixes("no options", "await store.SaveAsync().ConfigureAwait(ConfigureAwaitOptions.None); label.Hide();").Never("(ConfigureAwaitOptions.None)"),
        Presenter.Fixes("other options stay", "await store.SaveAsync().ConfigureAwait(ConfigureAwaitOptions.ForceYielding | ConfigureAwaitOptions.SuppressThrowing); label.Hide();", "ForceYielding", "SuppressThrowing", "ContinueOnCapturedContext"),
        ContextOwners.Window.Fixes("own property", $"{Drop} Title = \"saved\";").Never("ConfigureAwait(false)"),
        Component.Fixes("StateHasChanged", $"{Drop} StateHasChanged();").Never("ConfigureAwait(false)"),
        .. Schedulers.Select(owner => owner.Body.Fixes(owner.Name, Drop).Never("ConfigureAwait(false)")),

        Presenter.Silent("context kept", "await store.SaveAsync().ConfigureAwait(true); await store.SaveAsync().ConfigureAwait(ConfigureAwaitOptions.ContinueOnCapturedContext); label.Hide();"),
        Presenter.Silent("argument unknown", "await store.SaveAsync().ConfigureAwait(flag); label.Hide();"),
        Presenter.Silent("control used only before", $"label.Hide(); {Drop}"),
        Presenter.Silent("control read for the call's argument", "await store.PutAsync(label.Width).ConfigureAwait(false);"),
        Presenter.Silent("control used on another path", $"if (flag) {{ {Drop} }} else label.Hide();"),
        Presenter.Silent("WPF dispatcher", $"{Drop} if (!text.CheckAccess()) await text.Dispatcher.InvokeAsync(() => text.Text = path);"),
        Presenter.Silent("WinForms Invoke", $"{Drop} if (label.InvokeRequired) label.Invoke(() => label.Hide());"),
        Component.Silent("InvokeAsync", $"{Drop} await InvokeAsync(StateHasChanged);"),
        ContextOwners.Window.Silent("window that touches nothing", Drop),
        LibraryBody.Silent("plain library code", $"{Drop} Use(1);"),

        Helper.Fixes("helper that uses a control", $"{Drop} Show();").Never("ConfigureAwait(false)"),
        Helper.Silent("helper that marshals itself", $"{Drop} ShowSafely();"),
        ComponentMembers.Fixes("helper that calls StateHasChanged", $"void Refresh() => StateHasChanged(); async Task RunAsync() {{ {Drop} Refresh(); }}").Never("ConfigureAwait(false)"),
        Presenter.Fixes("collection of a control", "label.Controls.RemoveAt(await store.CountAsync().ConfigureAwait(false));").Never("ConfigureAwait(false)"),
        Presenter.Fixes("form that is disposed afterwards", $"using var form = new Forms.Form(); {Drop}").Never("ConfigureAwait(false)"),
        Presenter.Silent("control only in nameof", $"{Drop} Use(nameof(label.Text));"),
        ComponentMembers.Reviews("a caller that blocks on the context's thread", """
            async Task LoadAsync() { await store.SaveAsync().ConfigureAwait(false); StateHasChanged(); } // !
            protected override void OnInitialized() => LoadAsync().GetAwaiter().GetResult();
            """, "await store.SaveAsync(); StateHasChanged();").Titled("blocks on it"),
    ];
}
