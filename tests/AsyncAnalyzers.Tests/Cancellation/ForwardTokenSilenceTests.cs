namespace AsyncAnalyzers.Tests.Cancellation;

/// <summary>ASYNC101: where a token would do harm or no good, each beside a neighbour that is reported.</summary>
public sealed class ForwardTokenSilenceTests() : RuleTests("ASYNC101")
{
    private const string Send = "await store.SendAsync();";

    internal override IEnumerable<Case> Cases =>
    [
        TokenBody.Silent("None on purpose", "await store.SendAsync(CancellationToken.None);"),
        TokenBody.Silent("default on purpose", "await store.FetchAsync(1, cancellationToken: default);"),
        TokenBody.Silent("options carry the token", "await Parallel.ForEachAsync(numbers, new ParallelOptions { CancellationToken = token }, (n, inner) => default);"),
        TokenBody.Silent("delegate of Task.Run uses it", "await Task.Run(() => store.SendAsync(token));"),
        TokenBody.Silent("WaitAsync brings it", "await store.SendAsync().WaitAsync(TimeSpan.FromSeconds(1), token);"),
        TokenBody.Silent("WithCancellation brings it", "await foreach (var item in store.WatchAsync().WithCancellation(token)) Use(item);"),

        TokenBody.Silent("finally", $"try {{ Use(1); }} finally {{ {Send} }}"),
        TokenBody.Silent("lambda in a finally", "try { Use(1); } finally { await Task.WhenAll(numbers.Select(n => store.FetchAsync(n))); }"),
        TokenBody.Silent("bare catch", $"try {{ Use(1); }} catch {{ {Send} }}"),
        TokenBody.Silent("catch of cancellation", $"try {{ Use(1); }} catch (OperationCanceledException) {{ {Send} }}"),
        TokenBody.Silent("catch of a cancelled task", $"try {{ Use(1); }} catch (TaskCanceledException) {{ {Send} }}"),
        TokenBody.Silent("catch of SystemException", $"try {{ Use(1); }} catch (SystemException) {{ {Send} }}"),
        TokenBody.Reviews("catch of something else", $"try {{ Use(1); }} catch (IOException) {{ {Send} }}", "SendAsync(token)"),
        TokenBody.Fixes("try with a finally", $"try {{ {Send} }} finally {{ Use(1); }}", "SendAsync(token)"),
        TokenBody.Silent("once cancelled", $"if (flag && token.IsCancellationRequested) {{ {Send} }}"),
        TokenBody.Silent("else of not cancelled", $"if (!token.IsCancellationRequested) Use(1); else {Send}"),
        TokenBody.Silent("after a guard for not cancelled", $"if (!token.IsCancellationRequested) return; {Send}"),
        TokenBody.Silent("after a loop that ends on cancellation", $"while (!token.IsCancellationRequested) Use(1); {Send}"),
        TokenBody.Fixes("after a guard for cancelled", $"if (token.IsCancellationRequested) return; {Send}", "SendAsync(token)"),
        TokenBody.Fixes("inside a loop that ends on cancellation", $"while (!token.IsCancellationRequested) {Send}", "SendAsync(token)"),
        TokenBody.Silent("Register callback", "using var hook = token.Register(() => gate.Wait());"),
        TokenBody.Silent("UnsafeRegister callback", "using var hook = token.UnsafeRegister(state => gate.Wait(), null);"),
        Members.Silent("field in Dispose", "CancellationToken _stop; public void Dispose() => gate.Wait();"),
        Members.Silent("field in DisposeAsync", $"CancellationToken _stop; public async ValueTask DisposeAsync() {{ {Send} }}"),
        Members.Fixes("local source in DisposeAsync", $"public async ValueTask DisposeAsync() {{ using var limit = new CancellationTokenSource(5); {Send} }}", "SendAsync(limit.Token)"),

        TokenBody.Silent("discarded task", "_ = store.SendAsync();"),
        TokenBody.Silent("lambda inside a discarded task", $"_ = Task.Run(async () => {{ {Send} }});"),
        Members.Silent("task stored in a field", "Task? _work; void Start(CancellationToken token) => _work = store.SendAsync();"),
        Members.Silent("stored lambda", "Func<Task>? Work { get; set; } void Start(CancellationToken token) => Work = () => store.SendAsync();"),
        Members.Silent("returned lambda", "Func<Task> Plan(CancellationToken token) => () => store.SendAsync();"),
        TokenBody.Silent("subscribed lambda", $"Changed += async (sender, e) => {{ {Send} }};"),
        TokenBody.Fixes("discarded work with a source of its own", $"_ = Task.Run(async () => {{ using var own = new CancellationTokenSource(5); {Send} }});", "SendAsync(own.Token)"),
        TokenBody.Fixes("task in a local", "var work = store.SendAsync(); await work;", "SendAsync(token)"),

        ControllerMembers.Silent("POST", "[HttpPost] public Task Add() => store.SendAsync();"),
        ControllerMembers.Silent("PUT", "[HttpPut(\"{id}\")] public Task Replace(int id) => store.FetchAsync(id);"),
        ControllerMembers.Silent("PATCH through a local", $"[HttpPatch] public async Task Change() {{ var http = HttpContext; {Send} }}"),
        ControllerMembers.Silent("lambda in DELETE", "[HttpDelete] public Task Remove(int[] ids) => Task.WhenAll(ids.Select(id => store.FetchAsync(id)));"),
        ControllerMembers.Fixes("token parameter in POST", "[HttpPost] public Task Add(CancellationToken token) => store.SendAsync();", "SendAsync(token)"),
        WebTypes.Silent("named page handler", "public class IndexModel(IStore store) : PageModel { public Task OnPostRemoveAsync() => store.SendAsync(); }"),
        Endpoints.Silent("MapPost", "app.MapPost(\"/\", (HttpRequest request, IStore store) => store.SendAsync());"),
        Endpoints.Silent("MapPatch", "app.MapPatch(\"/\", (HttpContext http, IStore store) => store.SendAsync());"),
        Endpoints.Fixes("MapGet", "app.MapGet(\"/\", (HttpContext http, IStore store) => store.SendAsync());", "SendAsync(http.RequestAborted)"),

        TokenBody.Silent("ContinueWith", "await store.SaveAsync().ContinueWith(done => Use(done));"),
        TokenBody.Silent("Task.Run with a finally", "await Task.Run(() => { try { Use(1); } finally { gate.Release(); } });"),
        TokenBody.Silent("StartNew with a finally", "await Task.Factory.StartNew(() => { try { Use(1); } finally { gate.Release(); } });"),
        TokenBody.Silent("wait inside the try that releases", "try { await gate.WaitAsync(); } finally { gate.Release(); }"),
        TokenBody.Fixes("wait before the try that releases", "await gate.WaitAsync(); try { Use(1); } finally { gate.Release(); }", "WaitAsync(token)"),

        TokenBody.Silent("wait of zero", "Use(gate.Wait(0)); Use(await gate.WaitAsync(TimeSpan.Zero));"),
        TokenBody.Silent("TrySetCanceled", "new TaskCompletionSource<int>().TrySetCanceled();"),
        TokenBody.Silent("constructor", "Use(new Task(() => Use(1)));"),
        Members.Silent("overload is the caller", "Task GoAsync() => Task.CompletedTask; Task GoAsync(CancellationToken token) => GoAsync();"),
        Members.Fixes("recursion that drops the token", "async Task GoAsync(int depth, CancellationToken token = default) { if (depth > 0) await GoAsync(depth - 1); }", "GoAsync(depth - 1, token)"),

        TokenBody.Silent("expression tree", "System.Linq.Expressions.Expression<Func<Task>> plan = () => stream.FlushAsync(); Use(plan);"),
        TokenBody.Silent("query over an IQueryable", "Use(from n in numbers.AsQueryable() select stream.FlushAsync());"),
        TokenBody.In(ProjectKind.Test).Silent("NSubstitute Returns", "store.FetchAsync(1).Returns(2);"),
        TokenBody.In(ProjectKind.Test).Silent("NSubstitute Received", "await store.Received(1).SendAsync(); await store.DidNotReceive().SendAsync();"),
        TokenBody.In(ProjectKind.Test).Silent("NSubstitute When", "store.When(s => s.SendAsync()).Do(call => Use(call));"),
        TokenBody.In(ProjectKind.Test).Silent("NSubstitute InOrder", "Received.InOrder(() => { store.SendAsync(); });"),
        TokenBody.Silent("dynamic call", "await ((dynamic)store).SendAsync();"),
        TokenBody.Silent("call that does not bind", "await store.FetchAsync(missing);").Unbound(),
        Types.Silent("another type named CancellationToken", "namespace Own { struct CancellationToken; class Worker { Task RunAsync(IStore store, CancellationToken token) => store.SendAsync(); } }"),
    ];
}
