namespace AsyncAnalyzers.Tests.AsyncVoid;

/// <summary>A void delegate that only awaits a method which catches everything itself.</summary>
public sealed class GuardedCalleeTests() : RuleTests("ASYNC202")
{
    private const string Hook = "\nAction Hook() => async () => await SaveAsync();";

    internal override IEnumerable<Case> Cases =>
    [
        Members.Silent("callee with a catch-all", "async Task SaveAsync() { try { await store.SaveAsync(); } catch (Exception ex) { Use(ex); } }" + Hook),
        Members.Fixes("callee that rethrows", "async Task SaveAsync() { try { await store.SaveAsync(); } catch (Exception ex) { Use(ex); throw; } }" + Hook, "catch (Exception"),
        Members.Fixes("method group in ForEach", "async void Put(int n) => await store.PutAsync(n);\nasync Task RunAsync() { await Task.Yield(); numbers.ForEach(Put); }",
            "async Task Put(int n)", "foreach (var item in numbers) { await Put(item); }"),
    ];
}
