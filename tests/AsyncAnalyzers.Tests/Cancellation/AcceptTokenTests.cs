namespace AsyncAnalyzers.Tests.Cancellation;

public sealed class AcceptTokenTests() : RuleTests("ASYNC103")
{
    private const string Optional = "CancellationToken cancellationToken = default";

    internal override IEnumerable<Case> Cases =>
    [
        Members.FixesExactly("method", "Task RunAsync() => store.SendAsync();", $"Task RunAsync({Optional}) => store.SendAsync(cancellationToken);").On("RunAsync"),
        Members.Fixes("every call gets it", "async ValueTask RunAsync(int key) { await store.FetchAsync(key); await Task.Delay(1); }", $"(int key, {Optional})", "FetchAsync(key, cancellationToken)", "Delay(1, cancellationToken)"),
        Members.Fixes("clean-up does not get it", "async Task RunAsync() { try { await store.SendAsync(); } finally { await stream.FlushAsync(); } }", "SendAsync(cancellationToken)", "FlushAsync();"),
        Members.Fixes("call in an awaited lambda", "Task RunAsync() => Task.WhenAll(numbers.Select(n => store.FetchAsync(n)));", "FetchAsync(n, cancellationToken)"),
        Members.Fixes("async iterator", "async IAsyncEnumerable<int> ReadAsync() { yield return await store.FetchAsync(1); }", $"[EnumeratorCancellation] {Optional}"),
        Members.Fixes("await foreach gets it too", "async Task RunAsync() { await store.SendAsync(); await foreach (var item in store.ListAsync()) Use(item); }", "WithCancellation(cancellationToken)"),
        Members.Fixes("before params", "Task RunAsync(params int[] keys) => store.SendAsync();", "CancellationToken cancellationToken", ", params int[] keys)"),
        Members.Fixes("name is taken", "Task RunAsync(int cancellationToken) => store.FetchAsync(cancellationToken);", "FetchAsync(cancellationToken,"),
        WholeFile.In(ProjectKind.Legacy).Fixes("adds the using", "using System.Threading.Tasks;\nclass Pause { Task RunAsync() => Task.Delay(1); }", "using System.Threading;", "(CancellationToken cancellationToken"),
        Endpoints.Fixes("minimal API handler", "app.MapGet(\"/\", (IStore store) => store.FetchAsync(1));", "(IStore store, CancellationToken cancellationToken", "FetchAsync(1, cancellationToken)"),
        Endpoints.Fixes("handler without parameters", "app.MapGet(\"/\", async () => await File.ReadAllTextAsync(\"a\"));", "async (CancellationToken cancellationToken"),
        Members.Fixes("caller with a token passes it", "Task LoadAsync() => store.SendAsync(); // !\nTask RunAsync(CancellationToken token) => LoadAsync();", "=> LoadAsync(token)"),
        Members.Fixes("caller without one gets it", "Task LoadAsync() => store.SendAsync(); // !\nTask RunAsync() => LoadAsync();", $"RunAsync({Optional}) => LoadAsync(cancellationToken)"),
        Members.Fixes("caller in clean-up does not", """
            public Task LoadAsync() => store.SendAsync(); // !
            async Task RunAsync() { try { Use(1); } finally { await LoadAsync(); } }
            """, "RunAsync()", "await LoadAsync();"),
        Types.Fixes("caller whose signature cannot change", """
            class Program
            {
                public static Task LoadAsync() => Task.Delay(1); // !
                static Task Main() => LoadAsync();
            }
            """, "Main() => LoadAsync();"),

        Members.Silent("token parameter", "Task RunAsync(CancellationToken token) => store.SendAsync();"),
        Members.Silent("token field", "CancellationToken _stop; Task RunAsync() => store.SendAsync();"),
        Members.Silent("no call can take one", "Task RunAsync() => store.SaveAsync();"),
        Members.Silent("None on purpose", "Task RunAsync() => store.SendAsync(CancellationToken.None);"),
        Members.Silent("only clean-up can take one", "async Task RunAsync() { try { Use(1); } finally { await store.SendAsync(); } }"),
        Members.Silent("only discarded work can take one", "Task RunAsync() { _ = store.SendAsync(); return Task.CompletedTask; }"),
        Members.Silent("synchronous method", "void Run() => gate.Wait();"),
        Members.Silent("overload takes one", "Task RunAsync() => store.SendAsync(); Task RunAsync(CancellationToken token) => store.SendAsync(token);"),
        Members.Silent("used as a delegate", "Task RunAsync() => store.SendAsync(); Func<Task> Work => RunAsync;"),
        Members.Silent("Dispose method", "async ValueTask DisposeAsyncCore() => await store.SendAsync();"),
        Members.Silent("called only from clean-up", "Task UndoAsync() => store.SendAsync(); async Task RunAsync() { try { Use(1); } finally { await UndoAsync(); } }"),
        Members.In(ProjectKind.Test).Silent("test project", "Task RunAsync() => store.SendAsync();"),
        Types.Silent("entry point", "class Program { static Task Main() => Task.Delay(1); }"),
        Types.Silent("top-level statements", "await Task.Delay(1);"),
        Types.Silent("override from outside", "class Writer : StringWriter { public override Task WriteAsync(char value) => Task.Delay(1); }"),
        WebTypes.Silent("middleware", "public class Timing(RequestDelegate next) { public async Task InvokeAsync(HttpContext _) { await Task.Delay(1); await next(_); } }"),
        WebTypes.Silent("hub method", "public class Chat : Hub { public Task SendAsync() => Task.Delay(1); }"),
        ComponentMembers.Silent("JSInvokable", "[JSInvokable] public Task NotifyAsync() => store.SendAsync();"),
        ControllerMembers.Silent("POST action", "[HttpPost] public Task Add() => store.SendAsync();"),
        Endpoints.Silent("MapPut", "app.MapPut(\"/\", (IStore store) => store.FetchAsync(1));"),
        Members.Silent("plain lambda", "Func<Task> Work => () => store.SendAsync();"),
        Members.Silent("closing is clean-up", "public async Task CloseLinkAsync() { await store.SendAsync(); }"),
        Members.Silent("the only caller is a handler", "async Task PollAsync() { await store.SendAsync(); } async void Clicked(object sender, EventArgs e) { await PollAsync(); }"),
        Members.Silent("the only caller could take one, but calls in clean-up", "async Task PollAsync() { await store.SendAsync(); } public async Task RunAsync() { try { Use(1); } finally { await PollAsync(); } }"),
        Members.Silent("two callers that call each other", "async Task PollAsync() { await store.SendAsync(); } async Task PingAsync() { await PongAsync(); await PollAsync(); } async Task PongAsync() { await PingAsync(); }"),
        Members.Suggests("the caller is a handler with a token of its own", "async Task PollAsync() { await store.SendAsync(); } // !\nasync void Clicked(object sender, EventArgs e) { using var limit = new CancellationTokenSource(50); await PollAsync(); }"),
        Members.Suggests("the caller calls in a catch that is no clean-up", "async Task PollAsync() { await store.SendAsync(); } // !\npublic async Task RunAsync() { try { Use(1); } catch (IOException) { await PollAsync(); } }"),
        Members.Suggests("a caller calls in clean-up and outside it", "async Task PollAsync() { await store.SendAsync(); } // !\nasync Task StepAsync() { try { Use(1); } finally { await PollAsync(); } await PollAsync(); } public Task RunAsync() => StepAsync();"),
        Members.Silent("no caller could give a token", "async Task PollAsync() { await store.SendAsync(); } void Begin() { _ = PollAsync(); }"),
        Members.Silent("the only caller has a token, but calls in clean-up", "async Task PollAsync() { await store.SendAsync(); } async Task RunAsync(CancellationToken token) { try { await Task.Delay(1, token); } finally { await PollAsync(); } }"),
        Members.Silent("or in work that outlives it", "async Task PollAsync() { await store.SendAsync(); } void Begin(CancellationToken token) => ThreadPool.QueueUserWorkItem(state => { _ = PollAsync(); });"),
        Members.Silent("or calls an overload", "async Task PollAsync() { await store.SendAsync(); } void Begin() { _ = PollAsync(); } Task PollAsync(int times) => Task.CompletedTask; Task RunAsync(CancellationToken token) => PollAsync(1);"),
        ComponentMembers.Silent("script that is called for no result", "public async Task FocusAsync(IJSRuntime browser) => await browser.InvokeVoidAsync(\"focus\");"),
        ComponentMembers.Reviews("call of a script, which a token would take its time-out from", "public async Task<int> WidthAsync(IJSRuntime browser) => await browser.InvokeAsync<int>(\"width\");", "CancellationToken cancellationToken"),
    ];
}
