using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Roslyn;
using AsyncAnalyzers.Unawaited;

namespace AsyncAnalyzers.CodeFixes.Unawaited;

/// <summary>ASYNC508: awaits the work, where it has won.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(ObserveWinnerFix)), Shared]
public sealed class ObserveWinnerFix() : AsyncFix(Rules.ObserveWinner)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IInvocationOperation>() is not { } call) yield break;
        var race = new Race(call, site.FunctionAround(call));
        if (race.Await is not { } awaited) yield break;
        yield return new Remedy("Await the task that won", () =>
            site.Plan.May(new KeepsFault(call.Syntax, "a failure of the work is now thrown here")) && Write(site.Plan, race, awaited));
    }

    private static bool Write(Plan plan, Race race, IAwaitOperation awaited)
    {
        var configuration = AwaitedPlace.ConfigurationOf(race.Call, race.Function);
        var work = ObserveWinnerAnalyzer.FallibleRunners(race) is [ILocalReferenceOperation only] && only.Type.IsTask()
            ? only.Syntax
            : null;
        if (awaited.IsUnused() && work is null) return plan.Await(awaited, race.Function);
        if (!RaceWriter.StandsAlone(race)) return RaceWriter.Hoist(plan, race, [], [], winner => [Observe(winner)]);
        var name = race.Winner?.Spelling() ?? (awaited.Consumer() as IAssignmentOperation)?.Target.Variable()?.Spelling();
        if (name is null && work is null) return false;

        // The delay is stopped first, where the code does that next.
        var statement = awaited.Syntax.FirstAncestorOrSelf<StatementSyntax>()!;
        var last = statement.Following().TakeWhile(next => next is ExpressionStatementSyntax
            && race.Function.Body.Model.GetOperation(next)!.Descendants().Any(step =>
                step.NamedMethod()?.Name is "Cancel" or "CancelAsync"))
            .LastOrDefault();
        plan.AddAfter(last ?? statement, Observe(name));
        return true;

        string Observe(string? winner) => work is null ? $"await {winner}{configuration};"
            : $"if ({(winner is null ? $"{work}.IsCompleted" : $"{winner} == {work}")}) await {work}{configuration};";
    }
}
