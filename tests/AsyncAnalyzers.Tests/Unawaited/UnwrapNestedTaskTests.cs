namespace AsyncAnalyzers.Tests.Unawaited;

public sealed class UnwrapNestedTaskTests() : RuleTests("ASYNC503")
{
    private const string Start = "Task.Factory.StartNew(async () => await store.SaveAsync())";

    internal override IEnumerable<Case> Cases =>
    [
        AsyncBody.Fixes("awaited once", $"await {Start};", "await Task.Run(async () => await store.SaveAsync());"),
        AsyncBody.Fixes("method group", "await Task.Factory.StartNew(store.SaveAsync);", "Task.Run(store.SaveAsync)"),
        AsyncBody.Reviews("options are kept", "await Task.Factory.StartNew(() => store.SaveAsync(), TaskCreationOptions.LongRunning);", "LongRunning).Unwrap();"),
        AsyncBody.Fixes("ContinueWith", "await store.SaveAsync().ContinueWith(done => store.CountAsync());", "store.CountAsync()).Unwrap();"),
        AsyncBody.Declaring("static class Retry { public static Task<T> RunAsync<T>(Func<T> work) => Task.Run(work); }")
            .Fixes("another generic call", "await Retry.RunAsync(async () => await store.SaveAsync());", ".Unwrap();"),
        LibraryBody.Fixes("configured", "await store.SaveAsync().ContinueWith(done => store.SaveAsync()).ConfigureAwait(false);", ".Unwrap().ConfigureAwait(false);"),
        Members.Fixes("waited for", $"static void Main() {{ {Start}.Wait(); }}", "Task.Run("),
        AsyncBody.Reports("dropped", $"{Start};"),
        TaskBody.Fixes("returned as a Task", $"return {Start};", "return Task.Run("),
        AsyncBody.Fixes("stored as a Task", $"Task work = {Start}; await work;", "work = Task.Run("),
        AsyncBody.Fixes("two passed as tasks", $"await Task.WhenAll(new Task[] {{ {Start}, {Start} }}); // ! 2").Never("StartNew"),
        AsyncBody.Fixes("FromResult", "await Task.FromResult(store.SaveAsync());", "store.SaveAsync()"),

        AsyncBody.Silent("awaited twice", $"await await {Start};"),
        AsyncBody.Silent("unwrapped", $"await {Start}.Unwrap();"),
        AsyncBody.Silent("inner task kept", $"var inner = await {Start}; await inner;"),
        AsyncBody.Silent("unwrapped later", $"var outer = {Start}; await outer.Unwrap();"),
        BodyOf("Task<Task> RunAsync()").Silent("returned as it is", $"return {Start};"),
        AsyncBody.Silent("Task.Run", "await Task.Run(async () => await store.SaveAsync());"),
        AsyncBody.Silent("WhenAny", "await Task.WhenAny(store.SaveAsync(), store.SaveAsync());"),
        AsyncBody.Silent("synchronous delegate", "await Task.Factory.StartNew(() => 1);"),

        AsyncBody.Fixes("outer task with a time limit", $"await {Start}.WaitAsync(TimeSpan.FromSeconds(1));", "Task.Run("),
        AsyncBody.Fixes("outer tasks from Select", $"await Task.WhenAll(numbers.Select(n => {Start}));", "n => Task.Run("),
        AsyncBody.Fixes("outer task whose status is read", $"var work = {Start}; await work; Use(work.Status);").Never("StartNew(async () => await store.SaveAsync());"),
        AsyncBody.Fixes("ValueTask from Task.Run", "await Task.Run(() => store.FlushAsync());", "store.FlushAsync().AsTask()"),
        ConfigureAwait.ContextOwners.Presenter.Fixes("awaited WPF dispatch", "await text.Dispatcher.InvokeAsync(async () => await store.SaveAsync());", "await await text.Dispatcher"),
        ConfigureAwait.ContextOwners.Presenter.Silent("WPF dispatch that nobody awaits", "text.Dispatcher.InvokeAsync(async () => await store.SaveAsync());"),
        VoidBody.Suggests("dropped, around work that guards itself", "Task.Factory.StartNew(async () => { try { await store.SaveAsync(); } catch (Exception) { } });"),
        AsyncBody.Silent("continuation that returns its antecedent", "await store.SaveAsync().ContinueWith(saved => { Use(1); return saved; });"),
        Members.Reports("declared task of a task, awaited once", "async Task<Task> BeginAsync() { await Task.Yield(); return store.SaveAsync(); }\nasync Task RunAsync() { await BeginAsync(); }"),
        AsyncBody.Reports("through a local", "var starts = numbers.Select(key => Task.Factory.StartNew(() => store.PutAsync(key))).ToList(); await Task.WhenAll(starts);"),
        VoidBody.Suggests("dropped, around an endless loop", "Task.Factory.StartNew(async () => { while (true) await store.SaveAsync(); });"),
    ];
}
