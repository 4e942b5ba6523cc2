namespace AsyncAnalyzers.Tests.Cancellation;

public sealed class DisposeRegistrationTests() : RuleTests("ASYNC107")
{
    private const string Sender = "async Task SendAsync(CancellationToken token) { token.Register(stream.Close); await store.SaveAsync(); } // !\n";

    internal override IEnumerable<Case> Cases =>
    [
        TokenBody.Fixes("dropped", "token.Register(stream.Close); // !\nawait store.SaveAsync();", "using var registration = token.Register(stream.Close);"),
        TokenBody.Fixes("discarded", "_ = token.UnsafeRegister(_ => stream.Close(), null); // !\nawait store.SaveAsync();", "using var registration = token.UnsafeRegister("),
        TokenBody.Fixes("never read", "var hook = token.Register(stream.Close); // !\nawait store.SaveAsync();", "using var hook ="),
        TokenBody.Fixes("under a test", "if (token.CanBeCanceled) token.Register(stream.Close); // !\nawait store.SaveAsync();", "using var registration = token.CanBeCanceled ? token.Register(stream.Close) : default;"),
        TokenBody.In(ProjectKind.Legacy).Fixes("before C# 8", "token.Register(stream.Close); // !\nawait store.SaveAsync();", "using (token.Register(stream.Close)) { await"),
        Members.Fixes("the returned task is the one that the callback ends", """
            Task<int> AskAsync(CancellationToken token)
            {
                var answer = new TaskCompletionSource<int>();
                token.Register(() => answer.TrySetCanceled()); // !
                Use(answer);
                return answer.Task;
            }
            """, "async Task<int> AskAsync", "return await answer.Task;"),
        Members.OffersNoFix("what it stops is returned", "async Task<Stream> OpenAsync(CancellationToken token) { var file = await store.OpenAsync(); token.Register(file.Close); await store.SaveAsync(); return file; }"),
        Members.OffersNoFix("nothing is waited for", "Task WatchAsync(CancellationToken token) { token.Register(stream.Close); return Task.CompletedTask; }"),
        TokenBody.OffersNoFix("the wait comes after its block", "try { token.Register(stream.Close); Use(1); } finally { Use(2); } // !\nawait store.SaveAsync();"),
        Members.Suggests("no caller has a token", Sender + "Task RunAsync() => SendAsync(default);"),
        Members.Suggests("the caller made the source for this call", Sender + """
            Task RelayAsync(CancellationToken token) => SendAsync(token);
            async Task RunAsync() { using var limit = new CancellationTokenSource(50); await RelayAsync(limit.Token); }
            """),
        Members.Warns("the caller's source serves a loop", Sender + "async Task RunAsync() { using var stop = new CancellationTokenSource(); while (true) await SendAsync(stop.Token); }"),
        Members.Warns("one caller hands on a token from elsewhere", Sender + "Task RunAsync() => SendAsync(default); Task RelayAsync(CancellationToken token) => SendAsync(token);"),
        TokenBody.Silent("disposed", "using var hook = token.Register(stream.Close); await store.SaveAsync();"),
        TokenBody.Silent("source of the function", "using var own = CancellationTokenSource.CreateLinkedTokenSource(token); own.Token.Register(stream.Close); await store.SaveAsync();"),
        Members.Silent("source of the type", "readonly CancellationTokenSource own = new(); async Task RunAsync() { own.Token.Register(stream.Close); await store.SaveAsync(); }"),
        Members.Silent("start-up", "async Task StartAsync(CancellationToken token) { token.Register(stream.Close); await store.SaveAsync(); }"),
        Members.Silent("synchronous function", "void Watch(CancellationToken token) => token.Register(stream.Close);"),
        TokenBody.Silent("loop until it fires", "token.Register(stream.Close); while (!token.IsCancellationRequested) await store.SaveAsync();"),
        TokenBody.Silent("endless delay", "token.Register(stream.Close); await Task.Delay(Timeout.Infinite, token);"),
        TokenBody.Silent("a task that only it ends", "var fired = new TaskCompletionSource(); token.Register(fired.SetResult); await fired.Task;"),
        ControllerMembers.Silent("token of a request", "public async Task Get() { HttpContext.RequestAborted.Register(() => { }); await store.SaveAsync(); }"),
        TokenBody.Silent("stops what was started", "var timer = new System.Timers.Timer(); timer.Start(); token.Register(timer.Stop); await store.SaveAsync();"),
    ];
}
