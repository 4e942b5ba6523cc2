using CsCheck;
using Microsoft.CodeAnalysis.CSharp;

namespace AsyncAnalyzers.Tests.Properties;

/// <summary>Each fault, put in generated surroundings, is reported and fixed, and no fix that is offered does harm.</summary>
public sealed class GeneratedSurroundingsTests
{
    private const string Async = "async Task RunAsync(CancellationToken token)";

    /// <summary>Expressions of type int that have a fault, and the method to hold each.</summary>
    private static readonly Gen<(string Id, string Signature, string Expression)> Faults = Seeded.AnyOf(
        ("ASYNC101", Async, "(await store.FetchAsync(/* key */ 1).ConfigureAwait(false))"),
        ("ASYNC103", "async Task RunAsync()", "(await store.FetchAsync(1).ConfigureAwait(false))"),
        ("ASYNC301", Async, "store.CountAsync().Result"),
        ("ASYNC301", Async, "store.CountAsync() /* slow */ .GetAwaiter().GetResult()"),
        ("ASYNC301", Async, "store.NameAsync()\n.Result // blocks\n.Length"),
        ("ASYNC302", "void Run()", "store.CountAsync().Result"),
        ("ASYNC303", Async, "stream.Read(new byte[1], 0, /* one */ 1)"),
        ("ASYNC401", Async, "(await /* rows */ store.CountAsync())"),
        ("ASYNC401", Async, "(await (flag ? store.CountAsync() : Task.FromResult(1)))"),
        ("ASYNC504", Async, "(\"rows: \" + store.CountAsync()).Length"),
        ("ASYNC601", Async, "Task.Factory.StartNew(stream.Close, token).Id"),
        ("ASYNC602", Async, "Task.Run(() => 1).Id"),
        ("ASYNC603", Async, "new TaskCompletionSource<int>(/* none */).Task.Id"));

    private static readonly Gen<(string Id, string Signature, string Statement)> FaultyStatements = Seeded.AnyOf(
        ("ASYNC106", Async, "while (true) if (await store.ExistsAsync().ConfigureAwait(false)) break;"),
        ("ASYNC104", Async, "try { await store.SendAsync(token).ConfigureAwait(false); } catch /* all */ { }"),
        ("ASYNC105", Async, "{ var limit = new CancellationTokenSource(5); /* soon */ await store.SendAsync(limit.Token).ConfigureAwait(false); }"),
        ("ASYNC202", Async, "numbers.ForEach(async n => /* each */ await store.PutAsync(n).ConfigureAwait(false));"),
        ("ASYNC301", Async, "store.SaveAsync().Wait(/* for ever */);"),
        ("ASYNC501", Async, "store?.SaveAsync();"),
        ("ASYNC501", "void Run()", "store.SaveAsync();"),
        ("ASYNC503", Async, "await Task.Factory.StartNew(() => store.SaveAsync(), token).ConfigureAwait(false);"),
        ("ASYNC604", Async, "await store?.SaveAsync();"));

    private static readonly Gen<string> Expressions = Seeded.AnyOf(
        "$$", "(-$$)", "(1 + $$ * 2)", "((int)(long)$$)", "$$.GetHashCode()", "numbers[$$]", "Math.Max(val2: $$, val1: 1)",
        "(flag ? $$ : 0)", "checked($$ + 1)",
        "($$ is 1 ? 1 : 0)", "((int?)$$ ?? 0)", "new[] { $$ }[0]", "($$, 1).Item1", "new { Value = $$ }.Value",
        "(path?.IndexOf('a', $$) ?? 0)", "(/* before */ $$ /* after */)");

    private static readonly Gen<string> Statements = Seeded.AnyOf(
        "Use($$);", "{ var value = $$; Use(value); }", "if ($$ > 0) Use(1);", "switch ($$) { default: break; }", "while ($$ > 0) Use(1);",
        "for (var i = $$; i < 2; i++) Use(i);",
        "foreach (var one in new[] { $$ }) Use(one);", "throw new IOException(path, $$);", "numbers[0] += $$;",
        "Use(\n#if NEVER\n0\n#else\n$$\n#endif\n);");

    private static readonly Gen<string> Blocks = Seeded.AnyOf(
        "$$", "// Above.\n$$ // Beside.\n// Below.", "if (flag) $$\nelse Use(2);", "if (flag) Use(2); else $$", "do $$ while (flag);",
        "try { $$ } finally { Use(2); }",
        "switch (path) { case \"a\": $$ break; }", "#if !NEVER\n$$\n#endif", "#region Work\n$$\n#endregion",
        "using (new StringReader(path)) $$");

    private static readonly Gen<LanguageVersion> Languages = Seeded.AnyOf(
        LanguageVersion.CSharp7_3, LanguageVersion.CSharp8, LanguageVersion.CSharp9, LanguageVersion.CSharp11, LanguageVersion.CSharp12,
        LanguageVersion.CSharp14);

    private static readonly Gen<(string Id, string Signature, string Statement)> Placed = Gen.Frequency(
        (2, from fault in Faults
            from inner in Expressions
            from outer in Expressions
            from statement in Statements
            select (fault.Id, fault.Signature, Put(statement, Put(outer, Put(inner, fault.Expression))))),
        (1, FaultyStatements));

    private static readonly Gen<(string Id, Sources Input)> Programs =
        from fault in Placed
        from block in Blocks
        from language in Languages
        from inLambda in Gen.Bool
        from lineEnd in Seeded.AnyOf("\n", "\r\n")
        let body = $"\n{Put(block, fault.Statement)}\n"
        let code = inLambda && fault.Signature == Async
            ? $"Func<Task> work = async () =>\n{{{body}}};\nawait work().ConfigureAwait(false);"
            : body
        let input = BodyOf(fault.Signature).In(ProjectKind.Library with { Language = language }).Silent("generated", code).Input
        select (fault.Id, input.Select(file => file.Text.ReplaceLineEndings(lineEnd)));

    public static TheoryData<int> Seeds => Seeded.Seeds(120);

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task Fault_is_reported_and_mended(int seed)
    {
        var (id, input) = Programs.Draw(seed);
        var before = await Analysis.OfValidAsync(input);
        Require.That(before.Of(id).Count == 1, $"{id} reports {before.Of(id).Count} times", input);

        await EveryFix.HoldsAsync(id, new Case("generated", Expectation.Fixes, input), before);

        var after = (await before.FixAllAsync(id)).Files[0].Text;
        Assert.Equal(after.ReplaceLineEndings(input.Code.Contains('\r', StringComparison.Ordinal) ? "\r\n" : "\n"), after);
    }

    private static string Put(string around, string code) => around.Replace("$$", code, StringComparison.Ordinal);
}
