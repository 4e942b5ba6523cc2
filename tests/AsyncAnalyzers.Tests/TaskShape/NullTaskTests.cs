namespace AsyncAnalyzers.Tests.TaskShape;

public sealed class NullTaskTests() : RuleTests("ASYNC604")
{
    internal override IEnumerable<Case> Cases =>
    [
        TaskBody.FixesExactly("null", "return null; /* nothing to do */", "return Task.CompletedTask; /* nothing to do */"),
        TaskBody.Fixes("default", "return default(Task);", "return Task.CompletedTask;"),
        Members.Fixes("value result", "Task<int> CountAsync() => default;", "Task.FromResult"),
        Members.Fixes("nullable result", "Task<string?> NameAsync() => null;", "Task.FromResult<string?>("),
        Members.Reports("result that may not be null", "Task<string> NameAsync() => null;"),
        Members.Reports("result of a type parameter", "Task<T> LoadAsync<T>() => null;"),
        Members.In(ProjectKind.Legacy).Fixes("C# 7.3", "Task<string> NameAsync() => null;", "Task.FromResult<string>("),
        Members.Fixes("property", "Task Work => null;", "=> Task.CompletedTask;"),
        VoidBody.Fixes("lambda", "Func<Task> work = () => null; Use(work);", "() => Task.CompletedTask"),
        TaskBody.Fixes("?:", "return flag ? store.SaveAsync() : null;", ": Task.CompletedTask;"),
        TaskBody.Fixes("switch arms", "return path switch { \"a\" => null, \"b\" => default, _ => store.SaveAsync() }; // ! 2", "\"a\" => Task.CompletedTask, \"b\" => Task.CompletedTask"),
        TaskBody.Fixes("conditional call returned", "return store?.SaveAsync();", "return store?.SaveAsync() ?? Task.CompletedTask;"),
        AsyncBody.Fixes("conditional call awaited", "await store?.SaveAsync();", "await (store?.SaveAsync() ?? Task.CompletedTask);"),
        LibraryBody.Reports("conditional call awaited for its value", "Use(await store?.CountAsync());"),

        Members.Silent("declared nullable", "Task? Current() => null; Task? Maybe() => store?.SaveAsync();"),
        VoidBody.Silent("delegate declared nullable", "Func<Task?> work = () => null; Use(work);"),
        Members.Silent("ValueTask", "ValueTask RunAsync() => default; ValueTask<int> CountAsync() => default;"),
        Members.Silent("result of an async method", "async Task<string?> NameAsync() { await Task.Yield(); return null; }"),
        Members.Silent("task as the result of an async method", "async Task<Task?> NextAsync() { await Task.Yield(); return null; }"),
        TaskBody.Silent("with a fallback", "return store?.SaveAsync() ?? Task.CompletedTask;"),
        TaskBody.Silent("return of an inner lambda", "return Task.Run(string? () => null);"),
        VoidBody.Silent("expression tree", "System.Linq.Expressions.Expression<Func<Task>> plan = () => null; Use(plan);"),

        Members.Reports("conditional read of a property", "Task WaitAsync(TaskCompletionSource? done) => done?.Task;"),
        Members.Silent("MaybeNull result", "[return: System.Diagnostics.CodeAnalysis.MaybeNull] Task FindAsync() => null;"),
        TaskBody.Silent("receiver that was just dereferenced", "stream.WriteByte(1); return stream?.FlushAsync();"),
        AsyncBody.Reports("null from the delegate of Task.Run", "await Task.Run(() => flag ? store.SaveAsync() : null);"),
        AsyncBody.Silent("receiver that was tested", "if (store != null) await store?.SaveAsync();"),
        Types.Suggests("extension that doubts its receiver", "static class Saving { public static Task KeepAsync(this IStore store) => store?.SaveAsync(); }"),
        BodyOf("async Task RunAsync(Func<Task> notify)").Suggests("parameter that is declared not null", "await notify?.Invoke();"),
        BodyOf("async Task RunAsync(Func<Task>? notify)").Warns("parameter that may be null", "await notify?.Invoke();"),
    ];
}
