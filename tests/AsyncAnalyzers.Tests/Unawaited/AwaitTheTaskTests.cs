namespace AsyncAnalyzers.Tests.Unawaited;

public sealed class AwaitTheTaskTests() : RuleTests("ASYNC501")
{
    private const string Drop = "store.SaveAsync();";

    internal override IEnumerable<Case> Cases =>
    [
        AsyncBody.FixesExactly("statement", $"// Save now.\n        {Drop}", $"// Save now.\n        await {Drop}").Says("'SaveAsync'"),
        AsyncBody.Fixes("ValueTask", "store.PeekAsync();", "await store.PeekAsync();"),
        AsyncBody.Fixes("delegate call", "Func<Task> work = store.SaveAsync; work();", "await work();"),
        AsyncBody.Fixes("configured", "store.SaveAsync().ConfigureAwait(true);", "await store.SaveAsync().ConfigureAwait(true);"),
        AsyncBody.Fixes("conditional", "store?.SaveAsync();", "await").Never("await store?.SaveAsync();", "store!"),
        AsyncBody.Fixes("conditional under an if with an else", "if (flag) store?.FlushAsync(); else Use(1);", "await", "} else Use(1);"),
        AsyncBody.Fixes("neighbours", $"{Drop} // !\nstore.PutAsync(1); // !", $"await {Drop} await store.PutAsync(1);"),
        AsyncBody.Fixes("local never read", "var work = store.CountAsync();", "await store.CountAsync()"),
        AsyncBody.Reports("for incrementor", "for (var i = 0; i < 2; store.PutAsync(i++)) { }"),
        AsyncBody.Fixes("continuation that ignores the outcome", "store.SaveAsync().ContinueWith(done => Use(1));", "await store.SaveAsync().ContinueWith("),
        AsyncBody.Fixes("Task.Run guarded only in part", "Task.Run(() => { Use(1); try { Use(2); } catch { } });", "await Task.Run("),
        LibraryBody.Fixes("library", Drop, "await store.SaveAsync().ConfigureAwait(false);"),
        TokenBody.Fixes("added await gets the token", "store.SendAsync();", "await store.SendAsync(token);"),
        TaskBody.Fixes("function that returns a task", $"{Drop} return Task.CompletedTask;", "async Task RunAsync()", $"await {Drop}"),
        VoidBody.Fixes("void method", Drop, "async Task Run()", $"await {Drop}"),
        Members.Fixes("body of a void member", $"void Save() => {Drop}", $"async Task Save() => await {Drop}"),
        Members.Reviews("event handler", $"void OnChanged(object sender, EventArgs e) {{ {Drop} }}", "async void OnChanged", $"await {Drop}"),
        Types.Fixes("top-level statements", "Task.Delay(1);", "await Task.Delay(1);"),
        Members.Fixes("entry point", $"static void Main() {{ {Drop} }}", "static async Task Main()"),
        AsyncBody.Reviews("discard comes second in an async method", $"{Drop} Use(1);", $"_ = {Drop}").ByAction(1),
        TaskBody.Fixes("returning comes second", $"{Drop} return Task.CompletedTask;", $"return {Drop}").ByAction(1),
        VoidBody.Reviews("void lambda", "numbers.ForEach(n => store.PutAsync(n));", "n => _ = store.PutAsync(n)").Never("async"),
        VoidBody.Reports("_ is a variable", "numbers.ForEach(_ => store.SaveAsync());").Never("_ = store"),
        Members.Reviews("constructor", $"Subject() {{ {Drop} }}", $"_ = {Drop}"),
        Members.Reviews("conditional in a constructor", "Subject() { store?.SaveAsync(); }", "_ = store?.SaveAsync();"),
        Members.Reviews("iterator", $"IEnumerable<int> Items() {{ {Drop} yield break; }}", $"_ = {Drop}"),
        Types.Reviews("override from outside", "class Log(IStore store) : StringWriter { public override void Flush() { store.SaveAsync(); } }", $"_ = {Drop}"),
        AsyncBody.Reviews("under a lock", $"lock (sync) {{ {Drop} }}", $"_ = {Drop}"),
        ComponentMembers.Fixes("post from a function that returns a task", "async Task RunAsync() { InvokeAsync(StateHasChanged); }", "await InvokeAsync("),

        AsyncBody.Silent("observed", $"await {Drop} _ = {Drop} Use(store.SaveAsync()); var work = {Drop} await work;"),
        VoidBody.Silent("local read in a lambda", $"var work = {Drop} Use(() => work);"),
        VoidBody.Silent("lambda that returns it", "Use(numbers.Select(n => store.PutAsync(n)));"),
        Members.Silent("assigned to a field", $"Task? _work; void Start() => _work = {Drop}"),
        VoidBody.Silent("pragma for CS4014", $"\n#pragma warning disable CS4014\n{Drop}\n#pragma warning restore CS4014"),
        VoidBody.Silent("continuation reads the outcome", "store.SaveAsync().ContinueWith(done => Use(done.Exception!));"),
        VoidBody.Silent("continuation only on faults", "store.SaveAsync().ContinueWith(done => Use(1), TaskContinuationOptions.OnlyOnFaulted | TaskContinuationOptions.ExecuteSynchronously);"),
        VoidBody.Silent("guarded Task.Run", $"Task.Run(async () => {{ try {{ await {Drop} }} catch (Exception ex) {{ Use(ex); }} }});"),
        BodyOf("void Run(Stack<Task> pending, Task work)").Silent("task handed back", "pending.Pop(); Interlocked.Exchange(ref work, Task.CompletedTask);"),
        BodyOf("void Run(System.Collections.Concurrent.ConcurrentDictionary<int, Task> pending, Task work)").Silent("task that a dictionary holds", "pending.GetOrAdd(1, work);"),
        ComponentMembers.Silent("post to the renderer", "void Refresh() => InvokeAsync(StateHasChanged);"),
        BodyOf("void Run(Window window)").In(ProjectKind.Desktop).Silent("post to a dispatcher", "window.Dispatcher.InvokeAsync(window.Hide); window.Dispatcher.BeginInvoke(window.Hide);"),
        VoidBody.Silent("nested task", "Task.Factory.StartNew(async () => await store.SaveAsync());"),
        VoidBody.Silent("task used as its value", "using var file = store.OpenAsync();"),
        VoidBody.In(ProjectKind.Test).Silent("NSubstitute", "store.Received().SaveAsync(); store.DidNotReceiveWithAnyArgs().PutAsync(0); store.When(s => s.SaveAsync()); Received.InOrder(() => { store.SaveAsync(); });"),
        VoidBody.Silent("expression tree", "System.Linq.Expressions.Expression<Action> plan = () => store.SaveAsync(); Use(plan);"),
        VoidBody.Declaring("namespace Todo { class Task { public static Task Add() => new(); } }").Silent("another type named Task", "Todo.Task.Add();"),
        VoidBody.Silent("does not bind", "store.PutAsync();").Unbound(),

        BodyOf("async Task RunAsync(Task work)").Fixes("stored task that is only configured", "work.ConfigureAwait(false);", "await work.ConfigureAwait(false);"),
        AsyncBody.Suggests("local named as a discard", "var unawaited = store.SaveAsync();"),
        Members.Suggests("work that guards itself", "async Task SyncAsync() { try { await store.SaveAsync(); } catch (Exception) { } }\nasync Task RunAsync() { SyncAsync(); }"),
        AsyncBody.Fixes("tasks dropped with their query", "numbers.Select(key => store.PutAsync(key)).ToList();", "await Task.WhenAll(numbers.Select(key => store.PutAsync(key)).ToList());"),
        AsyncBody.In(ProjectKind.Test).Fixes("discarded assertion", "_ = Assert.ThrowsAsync<IOException>(() => store.SaveAsync());", "await Assert.ThrowsAsync").Never("_ ="),
        ComponentMembers.Reports("post whose work is async", "void OnTick() { InvokeAsync(async () => await store.SaveAsync()); }"),
        ComponentMembers.Suggests("script call in a void method", "void Focus(IJSRuntime script) { script.InvokeVoidAsync(\"focus\"); }"),
        Members.Declaring("interface ILogging { Task LogAsync(string line); }").Suggests("log line in synchronous code", "Subject(ILogging log) { log.LogAsync(\"made\"); }"),
        Members.Declaring("interface ILogging { Task LogAsync(string line); }").Warns("log line in async code", "async Task RunAsync(ILogging log) { log.LogAsync(\"made\"); }"),
        Members.Suggests("callback that a factory hangs on its product", "Stream Open(Task closed) { closed.ContinueWith(_ => Use(1)); return stream; }"),
        Members.Silent("pool work that only calls a guarded method", "async Task SyncAsync() { try { await store.SaveAsync(); } catch (Exception) { } } void Run() { Task.Run(() => SyncAsync()); }"),
        WholeFile.In(ProjectKind.Library).FixesElsewhere("endless implementation in a program that the test does not load", "public interface IStep { Task RunAsync(); }", "await step.RunAsync()")
            .WithProject("Checks", ProjectKind.Test, "class Checks { async Task CheckAsync(IStep step) { step.RunAsync(); await Task.Yield(); } } // !")
            .WithUnrelatedProject("Sample", ProjectKind.Console, "class Idle : IStep { public async Task RunAsync() { while (true) await Task.Delay(1); } }"),
    ];
}
