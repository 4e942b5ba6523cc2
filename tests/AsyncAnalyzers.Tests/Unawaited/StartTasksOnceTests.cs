namespace AsyncAnalyzers.Tests.Unawaited;

public sealed class StartTasksOnceTests() : RuleTests("ASYNC506")
{
    private static readonly Scaffold Lazy = AsyncBody.Around("var puts = numbers.Select(n => store.PutAsync(n));\n        $$");

    internal override IEnumerable<Case> Cases =>
    [
        Lazy.Fixes("counted", "await Task.WhenAll(puts); Use(puts.Count());", "store.PutAsync(n)).ToList();"),
        Lazy.Fixes("through an operator", "await Task.WhenAll(puts); var failed = puts.Where(put => put.IsFaulted); Use(failed.ToArray());", ".ToList();"),
        Lazy.Fixes("one use in a loop", "while (flag) await await Task.WhenAny(puts);", ".ToList();"),
        AsyncBody.Fixes("query", "var puts = from n in numbers select store.PutAsync(n); if (puts.Any()) await Task.WhenAll(puts);", "(from n in numbers select store.PutAsync(n)).ToList()"),
        AsyncBody.Fixes("method group", "var puts = numbers.Select(store.PutAsync); await Task.WhenAll(puts); await Task.WhenAll(puts);", "(store.PutAsync).ToList()"),
        AsyncBody.Fixes("pairs of key and task", "var reads = numbers.Select(n => (n, Read: store.FetchAsync(n))); await Task.WhenAll(reads.Select(r => r.Read)); foreach (var (n, read) in reads) Use(read.Result);", ".ToList();"),
        Lazy.Reviews("awaited one by one", "foreach (var put in puts) await put; Use(puts.Count());", ".ToList();"),
        Lazy.Reviews("work before the first use", "await store.SaveAsync(); await Task.WhenAll(puts); Use(puts.Count());", ".ToList();"),
        Lazy.Silent("either branch", "if (flag) await Task.WhenAll(puts); else foreach (var put in puts) await put;"),
        AsyncBody.Silent("made anew in each round", "while (flag) { var puts = numbers.Select(n => store.PutAsync(n)); if (flag) await Task.WhenAll(puts); else Use(puts.ToList()); }"),
        AsyncBody.Silent("gathered", "var puts = numbers.Select(n => store.PutAsync(n)).ToArray(); await Task.WhenAll(puts); Use(puts.Count());"),
        Members.Silent("tasks that run already", "async Task RunAsync(Dictionary<int, Task> running) { var known = numbers.Select(n => running.GetValueOrDefault(n)!); await Task.WhenAll(known); Use(known.Count()); }"),
    ];
}
