using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Facts.Tokens;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Cancellation;

/// <summary>ASYNC108: a delay runs on after it has lost a race.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class StopLostTimerAnalyzer() : AsyncRule(Rules.StopLostTimer, Landmarks.Race)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        var race = new Race((IInvocationOperation)operation, Function.Around(operation, project));
        if (UnstoppedDelayIn(race) is not { } runner) return null;
        var delay = race.StartOf(runner)!;
        var pilesUp = BlockingWait.IsEndless(delay.ArgumentAt(0)) ? !RunsOnce(race) : IsRunAgainAfterItLost(race, runner);
        return new Finding(delay.NameSyntax()) { IsSuggestion = !pilesUp || project.IsTest };
    }

    /// <summary>The runner that is a delay of this race alone, and that nothing cancels.</summary>
    internal static IOperation? UnstoppedDelayIn(Race race) => race.Runners.Find(runner =>
        race.StartOf(runner) is { } delay && delay.Calls(Known.Task, "Delay") && !BlockingWait.IsPoll(delay)
        && race.OtherUsesOf(runner).All(Race.OnlyIdentifies) && Loops.Around(race.Call).All(loop => loop.Encloses(delay))
        && Function.Around(delay, race.Function.Project) == race.Function && !IsStopped(delay, race));

    private static bool IsStopped(IInvocationOperation delay, Race race)
    {
        var isEndless = BlockingWait.IsEndless(delay.ArgumentAt(0));
        if (delay.Arguments.OfType(Known.Token)?.Value is not { } token || token.IsEmptyToken()) return isEndless;

        // An endless delay has no timer, only a place on its token, which goes with the function's own source.
        return TokenCauses.Of(token, race.Function.Body).Where(cause => cause.Type.IsTokenSource()).Any(source =>
            (isEndless && source.Variable() is ILocalSymbol && Loops.Around(race.Call).All(loop => source.Variable()!.IsDeclaredIn(loop)))
            || race.Function.Body.Root.Descendants().Any(step =>
                step is IInvocationOperation { TargetMethod.Name: "Cancel" or "CancelAsync" } stop
                && race.Call.EndsBefore(stop) && AccessPath.Of(stop.Instance) == AccessPath.Of(source)));
    }

    private static bool RunsOnce(Race race) =>
        (Conventions.IsStartUp(race.Function) || Conventions.IsShutdown(race.Function.Symbol)) && !Loops.Around(race.Call).Any();

    /// <summary>A loop that polls one task ends when that wins. One that starts new work each time may not.</summary>
    private static bool IsRunAgainAfterItLost(Race race, IOperation delay) => Loops.Around(race.Call).FirstOrDefault() is { } loop
        && MayGoOnForLong(loop, race.StartOf(delay)!, race.Function.Body)
        && race.Runners.Exists(runner => runner != delay && IsRenewedIn(loop, runner, race.Function.Body))
        && !(race.TestOf(delay) is var (choice, meansWon) && EndsLoop(meansWon ? choice.WhenFalse : choice.WhenTrue));

    private static bool IsRenewedIn(ILoopOperation loop, IOperation runner, Body body) => runner.Variable() is not { } held
        || held.IsDeclaredIn(loop) || body.Variables.ReferencesTo(held).Any(use => use.IsWritten() && loop.Encloses(use));

    private static bool EndsLoop(IOperation? branch) => ((branch as IBlockOperation)?.Operations.LastOrDefault() ?? branch)
        is IReturnOperation { Kind: not OperationKind.YieldReturn } or IThrowOperation or IBranchOperation { BranchKind: BranchKind.Break };

    /// <summary>A few counted attempts leave a few timers, and those that count down to one deadline all end with it.</summary>
    private static bool MayGoOnForLong(ILoopOperation loop, IInvocationOperation delay, Body body) =>
        (loop is IForEachLoopOperation || Loops.IsUnbounded(loop, body))
        && body.Resolve(delay.ArgumentAt(0)!) is not IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract };
}
