using CsCheck;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace AsyncAnalyzers.Tests.Properties;

/// <summary>An editor shows the rules and fixes code that is half typed. None may throw.</summary>
public sealed class HalfTypedCodeTests
{
    private const int ShareCount = 8;

    public static TheoryData<int> Shares => Seeded.Seeds(ShareCount);

    [Theory]
    [MemberData(nameof(Shares))]
    public Task Deleting_a_token_or_the_tail_of_a_line_throws_nothing(int share) =>
        NothingThrowsAsync(share, (test, seed) => Damaged(test).Draw(seed));

    [Theory]
    [MemberData(nameof(Shares))]
    public Task Deleting_the_async_modifiers_throws_nothing(int share) =>
        NothingThrowsAsync(share, (test, _) => test.Input.Select(file => file.Text.Replace("async ", "", StringComparison.Ordinal)));

    private static async Task NothingThrowsAsync(int share, Func<Case, int, Sources> damage)
    {
        var faulty = RuleTests.AllCases.Where(entry => entry.Case is { Expectation: Expectation.Fixes, Marked.Projects.Count: 1 });
        var failures = new List<string>();
        foreach (var (index, (id, test)) in faulty.Index().Share(share, ShareCount))
        {
            var damaged = damage(test, index);
            if (await Record.ExceptionAsync(() => AnalyzeAndFixAsync(id, damaged)) is { } failure)
            {
                failures.Add($"{id}, {test.Name}: {failure}\n{damaged.Files[0].Text}");
            }
        }

        Assert.True(failures.Count == 0, string.Join("\n\n", failures));
    }

    /// <summary>Damages a marked line, where the rule and its fix are at work.</summary>
    private static Gen<Sources> Damaged(Case test)
    {
        var input = test.Input;
        var (path, lineNumber) = Marks.Of(test.Marked)[0];
        var file = input.Files.Single(file => file.Path == path);
        var line = SourceText.From(file.Text).Lines[lineNumber];
        var tokens = CSharpSyntaxTree.ParseText(file.Text).GetRoot().DescendantTokens(line.Span)
            .Where(token => line.Span.Contains(token.Span)).ToArray();
        return
            from token in Seeded.AnyOf(tokens)
            from wholeTail in Gen.Bool
            let text = file.Text.Remove(token.SpanStart, wholeTail ? line.End - token.SpanStart : token.Span.Length)
            select input.Select(other => other == file ? text : other.Text);
    }

    private static async Task AnalyzeAndFixAsync(string id, Sources damaged)
    {
        var analysis = await Analysis.OfAsync(damaged);
        foreach (var report in analysis.Of(id))
        {
            foreach (var action in await Analysis.ActionsAsync(report))
            {
                await analysis.ApplyAsync(action);
            }
        }
    }
}
