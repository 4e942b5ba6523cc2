namespace AsyncAnalyzers.Tests.Blocking;

public sealed class BlockingInSynchronousCodeTests() : RuleTests("ASYNC302")
{
    private const string Result = "store.CountAsync().Result";
    private const string Accepted = "store.CountAsync().GetAwaiter().GetResult()";

    /// <summary>Functions that cannot be async, each reading <c>$$</c>.</summary>
    private static readonly (string Name, string Member)[] NeverAsync =
    [
        ("constructor", "Subject() { Use($$); }"),
        ("static constructor", "static Subject() { Use($$); }"),
        ("getter", "int Count => $$;"),
        ("setter", "int Count { set { Use($$); } }"),
        ("indexer", "int this[int index] => $$;"),
        ("event accessor", "event Action Done { add { Use($$); } remove { } }"),
        ("operator", "public static int operator +(Subject a, Subject b) => $$;"),
        ("conversion", "public static implicit operator int(Subject a) => $$;"),
        ("finalizer", "~Subject() { Use($$); }"),
        ("initializer", "int _count = $$;"),
        ("iterator", "IEnumerable<int> Counts() { yield return $$; }"),
        ("Dispose", "public void Dispose() { Use($$); }"),
        ("out parameter", "void Read(out int count) { count = $$; }"),
        ("in parameter", "int Read(in int extra) => $$;"),
        ("span parameter", "int Read(Span<int> buffer) => $$;"),
        ("lambda that returns no task", "Func<int> Reader => () => $$;"),
        ("override from outside", "public override int GetHashCode() => $$;"),
    ];

