using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Unawaited;

/// <summary>ASYNC508: the failure of raced work is lost.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ObserveWinnerAnalyzer() : AsyncRule(Rules.ObserveWinner, Landmarks.Race)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        var race = new Race((IInvocationOperation)operation, Function.Around(operation, project));
        if (race.Await is null || !race.WinnerUses.All(LeavesWinnerUnread) || IsWindingDown(race)) return null;
        return FallibleRunners(race) is [var first, ..] runners && !runners.Exists(runner => IsObserved(runner, race))
            ? new Finding(race.Call.NameSyntax(), first.Label())
            : null;
    }

    /// <summary>The work that this function has started and that can fail. Any other task is kept by whoever gave it.</summary>
    internal static List<IOperation> FallibleRunners(Race race) => race.Runners.FindAll(runner =>
        StartsIn(runner, race.Function.Body).Exists(start => CanFail(start, race.Function.Body)));

    private static bool LeavesWinnerUnread(IOperation winner) => winner.IsUnusedOrDiscarded() || winner.InitializedLocal() is not null
        || winner.Consumer() is ISimpleAssignmentOperation { Target: ILocalReferenceOperation } || Race.OnlyIdentifies(winner);

    private static bool IsWindingDown(Race race) => race.Call.IsCleanUp()
        || race.Function.SelfAndOuter().Any(outer => Conventions.IsDisposal(outer.Symbol) || Conventions.IsShutdown(outer.Symbol));

    private static bool OnlyKeepsCount(IOperation tasks) => !tasks.Type.IsTask()
        && (tasks.Parent.Variable()?.Name is "Count" or "Length" || tasks.NextCall()?.TargetMethod.Name is "Add" or "Any" or "RemoveAt");

    private static List<IOperation> StartsIn(IOperation tasks, Body body) => tasks.Type.IsTask() ? [body.Resolve(tasks)] :
    [
        .. TaskCollections.Members(tasks, body).Concat(body.Resolve(tasks).Elements() ?? []).Select(member => member.Bare()).Concat(
            body.Resolve(tasks).DescendantsAndSelf().OfType<IInvocationOperation>().Where(LazyTasks.AreMadeBy)
                .Select(query => query.ArgumentAt(1).Lambda()?.OnlyValue()?.Bare() ?? query)),
    ];

    private static bool CanFail(IOperation task, Body body)
    {
        if (task is IInvocationOperation { TargetMethod.Name: "AsTask", Instance: { } inner }) task = inner;
        return task is IInvocationOperation call && !call.HandsBackTask() && !IsSignOfCancellation(call)
            && !Loops.IsPause(call) && !call.TargetMethod.Is(Role.SignalWait) && !GuardedWork.IsStartedBy(call, body.Project)
            && !call.Calls(Known.Task, "ContinueWith") && !GuardedMethods.Contains(call.TargetMethod, body.Project);
    }

    private static bool IsObserved(IOperation runner, Race race) =>
        race.OtherUsesOf(runner).Any(use => !Race.OnlyIdentifies(use) && !OnlyKeepsCount(use));

    /// <summary>A helper such as <c>token.AsTask()</c> or <c>WhenCancelled(token)</c>.</summary>
    private static bool IsSignOfCancellation(IInvocationOperation call) =>
        call.Receiver()?.Type.IsToken() == true || call.TargetMethod.Name.Contains("Cancel");
}
