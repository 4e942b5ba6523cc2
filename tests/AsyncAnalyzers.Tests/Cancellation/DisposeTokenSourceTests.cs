namespace AsyncAnalyzers.Tests.Cancellation;

public sealed class DisposeTokenSourceTests() : RuleTests("ASYNC105")
{
    private const string Timed = "var limit = new CancellationTokenSource(5);";
    private const string Send = "await store.SendAsync(limit.Token);";

    internal override IEnumerable<Case> Cases =>
    [
        AsyncBody.FixesExactly("delay", $"// Five is plenty.\n        {Timed} // !\n        {Send}", $"// Five is plenty.\n        using {Timed}\n        {Send}"),
        TokenBody.Fixes("linked", $"var limit = CancellationTokenSource.CreateLinkedTokenSource(token); {Send}", "using var limit"),
        AsyncBody.Fixes("CancelAfter", $"var limit = new CancellationTokenSource(); limit.CancelAfter(5); {Send}", "using var limit"),
        AsyncBody.Fixes("target-typed", $"CancellationTokenSource limit = new(TimeSpan.FromSeconds(1)); {Send}", "using CancellationTokenSource limit"),
        AsyncBody.Fixes("task awaited later", $"{Timed} var work = store.SendAsync(limit.Token); await work;", "using var limit"),
        VoidBody.Fixes("synchronous use", $"{Timed} gate.Wait(limit.Token);", "using var limit"),
        LegacyBody.Fixes("two on C# 7.3", $"{Timed} // !\nvar other = new CancellationTokenSource(9); // !\n{Send} await store.SendAsync(other.Token);", "using (var limit", "using (var other"),
        AsyncBody.Reports("never named", "await store.SendAsync(new CancellationTokenSource(5).Token);"),
        AsyncBody.Reports("assigned after its declaration", $"CancellationTokenSource limit; limit = new(5); {Send}"),
        AsyncBody.Reports("reassigned", $"{Timed} {Send} limit = new CancellationTokenSource(); {Send}"),
        AsyncBody.Reports("jumped over", $"if (flag) goto end; {Timed} {Send} end: Use(1);"),
        TaskBody.OffersNoFix("returned task outlives the scope", $"{Timed} return store.SendAsync(limit.Token);"),
        AsyncBody.OffersNoFix("discarded task outlives the scope", $"{Timed} _ = store.SendAsync(limit.Token);"),
        AsyncBody.OffersNoFix("handler outlives the scope", $"{Timed} Changed += (sender, e) => gate.Wait(limit.Token);"),
        BodyOf("CancellationToken Deadline()").OffersNoFix("token is returned", $"{Timed} return limit.Token;"),

        AsyncBody.Silent("plain source", $"var limit = new CancellationTokenSource(); {Send}"),
        AsyncBody.Silent("using declaration", $"using {Timed} {Send}"),
        AsyncBody.Silent("later using statement", $"{Timed} using (limit) {{ {Send} }}"),
        AsyncBody.Silent("disposed in finally", $"{Timed} try {{ {Send} }} finally {{ limit?.Dispose(); }}"),
        AsyncBody.Silent("disposed in a continuation", $"{Timed} _ = store.SendAsync(limit.Token).ContinueWith(done => limit.Dispose());"),
        AsyncBody.Silent("passed on", $"{Timed} Use(limit);"),
        BodyOf("CancellationTokenSource Make()").Silent("returned", $"{Timed} return limit;"),
        BodyOf("(int, CancellationTokenSource) Make()").Silent("returned in a tuple", $"{Timed} return (1, limit);"),
        Members.Silent("stored", $"CancellationTokenSource _first = new(5), _second; void Start() {{ {Timed} _second = limit; }}"),
        BodyOf("void Arm(CancellationTokenSource given)").Silent("somebody else's source", "given.CancelAfter(5);"),

        AsyncBody.Fixes("tasks in a list that is awaited", $"{Timed} var all = new List<Task>(); all.Add(store.SendAsync(limit.Token)); await Task.WhenAll(all);", "using var limit"),
        AsyncBody.Fixes("tasks from Select that are awaited", $"{Timed} await Task.WhenAll(numbers.Select(n => store.FetchAsync(n, limit.Token)));", "using var limit"),
        BodyOf("void Run(List<Task> all)").OffersNoFix("tasks in the caller's list", $"{Timed} all.Add(store.SendAsync(limit.Token));"),
        VoidBody.OffersNoFix("registration that outlives the method", $"{Timed} limit.Token.Register(() => Use(1));"),
    ];
}
