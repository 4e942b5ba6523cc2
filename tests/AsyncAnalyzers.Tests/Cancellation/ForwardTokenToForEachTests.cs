namespace AsyncAnalyzers.Tests.Cancellation;

public sealed class ForwardTokenToForEachTests() : RuleTests("ASYNC102")
{
    private const string Loop = "await foreach (var item in store.ListAsync()) Use(item);";

    internal override IEnumerable<Case> Cases =>
    [
        TokenBody.Fixes("call without a token parameter", Loop, "store.ListAsync().WithCancellation(token))").Says("token"),
        Items.Fixes("parameter", "await foreach (var item in items) Use(item);", "items.WithCancellation(token))"),
        Items.Fixes("conditional source", "await foreach (var item in flag ? items : store.ListAsync()) Use(item);", "(flag ? items : store.ListAsync()).WithCancellation(token)"),
        Items.Fixes("cast source", "await foreach (var item in (IAsyncEnumerable<int>)sync) Use(item);", "((IAsyncEnumerable<int>)sync).WithCancellation(token)"),
        Items.Fixes("configured source", "await foreach (var item in items.ConfigureAwait(false)) Use(item);", ".WithCancellation(token)", ".ConfigureAwait(false)"),
        Items.Fixes("nested loops", $"await foreach (var outer in items) // !\n{Loop} // !", "items.WithCancellation(token)", "ListAsync().WithCancellation(token)"),
        Items.Fixes("comments around the source", "await foreach (var item in /* all */ items /* of them */) Use(item);", "WithCancellation(token)"),
        BodyOf("async Task RunAsync(IAsyncEnumerable<(int, int)> pairs, CancellationToken token)").Fixes("deconstruction", "await foreach (var (a, b) in pairs) Use(a + b);", "pairs.WithCancellation(token)"),
        TokenBody.Fixes("linked source first", $"using var linked = CancellationTokenSource.CreateLinkedTokenSource(token); {Loop}", "WithCancellation(linked.Token)"),
        TokenBody.In(ProjectKind.Library).Fixes("in a library", "await foreach (var item in store.ListAsync().ConfigureAwait(false)) Use(item);", "WithCancellation(token)"),
        ControllerMembers.Fixes("GET action", "[HttpGet] public async Task Get() { await foreach (var item in store.ListAsync()) { } }", "WithCancellation(HttpContext.RequestAborted)"),

        AsyncBody.Silent("no token", Loop),
        TokenBody.Silent("call that can take the token", "await foreach (var item in store.WatchAsync()) Use(item);"),
        TokenBody.Silent("call that got the token", "await foreach (var item in store.WatchAsync(token).ConfigureAwait(false)) Use(item);"),
        TokenBody.Silent("token given where it was made", "var items = store.WatchAsync(token); await foreach (var item in items) Use(item);"),
        TokenBody.Silent("token given further up the chain", "await foreach (var item in store.WatchAsync(token).Where(n => n > 0)) Use(item);"),
        Items.Silent("WithCancellation through a variable", "var bound = items.WithCancellation(token); await foreach (var item in bound) Use(item);"),
        Items.Silent("None on purpose", "await foreach (var item in items.WithCancellation(CancellationToken.None)) Use(item);"),
        TokenBody.Silent("synchronous loop", "foreach (var item in numbers) Use(item);"),
        TokenBody.Silent("finally", $"try {{ Use(1); }} finally {{ {Loop} }}"),
        TokenBody.Silent("discarded work", $"_ = Task.Run(async () => {{ {Loop} }});"),
        TokenBody.Declaring("class Feed { public IAsyncEnumerator<int> GetAsyncEnumerator() => throw new NotSupportedException(); }").Silent("pattern only", "await foreach (var item in new Feed()) Use(item);"),
        ControllerMembers.Silent("POST action", "[HttpPost] public async Task Add() { await foreach (var item in store.ListAsync()) { } }"),
        TokenBody.Silent("source that does not bind", "await foreach (var item in missing) Use(item);").Unbound(),

        TokenBody.Silent("local iterator that uses the token", "await foreach (var item in Items()) Use(item); async IAsyncEnumerable<int> Items() { yield return await store.FetchAsync(1, token); }"),
        TokenBody.Silent("switch whose arms have the token", "await foreach (var item in flag switch { true => store.WatchAsync(token), _ => store.WatchAsync(token) }) Use(item);"),
        TokenBody.Silent("query over a source that has the token", "await foreach (var item in from value in store.WatchAsync(token) where value > 0 select value) { }"),
    ];

    private static Scaffold Items => BodyOf("async Task RunAsync(IAsyncEnumerable<int> items, CancellationToken token)");
}
