namespace AsyncAnalyzers.Tests.TaskShape;

public sealed class ReturnTheTaskTests() : RuleTests("ASYNC606")
{
    private const string Save = "await store.SaveAsync();";

    internal override IEnumerable<Case> Cases =>
    [
        Members.FixesExactly("expression body", "public async Task<int> CountAsync() => await store.CountAsync();", "public Task<int> CountAsync() => store.CountAsync();").Says("return the task"),
        Members.FixesExactly(
            "async is the first modifier",
            $"// Saves.\n    async Task RunAsync()\n    {{\n        // Last.\n        {Save} // !\n    }}",
            "// Saves.\n    Task RunAsync()\n    {\n        // Last.\n        return store.SaveAsync();\n    }"),
        AsyncBody.Fixes("after other statements", $"Use(1); {Save}", "Use(1); return store.SaveAsync();").Never("async"),
        AsyncBody.Fixes("richer task", "await store.CountAsync();", "return store.CountAsync();"),
        LibraryBody.Fixes("loses its configuration", "await store.SaveAsync().ConfigureAwait(false);", "return store.SaveAsync();"),
        Members.Fixes("ValueTask", "async ValueTask<int> PeekAsync() { return await store.PeekAsync(); }", "return store.PeekAsync();"),
        VoidBody.Reviews("lambda",  "Func<Task> work = async () => await store.SaveAsync(); Use(work);", "= () => store.SaveAsync();"),
        AsyncBody.Fixes("lambda inside the last await", "await Task.Run(async () => await store.SaveAsync()); // ! 2", "return Task.Run(() => store.SaveAsync());"),

        AsyncBody.Silent("two awaits", $"{Save} {Save}"),
        AsyncBody.Silent("await in the argument", "await store.PutAsync(await store.CountAsync());"),
        AsyncBody.Silent("await foreach before", $"await foreach (var item in store.ListAsync()) Use(item); {Save}"),
        AsyncBody.Silent("not the last act", $"{Save} Use(1);"),
        AsyncBody.Silent("in a loop", $"while (flag) {Save}"),
        AsyncBody.Silent("after a using declaration", "using var file = File.Create(path); await file.FlushAsync();"),
        AsyncBody.Silent("in a using", $"using (stream) {{ {Save} }}"),
        AsyncBody.Silent("in a try", $"try {{ {Save} }} finally {{ Use(1); }}"),
        AsyncBody.Silent("ValueTask in a Task method", "await store.FlushAsync();"),
        AsyncBody.Silent("suppressed exceptions", "await store.SaveAsync().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);"),
        Members.Silent("result is converted", "async Task<long> CountAsync() => await store.CountAsync();"),
        Members.Silent("result is computed on", "async Task<int> CountAsync() => await store.CountAsync() + 1;"),
        Members.Silent("async void", $"async void OnChanged(object sender, EventArgs e) {{ {Save} }}"),
        Members.Silent("async not typed yet", $"Task RunAsync() {{ {Save} }}").Unbound(),
        Members.Silent("iterator", $"async IAsyncEnumerable<int> ReadAsync() {{ yield return 1; {Save} }}"),

        Members.Silent("sets an AsyncLocal", $"static readonly AsyncLocal<int> Tenant = new(); async Task RunAsync() {{ Tenant.Value = 1; {Save} }}"),
        Members.Silent("result that becomes nullable", "async Task<string?> FindAsync() => await store.NameAsync();"),
        Members.Silent("task of a task", "async Task RunAsync() => await Task.WhenAny(store.SaveAsync(), store.PutAsync(1));"),
    ];
}
