namespace AsyncAnalyzers.Tests.Cancellation;

/// <summary>Tokens that are at hand by the letter, and that the author would not want passed.</summary>
public sealed class ForwardTokenNoiseTests() : RuleTests("ASYNC101")
{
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
        ControllerMembers.Silent("context that is passed along", """
            public Task Get() => Relay(HttpContext);
            static Task Relay(HttpContext context, CancellationToken token = default) => Task.Delay(1, token);
            """),
        ControllerMembers.Silent("helper that only reports a failure", """
            public async Task Get() { try { await store.SaveAsync(); } catch (Exception) { await Report(); } }
            Task Report() => store.SendAsync();
            """),
        ControllerMembers.Silent("helper of a helper of a writing action", """
            [HttpPost] public Task Place() => Check();
            Task Check() => Send();
            Task Send() => store.SendAsync();
            """),
    ];
}
