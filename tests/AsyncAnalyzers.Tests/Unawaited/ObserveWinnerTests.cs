namespace AsyncAnalyzers.Tests.Unawaited;

public sealed class ObserveWinnerTests() : RuleTests("ASYNC508")
{
    internal override IEnumerable<Case> Cases =>
    [
        AsyncBody.Reviews("dropped winner", "await Task.WhenAny(store.SaveAsync(), store.SendAsync());", "await await Task.WhenAny("),
        AsyncBody.Reviews("compared", "var work = store.SaveAsync(); var limit = Task.Delay(5); var first = await Task.WhenAny(work, limit); Use(first == work); await limit;", "if (first == work) await work;"),
        AsyncBody.Reviews("in a condition", "var work = store.SaveAsync(); var limit = Task.Delay(5); if (await Task.WhenAny(work, limit) == limit) Use(1); await limit;", "var winner = await Task.WhenAny(work, limit); if (winner == work) await work; if (winner == limit)"),
        AsyncBody.Reviews("removed from a list", "var puts = numbers.Select(n => store.PutAsync(n)).ToList(); while (puts.Count > 0) { var done = await Task.WhenAny(puts); puts.Remove(done); }", "await done;"),
        AsyncBody.Silent("winner awaited", "await await Task.WhenAny(store.SaveAsync(), store.SendAsync());"),
        AsyncBody.Silent("work tested for failure", "var work = store.SaveAsync(); await Task.WhenAny(work, Task.Delay(5)); Use(work.IsFaulted);"),
        AsyncBody.Silent("list awaited at the end", "var puts = numbers.Select(n => store.PutAsync(n)).ToList(); await Task.WhenAny(puts); await Task.WhenAll(puts);"),
        Members.Silent("task of the caller", "async Task<bool> EndsAsync(Task work) => await Task.WhenAny(work, Task.Delay(5)) == work;"),
        Members.Silent("shutdown", "async Task StopAsync() => await Task.WhenAny(store.SaveAsync(), Task.Delay(5));"),
        AsyncBody.Silent("work that guards itself", "await Task.WhenAny(TryAsync(), Task.Delay(5)); async Task TryAsync() { try { await store.SaveAsync(); } catch (Exception) { } }"),
        Members.Reviews("own work against a given deadline", "async Task TryAsync(Task deadline) { await Task.WhenAny(store.SaveAsync(), deadline); }", "await await"),
    ];
}
