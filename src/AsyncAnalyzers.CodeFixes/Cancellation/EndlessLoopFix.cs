using AsyncAnalyzers.Cancellation;
using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;

namespace AsyncAnalyzers.CodeFixes.Cancellation;

/// <summary>ASYNC106: tests the token at the top of the loop.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(EndlessLoopFix)), Shared]
public sealed class EndlessLoopFix() : AsyncFix(Rules.EndlessLoop)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<ILoopOperation>() is not { } loop || site.FunctionAround(loop).Body.Owner is not { } member
            || EndlessLoopAnalyzer.IgnoredToken(loop, member, site.Project) is not { } token)
        {
            yield break;
        }

        var test = $"{token.Text}.ThrowIfCancellationRequested();";
        yield return new Remedy($"Stop the loop when '{token.Text}' is cancelled", () =>
        {
            if (loop.Body.Syntax is BlockSyntax block) site.Plan.AddFirst(block, test);
            else site.Plan.AddBefore((StatementSyntax)loop.Body.Syntax, test);
            return site.Plan.May(new LetsCancel(loop, site.FunctionAround(loop), token));
        });
    }
}
