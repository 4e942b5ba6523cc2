using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;

namespace AsyncAnalyzers.Tests.Harness;

/// <summary>What holds for any fix that is offered.</summary>
internal static class EveryFix
{
    public static async Task HoldsAsync(string id, Case test, Analysis before)
    {
        var reports = before.Of(id);
        foreach (var report in reports)
        {
            await EachActionHoldsAsync(report, test, before);
        }

        var fixedAll = await FixAllHoldsAsync(id, before, test.ActionIndex);
        if (test.Expectation == Expectation.NeedsReview)
        {
            Require.That(fixedAll.Of(id).Count > 0, "Fix All made a rewrite that needs a review", fixedAll.Sources);
            await AllGradesHoldAsync(id, test);
            return;
        }

        if (test.Expectation == Expectation.Fixes)
        {
            Require.None(fixedAll.Of(id), "Fix All left", fixedAll.Sources);
        }

        GivesTheExpectedText(test, fixedAll.Sources, "Fix All");
        if (reports.Count > 1 && reports.All(report => report.Document.Id == reports[0].Document.Id))
        {
            foreach (var scope in new[] { FixAllScope.Document, FixAllScope.Project })
            {
                var scoped = await before.FixAllAsync(id, scope, test.ActionIndex);
                Require.That(scoped.Code == fixedAll.Sources.Code, $"Fix All in the {scope} differs from Fix All in the solution", scoped);
            }
        }
    }

    public static async Task<Analysis> FixAllHoldsAsync(string id, Analysis before, int actionIndex = 0)
    {
        var after = await DoesNoHarmAsync(before, await before.FixAllAsync(id, actionIndex: actionIndex), "Fix All");
        var again = await after.FixAllAsync(id, actionIndex: actionIndex);
        Require.That(again.Code == after.Sources.Code, "A second Fix All changed the code again", again);
        return after;
    }

    public static IEnumerable<Finding> NewCompilerProblems(Analysis before, Analysis after) =>
        NewProblems(before, after).Where(finding => !Product.IsOurs(finding.Id));

    private static async Task AllGradesHoldAsync(string id, Case test)
    {
        var after = await FixAllHoldsAsync(id, await Analysis.OfAsync(test.Input.FixingAllGrades()), test.ActionIndex);
        Require.None(after.Of(id), "Fix All of both grades left", after.Sources);
        Require.That(after.Sources.Code.Contains($"// TODO {id}: check this: ", StringComparison.Ordinal), "Nothing says what to check", after.Sources);
        GivesTheExpectedText(test, after.Sources, "Fix All of both grades");
    }

    private static async Task EachActionHoldsAsync(Finding report, Case test, Analysis before)
    {
        var actions = await Analysis.ActionsAsync(report);
        if (test.Expectation == Expectation.OffersNoFix)
        {
            Require.None(actions.Select(action => action.Title), "No rewrite is safe, yet one is offered", test.Marked);
        }
        else if (test.Expectation is Expectation.Fixes or Expectation.NeedsReview)
        {
            Require.That(actions.Count > test.ActionIndex, $"Action {test.ActionIndex} is not offered for {report}", test.Marked);
        }

        foreach (var (index, action) in actions.Index())
        {
            var needsReview = action.Title.Contains("check: ", StringComparison.Ordinal);
            var after = await DoesNoHarmAsync(before, await before.ApplyAsync(action), $"'{action.Title}'", mayLeaveOurs: needsReview);
            if (index == test.ActionIndex && test.Expectation == Expectation.Fixes)
            {
                Require.That(!needsReview, $"The safe action is '{action.Title}'", test.Marked);
            }

            int Alike(Analysis analysis) => analysis.Of(report.Id).Count(other => other.Message == report.Message);
            Require.That(Alike(after) < Alike(before), $"'{action.Title}' left {report}", after.Sources);

            // Where no fix is expected, the text that a case forbids is what a person may still choose.
            if (index == test.ActionIndex && before.Of(report.Id).Count == 1 && !(needsReview && test.Expectation == Expectation.Reports))
            {
                GivesTheExpectedText(test, after.Sources, $"'{action.Title}'");
            }

            if (index == test.ActionIndex && test.TitlePattern is { } pattern)
            {
                Assert.Matches(pattern, action.Title);
            }
        }
    }

    private static async Task<Analysis> DoesNoHarmAsync(Analysis before, Sources changed, string fix, bool mayLeaveOurs = false)
    {
        var code = changed.Code;
        if (code == before.Sources.Code)
        {
            return before;
        }

        var after = await Analysis.OfAsync(changed);
        Require.None(mayLeaveOurs ? NewCompilerProblems(before, after) : NewProblems(before, after), $"{fix} brought", changed);
        Require.None(
            CommentsAndDirectives(before.Sources).Where(comment => !code.Contains(comment, StringComparison.Ordinal)), $"{fix} lost",
            changed);
        Require.That(
            !code.Contains("Unmerged change", StringComparison.Ordinal), $"{fix} edited linked documents in ways that conflict", changed);
        Require.None(
            before.Sources.Files.Where(file => !(file.IsCode || file.IsRazor) || file.Name.EndsWith(".g.cs", StringComparison.Ordinal)).Except(changed.Files),
            $"{fix} edited", changed);
        return after;
    }

    private static IEnumerable<Finding> NewProblems(Analysis before, Analysis after) => after.Findings
        .Where(finding => finding.Diagnostic is { Severity: >= DiagnosticSeverity.Warning, DefaultSeverity: >= DiagnosticSeverity.Warning, Descriptor.IsEnabledByDefault: true })
        .GroupBy(finding => finding.Id)
        .Where(sameId => sameId.Count() > before.Of(sameId.Key).Count)
        .SelectMany(sameId => sameId);

    private static IEnumerable<string> CommentsAndDirectives(Sources sources) =>
        from file in sources.Files
        where file.IsCode && file.Name != Scaffold.SupportFile
        from trivia in CSharpSyntaxTree.ParseText(file.Text).GetRoot().DescendantTrivia()
        where trivia.IsDirective || trivia.Kind() is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia
        select trivia.ToString().Trim();

    private static void GivesTheExpectedText(Case test, Sources changed, string fix)
    {
        static string Squeezed(string text) => string.Concat(text.Where(character => !char.IsWhiteSpace(character)));

        var code = Squeezed((changed with { Files = changed.Files.RemoveAll(file => file.Name == Scaffold.SupportFile) }).Code);
        Require.None(
            test.Expected.Where(fragment => !code.Contains(Squeezed(fragment), StringComparison.Ordinal)), $"{fix} did not write", changed);
        Require.None(
            test.Forbidden.Where(fragment => code.Contains(Squeezed(fragment), StringComparison.Ordinal)), $"{fix} must not leave",
            changed);
        if (test.ExactText is { } exact)
        {
            Assert.Equal(exact, changed.Files[0].Text);
        }
    }
}
