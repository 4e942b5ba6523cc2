using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.SharedState;

namespace AsyncAnalyzers.CodeFixes.SharedState;

/// <summary>ASYNC701: takes the semaphore before the <c>try</c> that releases it, and tests a timed wait.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(ReleaseWhatWasTakenFix)), Shared]
public sealed class ReleaseWhatWasTakenFix() : AsyncFix(Rules.ReleaseWhatWasTaken)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IInvocationOperation>() is not { } wait) yield break;
        var (plan, function) = (site.Plan, site.FunctionAround(wait));
        var release = ReleaseWhatWasTakenAnalyzer.UntestedReleaseOf(wait);
        if (!ReleaseWhatWasTakenAnalyzer.LosesAnswer(wait, function))
        {
            if (release is null) yield break;
            yield return new Remedy("move", "Wait before the 'try' that releases", () =>
                GuardedRegionWriter.Write(plan, wait, release, function, null));
        }
        else if (wait.Syntax.FirstAncestorOrSelf<StatementSyntax>() is ExpressionStatementSyntax statement)
        {
            yield return new Remedy("throw", "Throw a TimeoutException where the wait fails", () =>
            {
                var code = new Snippet(statement);
                var test = $"if (!{code.TextOf((wait.Awaiter() ?? (IOperation)wait).Syntax)})";
                var failure = $"throw new {plan.TypeName(Known.TimeoutException, wait)}();";
                return plan.May(new KeepsFault(wait.Syntax, "the code used to go on without the semaphore, and now throws"))
                    && (release is null
                    ? code.Block(test, body => body.Line(failure)).Replace(plan, statement)
                    : GuardedRegionWriter.Write(plan, wait, release, function, other => other.Block(test, body => body.Line(failure))));
            });
        }
    }
}
