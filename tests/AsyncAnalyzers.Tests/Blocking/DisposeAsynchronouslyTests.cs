namespace AsyncAnalyzers.Tests.Blocking;

public sealed class DisposeAsynchronouslyTests() : RuleTests("ASYNC304")
{
    private const string Declaration = "using var file = File.Create(path);";

    internal override IEnumerable<Case> Cases =>
    [
        AsyncBody.FixesExactly("declaration", $"// Start afresh.\n        {Declaration}", $"// Start afresh.\n        await {Declaration}"),
        AsyncBody.Fixes("statement", "using (var file = File.Create(path)) { Use(file); }", "await using (var file = File.Create(path))"),
        AsyncBody.Fixes("expression", "using (stream) { Use(1); }", "await using (stream)"),
        AsyncBody.Fixes("stacked", "using (var file = File.Create(path)) // !\nusing (var writer = new StreamWriter(file)) // !\n{ Use(writer); }", "await using (var file", "await using (var writer"),
        AsyncBody.Fixes("Dispose", "stream.Dispose();", "await stream.DisposeAsync();"),
        AsyncBody.Fixes("Dispose in finally", "try { Use(1); } finally { stream.Dispose(); }", "await stream.DisposeAsync();"),
        AsyncBody.Reports("conditional Dispose", "stream?.Dispose();").Never("RunAsync() { await stream.DisposeAsync();"),
        AsyncBody.Declaring("class Link : IDisposable, IAsyncDisposable { public void Dispose() { } ValueTask IAsyncDisposable.DisposeAsync() => default; }")
            .Reports("explicit DisposeAsync", "new Link().Dispose();"),
        LibraryBody.Fixes("Dispose in a library", "stream.Dispose();", "await stream.DisposeAsync().ConfigureAwait(false);"),
        LibraryBody.Fixes("declaration in a library", $"{Declaration} Use(file.Name);", "file.ConfigureAwait(false)"),
        LibraryBody.OffersNoFix("resource that may be null in a library", "using var file = flag ? File.Create(path) : null;"),

        AsyncBody.Silent("already awaited", $"await {Declaration}"),
        VoidBody.Silent("synchronous function", Declaration),
        TaskBody.Silent("function that only returns a task", $"{Declaration} return Task.CompletedTask;"),
        AsyncBody.Silent("only IDisposable", "using var reader = new StreamReader(stream);"),
        AsyncBody.Silent("in memory", "using var memory = new MemoryStream(); using var text = new StringWriter();"),
        TokenBody.Silent("timer and registration", "using var timer = new Timer(Use); using var hook = token.Register(stream.Close);"),
        AsyncBody.Silent("under a lock", $"lock (sync) {{ {Declaration} }}"),
        BodyOf("async Task RunAsync(bool async)").Silent("async may be false", "stream.Dispose();"),
        LegacyBody.Silent("no IAsyncDisposable on this framework", "using (var file = File.Create(path)) { }"),

        BodyOf("async Task RunAsync(Stream file)").Silent("fallback beside DisposeAsync", "if (flag) await file.DisposeAsync(); else file.Dispose();"),
        Members.Silent("stream that only inherits DisposeAsync", "sealed class Counter : MemoryStream; async Task RunAsync() { using var counter = new Counter(); await store.SaveAsync(); }"),
        AsyncBody.Silent("command", "System.Data.Common.DbConnection link = null!; using var command = link.CreateCommand(); await command.ExecuteNonQueryAsync();"),
        WebTypes.Fixes("scope of services", "using Microsoft.Extensions.DependencyInjection;\nclass Job(IServiceScopeFactory scopes) { async Task RunAsync() { using var scope = scopes.CreateScope(); await Task.Delay(1); } }", "await using var scope = scopes.CreateAsyncScope();"),
        AsyncBody.Silent("file that is opened to read", "using var a = File.OpenRead(path); using var b = new FileStream(path, FileMode.Open, FileAccess.Read); await a.CopyToAsync(stream);"),
    ];
}
