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
        ControllerMembers.Suggests("request token that the type passes nowhere", "[HttpGet] public async Task Show() => await store.SendAsync();"),
        ControllerMembers.Warns("request token that the type passes elsewhere", "[HttpGet] public Task List() => store.SendAsync(HttpContext.RequestAborted);\n[HttpGet] public async Task Show() => await store.SendAsync();"),
        TokenBody.Suggests("body that is buffered already", "var reply = await new HttpClient().GetAsync(path, token); await reply.Content.ReadAsStringAsync();"),
        TokenBody.Warns("body that is still to come", "var reply = await new HttpClient().GetAsync(path, HttpCompletionOption.ResponseHeadersRead, token); await reply.Content.ReadAsStringAsync();"),
        WebTypes.Suggests("error reply", "class Guard { async Task RefuseAsync(HttpResponse response, CancellationToken token) { response.StatusCode = 403; await response.WriteAsync(\"no\"); } }"),
        TokenBody.Suggests("time-out in a race", "await Task.WhenAny(store.SaveAsync(), Task.Delay(500));"),
        TokenBody.Warns("suggestion that the user raises", "await Task.WhenAny(store.SaveAsync(), Task.Delay(500));").WithSettings("dotnet_diagnostic.ASYNC101.severity = warning"),
        Members.Silent("step after a commit", "void Commit() { } async Task RunAsync(CancellationToken token) { Commit(); await store.SendAsync(); }"),
        TokenBody.Silent("step after a catch-all", "try { await store.SendAsync(token); } catch (Exception) { flag = true; } await store.SendAsync();"),
        Members.Silent("rollback", "Task RollbackAsync(CancellationToken token = default) => Task.Delay(1, token); async Task RunAsync(CancellationToken token) { await RollbackAsync(); }"),
        Types.Fixes("receiver of an extension block", "static class Pauses { extension(CancellationToken token) { public async Task RestAsync() { await Task.Delay(1); } } }", "Task.Delay(1, token)"),
        Types.Fixes("overload in an extension block", "static class Pings { extension(IStore store) { public Task PingAsync() => store.SaveAsync(); public Task PingAsync(CancellationToken token) => store.SendAsync(token); } }\nclass User { Task RunAsync(IStore store, CancellationToken stop) => store.PingAsync(); }", "store.PingAsync(stop)"),
        Members.Fixes("params collection", "Task TagAsync(params List<int> tags) => TagAsync(tags, default); Task TagAsync(List<int> tags, CancellationToken token) => Task.Delay(1, token);\nTask RunAsync(CancellationToken stop) => TagAsync(1, 2);", "TagAsync([1, 2], stop)"),
        Members.Fixes("result that converts", "long Count() => Count(default); int Count(CancellationToken token) => 1;\nvoid Run(CancellationToken stop) { long total = Count(); }", "long total = Count(stop);"),
        Members.Silent("result that would change a var", "long Count() => Count(default); int Count(CancellationToken token) => 1;\nvoid Run(CancellationToken stop) { var total = Count(); }"),
        Members.Silent("field that only ever holds an empty token", "CancellationToken stop; Subject() { stop = new CancellationToken(); } Task RunAsync() => store.SendAsync();"),
        Members.Silent("source that the function makes later", "class Timer { public CancellationTokenSource Source = null!; } async Task RunAsync(Timer timer) { await store.SendAsync(); timer.Source ??= new(); }"),
        ControllerMembers.Silent("request token in async void", "async void Refresh() { await store.SendAsync(); }"),
        Members.Suggests("type's own token at a lock", "readonly CancellationToken stop = new(false); async Task RunAsync() { await gate.WaitAsync(); }"),
        TokenBody.Warns("caller's token at a lock", "await gate.WaitAsync();"),
        TokenBody.Suggests("overload that another target lacks", "await new StreamWriter(stream).FlushAsync();").BuiltWith("_AsyncAnalyzersHasOldTarget"),
        Members.Silent("source that its holder renews", "class Link { public CancellationTokenSource Life = new(); public void Reconnect() { Life.Cancel(); Life = new(); } } Task RunAsync(Link link) => store.SendAsync();"),
        WebTypes.Silent("token of Identity's user manager", "class Users() : Microsoft.AspNetCore.Identity.UserManager<string>(null!, null!, null!, null!, null!, null!, null!, null!, null!) { Task RestAsync() => Task.Delay(1); }"),
    ];
}
