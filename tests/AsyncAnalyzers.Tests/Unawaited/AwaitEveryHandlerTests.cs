namespace AsyncAnalyzers.Tests.Unawaited;

public sealed class AwaitEveryHandlerTests() : RuleTests("ASYNC507")
{
    private static readonly Scaffold Raiser = Members.Around("event Func<object, string, Task> Saved;\n    $$");

    internal override IEnumerable<Case> Cases =>
    [
        Raiser.Fixes("awaited", "async Task RaiseAsync() { await Saved(this, path); }", "var arg2 = path;", "foreach (Func<object, string, Task> handler in Saved.GetInvocationList()) { await handler(this, arg2); }"),
        Raiser.Fixes("test for null", "async Task RaiseAsync(string name) { await (Saved?.Invoke(this, name) ?? Task.CompletedTask).ConfigureAwait(false); }", "if (Saved is { } handlers)", "await handler(this, name).ConfigureAwait(false);"),
        Raiser.Fixes("copy in a local", "async Task RaiseAsync() { var saved = Saved; if (saved != null) await saved(this, \"a\"); }", "saved.GetInvocationList()"),
        Raiser.Fixes("returned", "Task RaiseAsync() => Saved?.Invoke(this, \"a\") ?? Task.CompletedTask;", "async Task RaiseAsync() { if (Saved is"),
        Raiser.Reviews("dropped", "async Task RaiseAsync() { _ = Saved(this, \"a\"); await Task.Yield(); }", "await handler("),
        Raiser.Reviews("handler that waits for a signal", """
            readonly TaskCompletionSource opened = new();
            Subject() { Saved += async (_, _) => await opened.Task; }
            async Task RaiseAsync() { await Saved(this, "a"); } // !
            """, "await handler("),
        Members.Fixes("combined field", "Func<Task> after = () => Task.CompletedTask; void Add(Func<Task> step) => after += step; async Task RunAsync() => await after();", "after.GetInvocationList()"),
        Members.OffersNoFix("result is used", "event Func<Task<bool>> Asking; async Task<bool> AskAsync() => await Asking();"),
        Members.Silent("field that is only assigned", "Func<Task> work = () => Task.CompletedTask; async Task RunAsync() => await work();"),
        Raiser.Silent("one by one", "async Task RaiseAsync() { foreach (var handler in Delegate.EnumerateInvocationList(Saved)) await handler(this, \"a\"); }"),
        Raiser.Silent("known to be alone", "Task RaiseAsync() => Saved.HasSingleTarget ? Saved(this, \"a\") : store.SaveAsync();"),
        Raiser.Fixes("copy by a pattern", "async Task RaiseAsync() { if (Saved is { } saved) await saved(this, \"a\"); }", "saved.GetInvocationList()"),
        Raiser.Reviews("dropped in synchronous code", "void Raise() { Saved(this, \"a\"); }", "async Task Raise()"),
    ];
}
