namespace AsyncAnalyzers.Tests.Blocking;

public sealed class AwaitInsteadOfBlockingTests() : RuleTests("ASYNC301")
{
    private const string Read = "Use(store.CountAsync().Result);";
    private const string Accepted = "Use(store.CountAsync().GetAwaiter().GetResult());";

    /// <summary>Places where await is barred, each around <c>$$</c>.</summary>
    internal static readonly (string Name, string Place)[] Barred =
    [
        ("lock", "lock (sync) { $$ }"),
        ("unsafe", "unsafe { $$ }"),
        ("live span", "Span<int> span = new int[1]; $$ span[0] = 1;"),
        ("live ref local", "ref int first = ref (new int[1])[0]; $$ first = 1;"),
        ("Monitor", "Monitor.Enter(sync); try { $$ } finally { Monitor.Exit(sync); }"),
        ("Mutex", "var mutex = new Mutex(); mutex.WaitOne(); $$ mutex.ReleaseMutex();"),
        ("ReaderWriterLockSlim", "var slim = new ReaderWriterLockSlim(); slim.EnterReadLock(); try { $$ } finally { slim.ExitReadLock(); }"),
        ("Lock scope", "using (new Lock().EnterScope()) { $$ }"),
        ("TransactionScope", "using var scope = new System.Transactions.TransactionScope(); $$"),
    ];

