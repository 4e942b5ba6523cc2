using AsyncAnalyzers.Cancellation;
using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Cancellation;

/// <summary>ASYNC108: leaves the time limit to <c>WaitAsync</c>, or cancels the delay after the race.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(StopLostTimerFix)), Shared]
public sealed class StopLostTimerFix() : AsyncFix(Rules.StopLostTimer)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IInvocationOperation>() is not { } delay) yield break;
        var (plan, function) = (site.Plan, site.FunctionAround(delay));
        var found = (
            from call in function.Operations.OfType<IInvocationOperation>()
            where call.Calls(Known.Task, "WhenAny")
            let race = new Race(call, function)
            let runner = StopLostTimerAnalyzer.UnstoppedDelayIn(race)
            where runner is not null && race.StartOf(runner) == delay
            select (Race: race, Runner: runner)).FirstOrDefault();
        if (found.Race?.Await is null) yield break;
        if (TimeLimitWriter.For(found.Race, found.Runner) is { } writer)
        {
            yield return new Remedy("limit", "Use WaitAsync", () => writer.Write(plan));
        }
        else if (!found.Race.OtherUsesOf(found.Runner).Any(use => use.Parent is IPropertyReferenceOperation))
        {
            yield return new Remedy("cancel", "Cancel the delay after the race", () => Cancel(plan, found.Race, delay));
        }
    }

    private static bool Cancel(Plan plan, Race race, IInvocationOperation delay)
    {
        var (token, list) = (delay.Arguments.OfType(Known.Token), ((InvocationExpressionSyntax)delay.Syntax).ArgumentList);
        var (start, statement) = (delay.Syntax.FirstAncestorOrSelf<StatementSyntax>(),
            race.Call.Syntax.FirstAncestorOrSelf<StatementSyntax>());
        if (start is null || statement is null || (start != statement && start.Parent != statement.Parent)
            || race.Function.Block?.Syntax.Span.Contains(statement.Span) != true)
        {
            return false;
        }

        var timer = RaceTimer.For(plan, race.Call, token?.Value.IsEmptyToken() == false ? token.Value : null);
        var label = list.Arguments[^1].NameColon is null ? "" : "cancellationToken: ";
        var change = token is null ? new TextChange(new TextSpan(list.Arguments.Span.End, 0), $", {label}{timer.Token}")
            : new TextChange(token.Value.Written().Span, timer.Token);

        // A loop that polls one task leaves only its last delay behind.
        var staysInPlace = RaceWriter.StandsAlone(race) || statement is WhileStatementSyntax;
        if (staysInPlace || start != statement)
        {
            plan.AddBefore(start, timer.Declaration);
            plan.Replace(list.SyntaxTree, change.Span, change.NewText!);
        }

        if (!staysInPlace) return RaceWriter.Hoist(plan, race, start == statement ? [timer.Declaration] : [], [change], _ => timer.Stop);
        plan.AddAfter(statement, string.Join(statement.Separator(), timer.Stop));
        return true;
    }
}
