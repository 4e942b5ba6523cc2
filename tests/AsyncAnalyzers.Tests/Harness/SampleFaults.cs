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
        ["ASYNC601"] = "Task RunAsync() => Task.Factory.StartNew(stream.Close);",
        ["ASYNC602"] = "Task<int> RunAsync() => Task.Run(() => 1);",
        ["ASYNC603"] = "object Run() => new TaskCompletionSource();",
        ["ASYNC604"] = "Task RunAsync() => null;",
        ["ASYNC605"] = "Task Run() => store.SaveAsync();",
        ["ASYNC606"] = "async Task RunAsync() => await store.SaveAsync();",
    };

    /// <summary>The surroundings in which the rule's sample is a fault.</summary>
    public static Scaffold Around(string id) => Members.In(KindOf(id));

    public static ProjectKind KindOf(string id) => id == "ASYNC402" ? ProjectKind.Desktop : ProjectKind.Library;
}
