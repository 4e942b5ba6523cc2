namespace AsyncAnalyzers.Tests.AsyncVoid;

public sealed class GuardAsyncVoidHandlerTests() : RuleTests("ASYNC203")
{
    private const string Head = "async void OnSaved(object sender, EventArgs e)";
    private const string Save = "await store.SaveAsync();";

    internal override IEnumerable<Case> Cases =>
    [
        Members.Fixes("handler", $"{Head} {{ {Save} }}", $"try {{ {Save} }} catch (Exception", "Trace.", "using System.Diagnostics;").On("OnSaved"),
        Members.Fixes("expression body", $"{Head} => {Save}", $"try {{ {Save} }}"),
        VoidBody.Fixes("event lambda", "Changed += async (sender, e) => await store.SaveAsync();", $"try {{ {Save} }}").On("async"),
        Members.Fixes("comments and #if in the body", $"{Head} // !\n{{\n// first\n#if DEBUG\n{Save}\n#endif\n// last\n}}", "catch (Exception"),
        Members.Fixes("usual names taken", $"{Head} {{ int ex = 1, exception = 2; await store.PutAsync(ex + exception); }}", "catch (Exception"),
        Members.Fixes("await in the catch", $"{Head} {{ try {{ Use(1); }} catch {{ {Save} }} }}", "catch (Exception"),
        Members.Fixes("await in the finally", $"{Head} {{ try {{ Use(1); }} catch {{ }} finally {{ {Save} }} }}", "catch (Exception"),
        Members.Fixes("catch that rethrows", $"{Head} {{ try {{ {Save} }} catch {{ throw; }} }}", "Trace."),
        Members.Fixes("await foreach", $"{Head} {{ await foreach (var item in store.ListAsync()) Use(item); }}", "catch (Exception"),
        Members.Fixes("await using", $"{Head} {{ await using var file = File.Create(path); }}", "catch (Exception"),
        Members.Fixes("handler inside a handler", $"{Head} // !\n{{ {Save}\nChanged += async (s, a) => await store.PutAsync(1); // !\n}}", "try { await store.PutAsync(1); }"),
        Types.Fixes("override", "class Log : StringWriter { public override async void Flush() { await Task.Yield(); } }", "catch (Exception"),
        Types.Fixes("interface implementation", "class Meter : IProgress<int> { public async void Report(int value) { await Task.Yield(); } }", "catch (Exception"),
        WebTypes.Fixes("logger at hand", $"class Watcher(IStore store, ILogger<Watcher> log) {{ {Head} {{ {Save} }} }}", "log.Log").Never("Trace."),
        WebTypes.Fixes("logger out of reach", $"class Watcher(ILogger log) {{ static {Head} {{ await Task.Yield(); }} }}", "Trace."),
        WholeFile.In(ProjectKind.WebLibrary with { Usings = ["System", "System.Threading.Tasks"] })
            .Fixes("logger without its using", $"class Watcher(Microsoft.Extensions.Logging.ILogger log) {{ {Head} {{ await Task.Yield(); }} }}", "log.Log"),

        Members.Silent("guarded", $"{Head} {{ Use(1); try {{ {Save} }} catch (Exception ex) {{ Use(ex); }} }}"),
        Members.Silent("guarded further out", $"{Head} {{ try {{ try {{ {Save} }} finally {{ {Save} }} }} catch {{ }} }}"),
        Members.Silent("no await", $"{Head} {{ Use(1); }}"),
        Members.Silent("no handler", $"async void Save() {{ {Save} }}"),
        Members.Silent("returns a task", $"async Task OnSaved(object sender, EventArgs e) {{ {Save} }}"),
        VoidBody.Silent("void delegate that is no event", "numbers.ForEach(async n => await store.PutAsync(n));"),

        WebTypes.Fixes("logger in a primary parameter", $"class View(IStore store, ILogger log) {{ {Head} {{ {Save} }} }}", "log.LogError("),
        WebTypes.Fixes("primary parameter that fills a field", $"class View(IStore store, ILogger log) {{ readonly ILogger _log = log; {Head} {{ {Save} }} }}", "_log.LogError("),
        Members.In(ProjectKind.Test).Silent("test project", "async void OnChanged(object sender, EventArgs e) { await store.SaveAsync(); }"),
        Members.Silent("callee that guards all but a pause", "async Task SyncAsync() { await Task.Delay(5); try { await store.SaveAsync(); } catch (Exception) { } }\nasync void OnChanged(object sender, EventArgs e) { await SyncAsync(); }"),
    ];
}
