namespace AsyncAnalyzers.Tests.Cancellation;

/// <summary>Tokens that are at hand by the letter, and that the author would not want passed.</summary>
public sealed class ForwardTokenNoiseTests() : RuleTests("ASYNC101")
{
    private static readonly Scaffold Commands = WholeFile.Declaring("class Command { public CancellationToken Stop { get; set; } }");

    internal override IEnumerable<Case> Cases =>
    [
        Members.Silent("member that changes with each operation", """
            CancellationToken Current { get; set; }
            void Begin(CancellationToken token) { Current = token; }
            void End() { Current = default; }
            Task RunAsync() => store.SendAsync();
            """),
        Members.Fixes("member that is set once", """
            CancellationToken Lifetime { get; set; }
            void Start(CancellationToken token) { Lifetime = token; }
            Task RunAsync() => store.SendAsync();
            """, "SendAsync(Lifetime)"),
        Members.Silent("call that sets its cancellation otherwise", """
            void Enter(CancellationToken token = default, bool forwardCancel = true) { }
            void Run(CancellationToken token) => Enter(forwardCancel: false);
            """),
        BodyOf("Task RunAsync(System.Collections.Concurrent.ConcurrentDictionary<int, Task<int>> cache, CancellationToken token)")
            .Silent("work that a cache shares", "return cache.GetOrAdd(1, key => store.FetchAsync(key));"),
        AsyncBody.Silent("options that were given no token", "var options = new ParallelOptions { MaxDegreeOfParallelism = 2 }; Use(options); await store.SendAsync();"),
        AsyncBody.Fixes("options that were given one", "var options = new ParallelOptions { CancellationToken = new(flag) }; await store.SendAsync();", "(options.CancellationToken)"),
        Commands.Silent("inherited setting that no creator gives", "class Query : Command { Task RunAsync() => Task.Delay(1); static Query Make() => new Query(); }"),
        Commands.Fixes("inherited setting that a creator gives",
            "class Query : Command { Task RunAsync() => Task.Delay(1); static Query Make(CancellationToken token) => new Query { Stop = token }; }", "Delay(1, Stop)"),
        TokenBody.Silent("delay of zero", "await Task.Delay(0);"),
        Members.Silent("own token while shutting down", "CancellationToken Lifetime { get; set; }\nTask DisconnectAsync() => store.SendAsync();"),
        Members.Silent("field source that a lambda cancels", """
            readonly CancellationTokenSource _stop = new();
            async Task RunAsync() { Use(_stop.Token); await Parallel.ForEachAsync(numbers, (n, _) => { _stop.Cancel(); return default; }); }
            """),
        Members.In(ProjectKind.Legacy).Silent("holder that a neighbour takes as optional", """
            class Options { public CancellationToken Token { get; set; } }
            Task OuterAsync(Options options = null) => InnerAsync(options);
            Task InnerAsync(Options options) => store.SendAsync();
            """),
        ControllerMembers.Silent("context that is passed along", """
            public Task Get() => Relay(HttpContext);
            static Task Relay(HttpContext context, CancellationToken token = default) => Task.Delay(1, token);
            """),
        ControllerMembers.Silent("helper that only reports a failure", """
            public async Task Get() { try { await store.SaveAsync(); } catch (Exception) { await Report(); } }
            Task Report() => store.SendAsync();
            """),
        ControllerMembers.Silent("helper that deletes", "public Task Get() => DeleteDraft();\nTask DeleteDraft() => store.SendAsync();"),
        ControllerMembers.Silent("helper of a helper of a writing action", """
            [HttpPost] public Task Place() => Check();
            Task Check() => Send();
            Task Send() => store.SendAsync();
            """),
    ];
}