    internal override IEnumerable<Case> Cases =>
    [
        Members.FixesExactly("value", $"int Count() => {Result};", "async Task<int> Count() => await store.CountAsync();"),
        Members.Fixes("void", "void Save() { store.SaveAsync().Wait(); }", "async Task Save() { await store.SaveAsync(); }"),
        Members.Fixes("GetResult where async is an option", $"int Total() => {Accepted};", "async Task<int> Total()"),
        Members.Fixes("WaitAll", "void Save() { Task.WaitAll(store.SaveAsync(), store.SaveAsync()); }", "await Task.WhenAll("),
        Members.Fixes("two in one method", $"int Sum() => {Result} + {Result}; // ! 2", "await store.CountAsync() + await store.CountAsync()"),
        Members.Fixes("nullable tuple result", $"(int, string?)? Row() => ({Result}, null);", "async Task<(int, string?)?> Row()"),
        Members.In(ProjectKind.Library).Fixes("library", $"int Total() => {Result};", "await store.CountAsync().ConfigureAwait(false)"),
        Members.Reviews("event handler", $"void OnChanged(object sender, EventArgs e) {{ Use({Result}); }}", "async void OnChanged", "await store.CountAsync()"),
        VoidBody.Fixes("event lambda", $"Changed += (sender, e) => Use({Result});", "async (sender, e) => Use(await store.CountAsync())"),
        AsyncBody.Fixes("local function", $"Use(Total()); int Total() => {Result};", "Use(await Total());", "async Task<int> Total()"),
        ControllerMembers.Fixes("action", $"[HttpGet] public IActionResult Get() => Ok({Result});", "async Task<IActionResult> Get() => Ok(await store.CountAsync());"),

        .. NeverAsync.Select(function => Members.Around($"{function.Member} // !").FixesElsewhere($"Result in {function.Name}", Result, Accepted)),
        .. NeverAsync.Select(function => Members.Around(function.Member).Silent($"GetResult in {function.Name}", Accepted)),
        Members.Fixes("Wait in a constructor", "Subject() { store.SaveAsync().Wait(); }", "store.SaveAsync().GetAwaiter().GetResult();"),
        Members.Fixes("conditional Wait in Dispose", "Task? _work; public void Dispose() { _work?.Wait(); }", "_work?.GetAwaiter().GetResult();"),
        Members.Reports("timed Wait keeps its limit", "Subject() { store.SaveAsync().Wait(500); }").Keeps("500"),
        Members.Reports("method used as a delegate", $"int Total() => {Result}; // !\nFunc<int> Reader => Total;"),
        Members.Reports("ref return", $"ref int Slot(int[] slots) => ref slots[{Result}];"),
        VoidBody.Reports("under a lock", $"lock (sync) {{ Use({Result}); }}").Never("await"),
        VoidBody.Reviews("catch expects AggregateException", $"try {{ Use({Result}); }} catch (AggregateException) {{ }}"),
        Members.Reviews("constructor expects AggregateException", $"Subject() {{ try {{ Use({Result}); }} catch (AggregateException) {{ }} }}"),
        Members.Reviews("caller expects AggregateException", $"int Total() => {Result}; // !\nvoid Run() {{ try {{ Use(Total()); }} catch (AggregateException) {{ }} }}"),
        Members.Silent("Result in the synchronous twin", "Task<int> TotalAsync() => store.CountAsync(); int Total() => TotalAsync().Result;"),

        Members.Silent("GetResult in the synchronous twin", "Task<int> TotalAsync() => store.CountAsync(); int Total() => TotalAsync().GetAwaiter().GetResult();"),
        VoidBody.Silent("GetResult under a lock", $"lock (sync) {{ Use({Accepted}); }}"),
        Members.Silent("entry point", $"static void Main() => Use({Result});"),
        Types.Silent("top-level statements", "Task.Delay(1).Wait();"),
        VoidBody.In(ProjectKind.Test).Silent("test project", $"Use({Result});"),
        AsyncBody.Silent("async function", $"Use({Result});"),
        VoidBody.Silent("known complete", "var work = store.CountAsync(); if (work.IsCompleted) Use(work.Result);"),
        VoidBody.Silent("antecedent", "_ = store.CountAsync().ContinueWith(done => Use(done.Result));"),
        AsyncBody.Silent("query over awaited tasks", "var all = new[] { store.CountAsync() }; await Task.WhenAll(all); Use(from one in all select one.Result);"),
        BodyOf("void Run(bool async)").Silent("async may be false", $"Use({Result});"),
        VoidBody.Silent("expression tree", $"System.Linq.Expressions.Expression<Func<int>> read = () => {Result}; Use(read);"),
        Members.Suggests("constructor that cannot be async", "Subject() { store.SaveAsync().Wait(); }"),
        Members.Suggests("bounded wait at shutdown", "Task? loop; public void Stop() { loop!.Wait(500); }"),
        VoidBody.Suggests("wait for pool work", "Task.Run(() => store.SaveAsync()).Wait();"),
        VoidBody.Warns("plain wait", "store.SaveAsync().Wait();"),
        AsyncBody.Fixes("query over started tasks", "var counts = new[] { store.CountAsync() }; Use(counts.Select(count => count.Result).Sum());", "(await Task.WhenAll(counts.Select(count => count))).Sum()"),
        AsyncBody.Reviews("query that starts the tasks", "Use(numbers.Select(key => store.FetchAsync(key).Result).ToList());", "await Task.WhenAll(numbers.Select(key => store.FetchAsync(key)))"),
        AsyncBody.Warns("parallel body in async code", "Parallel.ForEach(numbers, key => store.PutAsync(key).GetAwaiter().GetResult());"),
        Types.In(ProjectKind.Library).Reviews("public API of a package", "public class Counter(IStore store) { public int Count() => store.CountAsync().Result; }", "async Task<int> Count()").BuiltWith("_AsyncAnalyzersPacked"),
        Types.In(ProjectKind.Library).Fixes("public API that the settings give free", "public class Counter(IStore store) { public int Count() => store.CountAsync().Result; }", "async Task<int> Count()").BuiltWith("_AsyncAnalyzersPacked").WithSettings("async_analyzers.fix_public_api = true"),
        BodyOf("void Run(Task<int>[] tasks)").Silent("finished tasks behind a selector that only awaits", "Use(tasks.Where(task => task.IsCompleted).Select(async task => await task).Select(task => task.Result));"),
        Members.Suggests("synchronous form over shared code", "Task CoreAsync() => store.SaveAsync(); public Task OpenAsync() => CoreAsync();\npublic void Open() => CoreAsync().Wait();"),
        VoidBody.Suggests("wait that its comment explains", "// We cannot await here.\nstore.SaveAsync().Wait();"),
        Members.Suggests("helper that only properties call", "int Width => Read(1); int Height => Read(2);\nint Read(int key) => store.FetchAsync(key).Result;"),
        Members.Warns("helper that a method calls too", "int Width => Read(1); int Height => Read(2); int Depth() => Read(3);\nint Read(int key) => store.FetchAsync(key).Result;"),
    ];
}
