namespace AsyncAnalyzers.Tests.Cancellation;

/// <summary>Whether a token that can be named may be used there, and lasts as long as the work.</summary>
public sealed class TokenScopeTests() : RuleTests("ASYNC101")
{
    private const string Run = "Task RunAsync() => store.SendAsync();";

    private static readonly Scaffold Background = TokenBody.Declaring("partial class Subject { public object? _work; }");

    internal override IEnumerable<Case> Cases =>
    [
        Types.Fixes("primary parameter beside a token member", $"class Job(IStore store, CancellationToken stop) {{ static CancellationToken Never => default; {Run} }}").Says("stop"),
        Types.Fixes("primary parameter that fills a field", $"class Job(IStore store, CancellationToken stop) {{ readonly CancellationToken _stop = stop; {Run} }}", "SendAsync(_stop)"),
        Types.Silent("primary parameter that goes to the base", $"class Base {{ public Base(CancellationToken stop) {{ }} }} class Job(IStore store, CancellationToken stop) : Base(stop) {{ {Run} }}"),
        Types.Silent("primary parameter of a struct, in a lambda", "struct Job(CancellationToken stop) { Task RunAsync() => Task.WhenAll(new[] { 1 }.Select(n => Task.Delay(n))); }"),
        BodyOf("async Task RunAsync(object state)").Silent("pattern variable that is not assigned", "if (state is CancellationToken token) return; await store.SendAsync();"),
        TaskBody.Silent("returned task outlasts the source", "using var limit = new CancellationTokenSource(5); return store.SendAsync();"),

        Background.Silent("let go through a local", "var work = store.SendAsync(); _work = work;"),
        Background.Reviews("stored, and awaited too", "var work = store.SendAsync(); _work = work; await work;", "SendAsync(token)"),
        Background.Silent("let go in a tuple", "_work = (1, store.SendAsync());"),
        Background.Silent("let go in an object", "_work = new Tuple<Task>(store.SendAsync());"),
        Background.Silent("let go in an array", "_work = new[] { store.SendAsync() };"),
        Background.Silent("let go from a switch arm", "_work = flag switch { true => store.SendAsync(), _ => Task.CompletedTask };"),
        BodyOf("async Task RunAsync(System.Threading.Channels.ChannelWriter<Func<Task>> jobs, CancellationToken token)")
            .Silent("delegate written to a channel", "await jobs.WriteAsync(() => store.SendAsync(), token);"),

        TokenBody.Silent("delegate that only clean-up calls", "Func<Task> undo = () => store.SendAsync(); try { await store.SaveAsync(); } finally { await undo(); }"),
        Members.Silent("helper of a helper of a disposal", "readonly CancellationToken _stop = new(flag); public Task DisposeAsync() => Close(); Task Close() => Flush(); Task Flush() => store.SendAsync();"),
        TokenBody.Silent("local function whose finally has to run", "await Task.Run(Work); void Work() { try { Use(1); } finally { gate.Release(); } }"),
        TokenBody.Silent("token given to the whole group", "await Task.WhenAll(store.SendAsync(), store.FetchAsync(1)).WaitAsync(token);"),
        TokenBody.Silent("token given through an assigned local", "Task work; work = store.SendAsync(); await work.WaitAsync(token);"),
        BodyOf("void Run(System.Collections.Concurrent.BlockingCollection<int> queue, CancellationToken token)").Silent("poll of a queue", "queue.TryTake(out _, 0);"),
    ];
}
