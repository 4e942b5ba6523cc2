namespace AsyncAnalyzers.Tests.Blocking;

/// <summary>When reading a task is no fault, seen through ASYNC301.</summary>
public sealed class KnownCompleteTests() : RuleTests("ASYNC301")
{
    private const string Read = "Use(a.Result);";

    private static readonly Scaffold Given = BodyOf("async Task RunAsync(Task<int> a, Task<int> b, List<Task<int>> all)");

    private static readonly Scaffold SharedBody = BodyOf("async Task RunAsync(Task<int> a, bool async)");

    internal override IEnumerable<Case> Cases =>
    [
        Given.Silent("awaited", $"await a; {Read}"),
        Given.Silent("awaited with ConfigureAwait", $"await a.ConfigureAwait(false); {Read}"),
        Given.Silent("awaited on both branches", $"if (flag) await a; else Use(await a); {Read}"),
        Given.Silent("awaited, or left", $"if (flag) await a; else throw new IOException(); {Read}"),
        Given.Reports("awaited on one branch", $"if (flag) await a; {Read}"),
        Given.Reports("awaited in a loop that may not run", $"while (flag) await a; {Read}"),
        Given.Reports("awaited behind &&", $"Use(flag && await a > 0); {Read}"),
        Given.Reports("awaited afterwards", $"{Read} await a;"),
        Given.Reports("another one awaited", $"await b; {Read}"),
        Given.Reports("awaited only in a lambda", $"Use(async () => await a); {Read}"),
        Given.Reports("await may have been skipped by an exception", $"try {{ Use(1); await a; }} catch (IOException) {{ }} {Read}"),
        Given.Reports("waited for", $"a.Wait(); // !\n{Read}"),
        Given.Reports("timed wait gave true", $"if (a.Wait(5)) // !\n{Read}"),
        Given.Reports("timed wait ignored", $"a.Wait(5); // !\n{Read} // !"),

        Given.Silent("WhenAll", "await Task.WhenAll(a, b); Use(a.Result + b.Result);"),
        Given.Silent("WhenAll of a collection expression", $"await Task.WhenAll([a, b]).ConfigureAwait(false); {Read}"),
        Given.Silent("WhenAll of an array", $"await Task.WhenAll(new[] {{ a, b }}); {Read}"),
        Given.Reports("WaitAll", $"Task.WaitAll(a, b); // !\n{Read}"),
        Given.Reports("WhenAll not awaited", $"Use(Task.WhenAll(a, b)); {Read}"),
        Given.Silent("element by foreach", "await Task.WhenAll(all); foreach (var one in all) Use(one.Result);"),
        Given.Silent("element by index", "await Task.WhenAll(all); for (var i = 0; i < all.Count; i++) Use(all[i].Result);"),
        Given.Silent("element by LINQ", "await Task.WhenAll(all); Use(all.First().Result);"),
        Given.Reports("collection grew since", "await Task.WhenAll(all); all.Add(a); foreach (var one in all) Use(one.Result);"),
        Given.Reports("element replaced since", "await Task.WhenAll(all); all[0] = a; Use(all[0].Result);"),

        Given.Silent("winner of WhenAny", "var first = await Task.WhenAny(a, b); Use(first.Result);"),
        Given.Silent("winner read in place", "Use((await Task.WhenAny(all)).Result);"),
        Given.Silent("equal to the winner", $"if (await Task.WhenAny(a, Task.Delay(5)) == a) {Read}"),
        Given.Silent("guard on the winner", $"var first = await Task.WhenAny(a, b); if (a != first) return; {Read}"),
        Given.Reports("part of WhenAny", $"await Task.WhenAny(a, b); {Read}"),
        Given.Reports("unequal to the winner", $"if (await Task.WhenAny(a, b) != a) {Read}"),

        Given.Silent("if", $"if (a.IsCompleted) {Read}"),
        Given.Silent("guard clause", $"if (!a.IsCompletedSuccessfully || flag) return; {Read}"),
        Given.Silent("faulted or cancelled", "if (a.IsFaulted || a.IsCanceled) a.GetAwaiter().GetResult();"),
        Given.Silent("Status", $"if (a.Status == TaskStatus.RanToCompletion) {Read}"),
        Given.Silent("switch on Status", $"switch (a.Status) {{ case TaskStatus.RanToCompletion: {Read} break; }}"),
        Given.Silent("loop condition", $"while (!a.IsCompleted) await Task.Yield(); {Read}"),
        Given.Silent("?:", "Use(a.IsCompleted ? a.Result : await a);"),
        Given.Silent("&&", "Use(a.IsCompleted && a.Result > 0);"),
        Given.Silent("property pattern", $"if (a is {{ IsCompletedSuccessfully: true }}) {Read}"),
        Given.Silent("Debug.Assert", $"System.Diagnostics.Debug.Assert(a.IsCompleted); {Read}"),
        AsyncBody.Silent("ValueTask fast path", "var peek = store.PeekAsync(); Use(peek.IsCompletedSuccessfully ? peek.Result : await peek);"),
        Members.Silent("field", "Task<int> _work; async Task RunAsync() { await _work; Use(_work.Result); }"),
        Members.Reports("same field of another object", "Task<int> _work; async Task RunAsync(Subject other) { await _work; Use(other._work.Result); }"),
        Given.Reports("negated test", $"if (!a.IsCompleted) {Read}"),
        Given.Reports("test or something else", $"if (a.IsCompleted || flag) {Read}"),
        Given.Reports("not faulted", $"if (a.IsFaulted) return; {Read}"),
        Given.Reports("still running", $"if (a.Status == TaskStatus.Running) {Read}"),
        Given.Reports("after the tested branch", $"if (a.IsCompleted) Use(1); {Read}"),

        AsyncBody.Silent("made complete", "var one = Task.FromResult(1); Use(one.Result); Task.CompletedTask.Wait(); Use(new ValueTask<int>(1).Result);"),
        AsyncBody.Silent("made failed", "Task.FromException(new IOException()).Wait(); Task.FromCanceled(new(true)).Wait();"),
        Given.Reports("ValueTask around a task", "Use(new ValueTask<int>(a).Result);"),
        Members.Silent("async: false", "Task<int> CoreAsync(bool async) => store.CountAsync(); async Task RunAsync() => Use(CoreAsync(false).Result);"),
        Members.Reports("async: true", "Task<int> CoreAsync(bool async) => store.CountAsync(); async Task RunAsync() => Use(CoreAsync(async: true).Result);"),
        Members.Reports("false for another parameter", "Task<int> CoreAsync(bool fresh) => store.CountAsync(); async Task RunAsync() => Use(CoreAsync(false).Result);"),
        Given.Silent("antecedent", "await a.ContinueWith(done => store.PutAsync(done.Result)).Unwrap();"),
        Given.Silent("antecedents", "await Task.Factory.ContinueWhenAll([a, b], done => store.PutAsync(done[0].Result)).Unwrap();"),
        Given.Silent("first antecedent", "await Task.Factory.ContinueWhenAny([a, b], done => store.PutAsync(done.Result)).Unwrap();"),
        Given.Reports("other task in a continuation", "await a.ContinueWith(done => store.PutAsync(b.Result)).Unwrap();"),

        Given.Reports("reassigned", $"await a; a = b; {Read}"),
        Given.Reports("reassigned later in the loop", $"await a; while (flag) {{ {Read} a = store.CountAsync(); }}"),
        Given.Reports("reassigned through ref", $"await a; Interlocked.Exchange(ref a, b); {Read}"),
        Given.Reports("reassigned by deconstruction", $"await a; (a, b) = (b, a); {Read}"),
        Given.Silent("lambda made afterwards", $"await a; Use(async () => {{ {Read} await b; }});"),
        Given.Reports("lambda made before", $"Use(async () => {{ {Read} await b; }}); await a;"),

        SharedBody.Silent("async may be false", Read),
        SharedBody.Silent("branch for not async", "Use(async ? await a : a.GetAwaiter().GetResult());"),
        SharedBody.Silent("captured async", $"await StepAsync(); async Task StepAsync() {{ if (!async) {Read} }}"),
        SharedBody.Reports("async is true", $"if (async) {Read}"),

        Given.Silent("race kept in a local", "var race = Task.WhenAny(a, b); var first = await race; Use(first.Result);"),
        Given.Silent("race with a time limit", "var first = await Task.WhenAny(a, b).WaitAsync(TimeSpan.FromSeconds(1)); Use(first.Result);"),
        Given.Silent("winner compared by Equals", $"var first = await Task.WhenAny(a, b); if (first.Equals(a)) {Read}"),
        Given.Silent("group that won a race", $"var both = Task.WhenAll(a, b); if (await Task.WhenAny(both, Task.Delay(1)) == both) {Read}"),
        Given.Reports("time limit that has merely ended", $"var limited = a.WaitAsync(TimeSpan.FromSeconds(1)); if (limited.IsCompleted) {Read}"),
        Given.Silent("group with a range added", "var every = new List<Task>(); every.AddRange(all); await Task.WhenAll(every); Use(all[0].Result);"),
        Given.Silent("group filled by index", $"var slots = new Task[1]; slots[0] = a; await Task.WhenAll(slots); {Read}"),
        Given.Silent("groups joined by Concat", "var more = new[] { a, b }; await Task.WhenAll(more.Concat(all)); Use(all[0].Result);"),
        Given.Silent("optional task, awaited if it is there", "var maybe = flag ? a : null; if (maybe != null) await maybe; Use(maybe?.Result ?? 0);"),
        Given.Silent("optional task in a group", "var maybe = flag ? a : null; await Task.WhenAll(b, maybe ?? Task.CompletedTask); Use(maybe?.Result ?? 0);"),
        Given.Silent("switch over finished tasks", "await Task.WhenAll(a, b); Use((flag switch { true => a, _ => b }).Result);"),
        Members.Silent("handed to an awaited helper", "static Task Within(Task work) => work.WaitAsync(TimeSpan.FromSeconds(1));\nasync Task RunAsync() { var count = store.CountAsync(); await Within(count); Use(count.Result); }"),
        AsyncBody.Silent("last one left of a race", "Task<int> a = store.CountAsync(), b = store.CountAsync(), c = store.CountAsync(); var won = await Task.WhenAny(a, b, c); if (won == a) return; if (won == b) return; Use(c.Result);"),
        AsyncBody.Reports("two are left of a race", "Task<int> a = store.CountAsync(), b = store.CountAsync(), c = store.CountAsync(); var won = await Task.WhenAny(a, b, c); if (won == a) return; Use(c.Result);"),
        AsyncBody.Silent("run synchronously", "var work = new Task<int>(() => 1); work.RunSynchronously(); Use(work.Result);"),
        AsyncBody.Silent("the index that WaitAny gave", "var count = store.CountAsync(); var index = Task.WaitAny([store.SaveAsync(), count], 0); if (index == 1) Use(count.Result);"),
    ];
}
