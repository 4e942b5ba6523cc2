namespace AsyncAnalyzers.Tests.Blocking;

/// <summary>Functions that may become async though their signature does not say so, and the reverse.</summary>
public sealed class MayBecomeAsyncTests() : RuleTests("ASYNC302")
{
    private const string Wait = "store.SaveAsync().Wait()";
    private const string Accepted = ".GetAwaiter().GetResult()";

    internal override IEnumerable<Case> Cases =>
    [
        Members.Silent("handler that answers through a member of its arguments", """
            class Context { public bool Handled { get; set; } }
            class FailedEventArgs(Context context) : EventArgs { public Context Context => context; }
            void OnFailed(object sender, FailedEventArgs e) { store.SaveAsync().GetAwaiter().GetResult(); e.Context.Handled = true; }
            """),
        Endpoints.Fixes("route handler", "app.MapGet(\"/\", (IStore store) => store.CountAsync().Result);", "async (IStore store) => await store.CountAsync()").Titled("the lambda"),
        AsyncBody.Fixes("lambda of Task.Run", "Use(await Task.Run(() => store.CountAsync().Result + 1));", "Task.Run(async () => await store.CountAsync() + 1)"),
        ComponentMembers.Fixes("lambda of InvokeAsync", "Task RunAsync() => InvokeAsync(() => { store.SaveAsync().Wait(); });", "InvokeAsync(async () => { await store.SaveAsync(); })"),
        Members.Fixes("caller in a lambda of Task.Run", "int Load() => store.CountAsync().Result; Task<int> RunAsync() => Task.Run(() => Load() + 1);", "async () => await Load() + 1"),

        VoidBody.Fixes("lambda for the process's exit", $"AppDomain.CurrentDomain.ProcessExit += (sender, e) => {Wait};", Accepted).Never("await"),
        Members.Fixes("method for Ctrl+C", $"void OnCancel(object sender, ConsoleCancelEventArgs e) => {Wait};", Accepted).Never("await"),
        Members.Fixes("handler that passes on arguments that can cancel", $"void OnSaving(object sender, System.ComponentModel.CancelEventArgs e) {{ {Wait}; Use(e); }}", Accepted).Never("await"),
        Members.Fixes("sets an AsyncLocal", $"static readonly AsyncLocal<int> Tenant = new(); void Enter() {{ {Wait}; Tenant.Value = 1; }}", Accepted).Never("await"),
        VoidBody.Fixes("sets the culture", $"{Wait}; System.Globalization.CultureInfo.CurrentCulture = new(path);", Accepted).Never("await"),
        VoidBody.Fixes("leaves a lock held", $"{Wait}; Monitor.Enter(sync);", Accepted).Never("await"),
        Members.Fixes("ShouldSerialize method", "bool ShouldSerializeName() => store.ExistsAsync().Result;", Accepted).Never("await"),
        Members.Reports("nameof handed to reflection", $"object? Find() => GetType().GetMethod(nameof(Save)); void Save() => {Wait};").Keeps("void Save()"),
    ];
}