    internal override IEnumerable<Case> Cases =>
    [
        AsyncBody.FixesExactly("Result", "var count = store.CountAsync().Result; /* rows */", "var count = await store.CountAsync(); /* rows */").Says("Result"),
        AsyncBody.FixesExactly("Wait", "// Save first.\n        store.SaveAsync().Wait();", "// Save first.\n        await store.SaveAsync();"),
        AsyncBody.Fixes("GetResult", Accepted, "Use(await store.CountAsync());"),
        AsyncBody.Fixes("ValueTask", "Use(store.PeekAsync().Result);", "Use(await store.PeekAsync());"),
        AsyncBody.Fixes("configured GetResult", "store.SaveAsync().ConfigureAwait(false).GetAwaiter().GetResult();", "await store.SaveAsync().ConfigureAwait(false);"),
        AsyncBody.Fixes("WaitAll", "Task.WaitAll(store.SaveAsync(), store.CountAsync());", "await Task.WhenAll(store.SaveAsync(), store.CountAsync());"),
        AsyncBody.Fixes("WaitAny", "Task.WaitAny(store.SaveAsync(), store.SaveAsync());", "await Task.WhenAny("),
        AsyncBody.Fixes("WaitAny keeps its index", "Task[] all = [store.SaveAsync()]; int first = Task.WaitAny(all); Use(first);", "Task.WhenAny(all)"),
        AsyncBody.Fixes("timed Wait keeps its bool", "var work = store.SaveAsync(); if (!work.Wait(500)) Use(1);", "await").Never(".Wait(500)"),
        AsyncBody.Reports("timed WaitAll", "Use(Task.WaitAll([store.SaveAsync()], 500));"),
        TokenBody.Fixes("Wait with a token", "store.SaveAsync().Wait(token);", "await store.SaveAsync().WaitAsync(token);"),
        TokenBody.In(ProjectKind.Legacy).Reports("no WaitAsync on this framework", "store.SaveAsync().Wait(token);").Keeps("token);"),
        AsyncBody.Fixes("member of the result", "Use(store.NameAsync().Result.Length);", "(await store.NameAsync()).Length"),
        AsyncBody.Fixes("index of the result", "Use(store.NameAsync().Result[0]);", "(await store.NameAsync())[0]"),
        AsyncBody.Fixes("conditional member of the result", "Use(store.NameAsync().Result?.Length ?? 0);", "(await store.NameAsync())?.Length"),
        AsyncBody.Fixes("operands need no parentheses", "Use(-store.CountAsync().Result * store.CountAsync().Result); // ! 2", "-await store.CountAsync() * await store.CountAsync()"),
        AsyncBody.Fixes("nested", "store.PutAsync(store.CountAsync().Result).Wait(); // ! 2", "await store.PutAsync(await store.CountAsync());"),
        AsyncBody.Fixes("inferred member name", "var row = new { store.CountAsync().Result }; Use(row.Result);", "Result = await store.CountAsync()"),
        AsyncBody.Reports("inferred tuple name", "var row = (store.CountAsync().Result, 1); Use(row.Result);"),
        AsyncBody.Reports("conditional Wait", "store?.SaveAsync().Wait();").Never("await store?.SaveAsync();"),
        BodyOf("async Task RunAsync(Task<int>? work)").Reports("conditional Result", "Use(work?.Result ?? 0);").Never("await work ??"),
        AsyncBody.Fixes("first source of a query", "Use(from c in store.NameAsync().Result select c);", "in await store.NameAsync()"),
        AsyncBody.Fixes("catch block", $"try {{ Use(1); }} catch {{ {Read} }}", "await store.CountAsync()"),
        LibraryBody.Fixes("library", Read, "Use(await store.CountAsync().ConfigureAwait(false));"),
        AsyncBody.In(ProjectKind.Standard).Fixes("C# 7.3", "store.SaveAsync().Wait();", "await store.SaveAsync().ConfigureAwait(false);"),
        AsyncBody.In(ProjectKind.Test).Fixes("test project", Read, "Use(await store.CountAsync());"),
        Types.Fixes("top-level statements that await", "await Task.Yield(); Task.Delay(1).Wait();", "await Task.Delay(1);"),

        TaskBody.Fixes("becomes async", $"{Read} return Task.CompletedTask;", "async Task RunAsync()").Never("Task.CompletedTask"),
        TaskBody.Fixes("returned tasks are awaited", $"{Read} if (flag) return store.SaveAsync(); Use(1); return store.CountAsync();", "await store.SaveAsync(); return;", "await store.CountAsync();"),
        BodyOf("Task<int> RunAsync()").Fixes("FromResult is unwrapped", "return Task.FromResult(store.CountAsync().Result + 1);", "return await store.CountAsync() + 1;"),
        BodyOf("ValueTask<int> RunAsync()").Fixes("ValueTask default", $"{Read} if (flag) return default; return new ValueTask<int>(1);", "async ValueTask<int>"),
        BodyOf("Task<int> RunAsync()").Fixes("returns of inner lambdas stay", $"{Read} Use(() => {{ return store.SaveAsync(); }}); return store.CountAsync();", "{ return store.SaveAsync(); }", "return await store.CountAsync();"),
        Members.Fixes("expression body", "Task RunAsync() => store.PutAsync(store.CountAsync().Result);", "async Task RunAsync() => await store.PutAsync(await store.CountAsync());"),
        VoidBody.Fixes("lambda that returns a task", "Func<Task> work = () => store.PutAsync(store.CountAsync().Result); Use(work);", "async () => await store.PutAsync(await store.CountAsync())"),
        BodyOf("async IAsyncEnumerable<int> ReadAsync()").Fixes("async iterator", "yield return store.CountAsync().Result;", "yield return await store.CountAsync();"),

        .. Barred.Select(barred => AsyncBody.Around(barred.Place).OffersNoFix($"Result in {barred.Name}", $"{Read} // !\n")),
        .. Barred.Select(barred => AsyncBody.Around(barred.Place).Silent($"GetResult in {barred.Name}", Accepted)),
        AsyncBody.OffersNoFix("exception filter", "try { Use(1); } catch when (store.ExistsAsync().Result) { }"),
        AsyncBody.Reviews("catch expects AggregateException", $"try {{ {Read} }} catch (AggregateException) {{ }}"),
        BodyOf("Task RunAsync(ref int total)").OffersNoFix("ref parameter", $"{Read} return Task.CompletedTask;"),
        BodyOf("Task RunAsync(ReadOnlySpan<int> items)").Silent("GetResult with a span parameter", $"{Accepted} return Task.CompletedTask;"),
        Members.Silent("GetResult in a property that returns a task", "Task Work => store.PutAsync(store.CountAsync().GetAwaiter().GetResult());"),
        AsyncBody.Fixes("span that is no longer used", $"Span<int> span = new int[1]; span[0] = 1; {Read}", "await store.CountAsync()"),
        AsyncBody.Fixes("after Monitor.Exit", $"Monitor.Enter(sync); Monitor.Exit(sync); {Read}", "await store.CountAsync()"),
        AsyncBody.Fixes("transaction with async flow", $"using var scope = new System.Transactions.TransactionScope(System.Transactions.TransactionScopeAsyncFlowOption.Enabled); {Read}", "await store.CountAsync()"),
        VoidBody.Reviews("async lambda inside a lock", $"lock (sync) {{ Use(async () => {{ {Read} }}); }}", "await store.CountAsync()"),

        AsyncBody.Silent("wait of zero", "var work = store.SaveAsync(); Use(work.Wait(0)); Use(work.Wait(TimeSpan.Zero)); Use(Task.WaitAny([work], 0));"),
        VoidBody.Silent("synchronous function", Read),
        AsyncBody.Silent("synchronous lambda in an async method", "Use(numbers.Select(n => store.CountAsync().Result));"),
        AsyncBody.Silent("nameof", "var work = store.CountAsync(); Use(nameof(work.Result));"),
        AsyncBody.In(ProjectKind.Test).Silent("Moq set-up", "new Mock<IStore>().Setup(s => s.CountAsync().Result).Returns(1);"),
        AsyncBody.Silent("second use of a ValueTask", "var peek = store.PeekAsync(); await peek; Use(peek.Result);"),
        AsyncBody.Declaring("class Poll { public int Result => 1; public void Wait() { } }").Silent("other types", "new Poll().Wait(); Use(new Poll().Result);"),
        AsyncBody.Silent("does not bind", "Use(MissingAsync().Result);").Unbound(),

        AsyncBody.Fixes("index of the first among new tasks", "var index = Task.WaitAny(store.SaveAsync(), store.PutAsync(1)); Use(index);", "var tasks = new Task[] {", "Array.IndexOf(tasks, await Task.WhenAny(tasks))"),
        BodyOf("async Task RunAsync(int[] keys)").Fixes("array that becomes a span at the call", "Use(keys.Contains(store.CountAsync().Result));", "keys.Contains(await store.CountAsync())"),
        BodyOf("async Task RunAsync(Task<Point> point)").Declaring("record Point(int X);").Fixes("operand of with", "Use(point.Result with { X = 1 });", "(await point) with"),
        Members.Reviews("callers that drop the task", "Task SaveAsync() { store.SaveAsync().Wait(); return Task.CompletedTask; } Subject() { SaveAsync(); }", "async Task SaveAsync()", "_ = SaveAsync();"),
        AsyncBody.Warns("awaiter in a local", "var awaiter = store.CountAsync().GetAwaiter();\nUse(awaiter.GetResult());"),
        TokenBody.Fixes("time limit and token", "var save = store.SaveAsync(); save.Wait(100, token);", "CreateLinkedTokenSource(token)", "Task.Delay(100, timer.Token)) == save; timer.Cancel();", "else token.ThrowIfCancellationRequested();"),
        Types.Declaring("partial class Search { [System.CodeDom.Compiler.GeneratedCode(\"mvvm\", \"1\")] partial void OnTextChanged(string value); }").Reports("hook of a generator", "partial class Search(IStore store) { partial void OnTextChanged(string value) { Func<Task> find = async () => { await Task.Yield(); store.SaveAsync().Wait(); }; } }"),
        AsyncBody.OffersNoFix("says that the lock is in the way", "lock (sync) { store.SaveAsync().Wait(); }").Says("out of the thread's lock"),
        AsyncBody.Silent("task of a sequence that is walked again", "var counts = numbers.Select(n => store.CountAsync()); await Task.WhenAll(counts); foreach (var count in counts) Use(count.Result);"),
        AsyncBody.Reports("such a task where the other rule is off", "var counts = numbers.Select(n => store.CountAsync()); await Task.WhenAll(counts); foreach (var count in counts) Use(count.Result);").WithSettings("dotnet_diagnostic.ASYNC506.severity = none"),
    ];
}
