namespace AsyncAnalyzers.Tests.AsyncVoid;

public sealed class AsyncVoidDelegateTests() : RuleTests("ASYNC202")
{
    private const string Guarded = "{ try { await store.SaveAsync(); } catch (Exception ex) { Use(ex); } }";

    internal override IEnumerable<Case> Cases =>
    [
        AsyncBody.Fixes("ForEach", "numbers.ForEach(async n => await store.PutAsync(n));", "n in numbers)", "await store.PutAsync(n);").Never(".ForEach"),
        AsyncBody.Fixes("Array.ForEach", "Array.ForEach(new[] { 1 }, async n => await store.PutAsync(n));", "foreach ("),
        AsyncBody.Fixes("return becomes continue", "numbers.ForEach(async n => { if (n < 0) return; Use(() => { return; }); await store.PutAsync(n); });", "if (n < 0) continue;", "() => { return; }"),
        AsyncBody.Reports("return inside an inner loop", "numbers.ForEach(async n => { while (flag) { if (n < 0) return; await store.PutAsync(n); } });").Never("if (n < 0) continue;"),
        AsyncBody.Reports("lambda assigns its parameter", "numbers.ForEach(async n => { n++; await store.PutAsync(n); });"),
        AsyncBody.Reports("lambda parameter hides a local", "var n = 1; numbers.ForEach(async n => await store.PutAsync(n)); Use(n);"),
        AsyncBody.Reports("conditional ForEach", "numbers?.ForEach(async n => await store.PutAsync(n));").Never("RunAsync() { foreach (var n in numbers)"),
        AsyncBody.Reports("ForEach under a lock", "lock (sync) { numbers.ForEach(async n => await store.PutAsync(n)); }"),
        AsyncBody.Fixes("nested ForEach", "numbers.ForEach(async a => // !\n{ await store.PutAsync(a);\nnumbers.ForEach(async b => await store.PutAsync(b)); // !\nUse(a);\n});", "a in numbers)", "b in numbers)"),
        AsyncBody.Fixes("guard does not excuse ForEach", $"numbers.ForEach(async n => {Guarded});", "foreach ("),
        AsyncBody.Fixes("Parallel.ForEach", "Parallel.ForEach(numbers, async n => await store.FetchAsync(n));", "await Parallel.ForEachAsync(numbers,"),
        LibraryBody.Fixes("Parallel.ForEach in a library", "Parallel.ForEach(numbers, async n => await store.PutAsync(n).ConfigureAwait(false));", "Parallel.ForEachAsync(", ").ConfigureAwait(false)).ConfigureAwait(false);"),
        LegacyBody.Reports("no ForEachAsync on this framework", "Parallel.ForEach(numbers, async n => await store.PutAsync(n).ConfigureAwait(false));"),
        AsyncBody.Reports("guard does not excuse Parallel.For", $"Parallel.For(0, 2, async n => {Guarded});"),
        AsyncBody.Reports("guard does not excuse new Task", $"Use(new Task(async () => {Guarded}));"),
        AsyncBody.Reports("guard does not excuse an awaited Task.Run", $"await Task.Run((Action)(async () => {Guarded}));"),
        AsyncBody.Declaring("static class Retry { public static void Run(Action work) { } public static Task RunAsync(Func<Task> work) => work(); }")
            .Fixes("twin", "Retry.Run(async () => await store.SaveAsync());", "await Retry.RunAsync(async () => await store.SaveAsync());"),
        VoidBody.Reviews("timer gets the guard", "Use(new Timer(async state => await store.SaveAsync()));", "try { await store.SaveAsync(); } catch (Exception"),
        VoidBody.Reviews("anonymous method", "Action work = async delegate { await store.SaveAsync(); }; work();", "catch (Exception"),
        VoidBody.Reviews("guard misses one await", "Action work = async () => { await store.SaveAsync(); try { await store.SaveAsync(); } catch { } }; work();", "catch (Exception"),
        VoidBody.Reports("guard that rethrows", "Action work = async () => { try { await store.SaveAsync(); } catch { throw; } }; work();"),
        VoidBody.Reports("filtered guard", "Action work = async () => { try { await store.SaveAsync(); } catch when (flag) { } }; work();"),
        Members.Reports("method group", "async void Put(int n) { await store.PutAsync(n); }\nvoid Run() => numbers.ForEach(Put);"),

        VoidBody.Silent("guarded", $"Use(new Timer(async state => {Guarded}));"),
        Members.Silent("guarded method group", $"async void Tick(object? state) {Guarded} Timer Start() => new Timer(Tick);"),
        VoidBody.Silent("guarded and discarded Task.Run", $"_ = Task.Run((Action)(async () => {Guarded}));"),
        VoidBody.Silent("subscription", "Changed += async (sender, e) => await store.SaveAsync();"),
        VoidBody.Silent("handler shape", "Action<object, EventArgs> handler = async (sender, e) => await store.SaveAsync(); Use(handler);"),
        AsyncBody.Silent("delegate returns a task", "await Task.Run(async () => await store.SaveAsync());"),
        VoidBody.Silent("synchronous lambda", "numbers.ForEach(n => Use(n));"),
        VoidBody.In(ProjectKind.Test).Silent("NSubstitute InOrder", "Received.InOrder(async () => { await store.SaveAsync(); });"),
        VoidBody.In(ProjectKind.Test).Silent("NSubstitute When", "store.When(async s => await s.SaveAsync()).Do(call => Use(call));"),
        VoidBody.Silent("call that does not bind", "Missing(async () => await store.SaveAsync());").Unbound(),

        Members.Fixes("method group given to Task.Run", "async void Save() { await store.SaveAsync(); } async Task RunAsync() { await Task.Run(Save); }", "async Task Save()"),
        Members.Reports("lambda in params", "void All(params Action[] steps) { } void Run() => All(async () => await store.SaveAsync());"),
        VoidBody.Silent("EventHandler of a plain value", "EventHandler<int> handler = async (sender, value) => await store.PutAsync(value); Use(handler);"),
        VoidBody.Warns("async lambda that never awaits", "Action work = async () => Use(1); work();"),
        VoidBody.In(ProjectKind.Desktop).Suggests("UI callback that has no task form", "new Forms.Control().BeginInvoke(async () => await store.SaveAsync());"),
    ];
}
