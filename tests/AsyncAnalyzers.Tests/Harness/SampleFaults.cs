namespace AsyncAnalyzers.Tests.Harness;

/// <summary>For each rule, a one-line member that has its fault once, for the tests that run over all rules.</summary>
internal static class SampleFaults
{
    public static readonly IReadOnlyDictionary<string, string> ById = new Dictionary<string, string>
    {
        ["ASYNC101"] = "Task RunAsync(CancellationToken token) => Task.Delay(1);",
        ["ASYNC102"] = "async Task RunAsync(CancellationToken token) { await foreach (var item in store.ListAsync()) Use(item); }",
        ["ASYNC103"] = "Task RunAsync() => Task.Delay(1);",
        ["ASYNC104"] = "async Task RunAsync(CancellationToken token) { try { await Task.Delay(1, token); } catch { } }",
        ["ASYNC105"] = "void Run() { var limit = new CancellationTokenSource(1); gate.Wait(limit.Token); }",
        ["ASYNC106"] = "async Task RunAsync(CancellationToken token) { while (true) await store.SaveAsync(); }",
        ["ASYNC107"] = "async Task RunAsync(CancellationToken token) { token.Register(stream.Close); await store.SaveAsync(); }",
        ["ASYNC108"] = "async Task RunAsync(Task work) { await await Task.WhenAny(work, Task.Delay(1)); }",
        ["ASYNC109"] = "void Run(CancellationToken token) { if (token.IsCancellationRequested) throw new OperationCanceledException(); }",
        ["ASYNC110"] = "void Run(CancellationToken token, int size) => Use(size);",
        ["ASYNC201"] = "async void Run() { await store.SaveAsync(); }",
        ["ASYNC202"] = "async Task RunAsync() => numbers.ForEach(async n => await store.PutAsync(n));",
        ["ASYNC203"] = "async void OnChanged(object sender, EventArgs e) { await store.SaveAsync(); }",
        ["ASYNC301"] = "Task RunAsync() => store.PutAsync(store.CountAsync().Result);",
        ["ASYNC302"] = "int Run() => store.CountAsync().Result;",
        ["ASYNC303"] = "Task RunAsync() { Thread.Sleep(1); return Task.CompletedTask; }",
        ["ASYNC304"] = "async Task RunAsync() { using var file = File.Create(path); }",
        ["ASYNC401"] = "async Task RunAsync() { await store.SaveAsync(); }",
        ["ASYNC402"] = "async Task RunAsync(Forms.Label label) { await store.SaveAsync().ConfigureAwait(false); label.Hide(); }",
        ["ASYNC501"] = "void Run() { store.SaveAsync(); }",
        ["ASYNC502"] = "Task RunAsync() { using var file = File.Create(path); return file.FlushAsync(); }",
        ["ASYNC503"] = "Task RunAsync() => Task.Factory.StartNew(store.SaveAsync);",
        ["ASYNC504"] = "async Task RunAsync() => Use($\"{store.CountAsync()}\");",
        ["ASYNC505"] = "async Task RunAsync() { var peek = store.PeekAsync(); await peek; await peek; }",
        ["ASYNC506"] = "int Run() { var puts = numbers.Select(store.PutAsync); return puts.Count() + puts.Count(); }",
        ["ASYNC507"] = "async Task RunAsync() { await Saved(); } event Func<Task> Saved;",
        ["ASYNC508"] = "async Task RunAsync() { await Task.WhenAny(store.SaveAsync(), store.SaveAsync()); }",
        ["ASYNC601"] = "Task RunAsync() => Task.Factory.StartNew(stream.Close);",
        ["ASYNC602"] = "Task<int> RunAsync() => Task.Run(() => 1);",
        ["ASYNC603"] = "object Run() => new TaskCompletionSource();",
        ["ASYNC604"] = "Task RunAsync() => null;",
        ["ASYNC605"] = "Task Run() => store.SaveAsync();",
        ["ASYNC606"] = "async Task RunAsync() => await store.SaveAsync();",
        ["ASYNC607"] = "Task RunAsync() => store.SaveAsync().ContinueWith(Use);",
        ["ASYNC701"] = "void Run(CancellationToken token) { try { gate.Wait(token); Use(1); } finally { gate.Release(); } }",
        ["ASYNC702"] = "async Task RunAsync() { Monitor.Enter(own); await store.SaveAsync(); Monitor.Exit(own); } readonly object own = new();",
        ["ASYNC703"] = "async Task RunAsync() { using var scope = new System.Transactions.TransactionScope(); await store.SaveAsync(); }",
        ["ASYNC704"] = "async Task RunAsync(Microsoft.EntityFrameworkCore.DbContext db) { await Task.WhenAll(db.SaveChangesAsync(), db.SaveChangesAsync()); }",
        ["ASYNC705"] = "async Task RunAsync(HttpContext context) { _ = context.Response.CompleteAsync(); await Task.Yield(); }",
        ["ASYNC706"] = "Task RunAsync(Forms.Label label) => Task.Run(() => label.Hide());",
    };

    /// <summary>The surroundings in which the rule's sample is a fault.</summary>
    public static Scaffold Around(string id) => Members.In(KindOf(id));

    public static ProjectKind KindOf(string id) => id switch
    {
        "ASYNC402" or "ASYNC706" => ProjectKind.Desktop,
        "ASYNC704" or "ASYNC705" => ProjectKind.Web,
        _ => ProjectKind.Library,
    };
}
