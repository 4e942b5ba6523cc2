namespace AsyncAnalyzers.Tests.AsyncVoid;

/// <summary>A void delegate that only awaits a method which catches everything itself.</summary>
public sealed class GuardedCalleeTests() : RuleTests("ASYNC202")
{
    private const string Hook = "\nAction Hook() => async () => await SaveAsync();";

    internal override IEnumerable<Case> Cases =>
    [
        Members.Silent("callee with a catch-all", "async Task SaveAsync() { try { await store.SaveAsync(); } catch (Exception ex) { Use(ex); } }" + Hook),
        Members.Reviews("callee that rethrows", "async Task SaveAsync() { try { await store.SaveAsync(); } catch (Exception ex) { Use(ex); throw; } }" + Hook, "catch (Exception"),
        Members.Silent("callee with a bare catch", Callee("try { await store.SaveAsync(); } catch { }")),
        Members.Silent("callee that reports from its catch", Callee("try { await store.SaveAsync(); } catch (System.Exception) { await store.PutAsync(0); }")),
        Members.Silent("callee whose lambda throws", Callee("Use(new Action(() => throw new IOException())); try { await store.SaveAsync(); } catch { }")),
        Members.Declaring("partial class Subject { async Task SaveAsync() { try { await store.SaveAsync(); } catch (Exception) { } } }")
            .Silent("callee in another file", Hook),
        Members.Reports("callee that awaits before its try", Callee("await store.PutAsync(0); try { await store.SaveAsync(); } catch { }")),
        Members.Reports("callee that awaits in its finally", Callee("try { await store.SaveAsync(); } catch { } finally { await store.PutAsync(0); }")),
        Members.Reports("callee that disposes after its try", Callee("await using var file = stream; try { await store.SaveAsync(); } catch { }")),
        Members.Reports("callee that enumerates outside its try", Callee("await foreach (var n in store.ListAsync()) { try { Use(n); } catch { } }")),
        Members.Reports("callee with a filter", Callee("try { await store.SaveAsync(); } catch (Exception) when (flag) { }")),
        Members.Reports("callee that catches one type", Callee("try { await store.SaveAsync(); } catch (IOException) { }")),
        Members.Reports("callee that catches its own Exception", "class Exception : System.Exception { }\n" + Callee("try { await store.SaveAsync(); } catch (Exception) { }")),
        Members.Fixes("method group in ForEach", "async void Put(int n) => await store.PutAsync(n);\nasync Task RunAsync() { await Task.Yield(); numbers.ForEach(Put); }",
            "async Task Put(int n)", "foreach (var item in numbers) { await Put(item); }"),
    ];

    private static string Callee(string body) => $"async Task SaveAsync() {{ {body} }}{Hook}";
}
