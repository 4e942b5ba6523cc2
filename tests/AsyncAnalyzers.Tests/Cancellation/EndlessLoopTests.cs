namespace AsyncAnalyzers.Tests.Cancellation;

public sealed class EndlessLoopTests() : RuleTests("ASYNC106")
{
    private const string Loop = "while (true) { await store.SaveAsync(); }";
    private const string Check = "token.ThrowIfCancellationRequested();";

    internal override IEnumerable<Case> Cases =>
    [
        TokenBody.FixesExactly(
            "while",
            "while (true) // !\n        {\n            await store.SaveAsync();\n        }",
            $"while (true)\n        {{\n            {Check}\n            await store.SaveAsync();\n        }}").On("while"),
        TokenBody.Fixes("for", "for (;;) { /* again */ await store.SaveAsync(); }", Check).On("for"),
        TokenBody.Fixes("body without braces", "while (true) await store.SaveAsync();", $"{{ {Check} await store.SaveAsync(); }}"),
        TokenBody.Fixes("token checked only before the loop", $"{Check} {Loop}", $"while (true) {{ {Check}"),
        TokenBody.Fixes("two loops", $"if (flag) {Loop} // !\nelse {Loop} // !", $"else while (true) {{ {Check}"),
        TokenBody.Fixes("body starts with #if", "while (true) // !\n{\n#if DEBUG\nUse(1);\n#endif\nawait store.SaveAsync();\n}", $"{Check} #if DEBUG"),
        TokenBody.In(ProjectKind.Legacy).Fixes("C# 7.3", Loop, Check),

        AsyncBody.Silent("no token", Loop),
        Members.Silent("token field only", $"CancellationToken _stop; async Task RunAsync() {{ {Loop} }}"),
        TokenBody.Silent("no await", "while (true) { Use(1); }"),
        TokenBody.Silent("await belongs to a lambda", "while (true) { Use(async () => await store.SaveAsync()); }"),
        TokenBody.Silent("loop with a condition", "while (flag) { await store.SaveAsync(); }"),
        TokenBody.Silent("tests the token", "while (true) { if (token.IsCancellationRequested) break; await store.SaveAsync(); }"),
        TokenBody.Silent("uses a linked source", "using var linked = CancellationTokenSource.CreateLinkedTokenSource(token); while (true) { await store.SendAsync(linked.Token); }"),
        TokenBody.Silent("uses an enumerator made from it", "var items = store.ListAsync().GetAsyncEnumerator(token); while (true) { await items.MoveNextAsync(); }"),
        TokenBody.Silent("a call can take the token", "while (true) { await store.SendAsync(); }"),
        TokenBody.Silent("a loop can take the token", "while (true) { await foreach (var item in store.ListAsync()) Use(item); }"),
        TokenBody.Silent("clean-up", "try { Use(1); } finally { while (true) { if (await store.ExistsAsync()) break; } }"),
        TokenBody.Silent("Register callback", $"using var hook = token.Register(stream.Close); {Loop}"),

        TokenBody.Silent("token copied by deconstruction", "var (stop, step) = (token, 1); while (true) { await store.PutAsync(step); if (stop.IsCancellationRequested) break; }"),
        BodyOf("async Task RunAsync(Queue<int> jobs, CancellationToken token)").Silent("draining a queue", "while (true) { if (!jobs.TryDequeue(out var job)) break; await store.PutAsync(job); }"),
    ];
}
