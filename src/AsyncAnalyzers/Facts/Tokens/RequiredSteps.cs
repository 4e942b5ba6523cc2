using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Tokens;

/// <summary>Calls that their own function shows to be steps which must run, though the token has fired.</summary>
internal static class RequiredSteps
{
    private const Landmarks Statements = Landmarks.Try | Landmarks.Loop | Landmarks.ForEach;

    private static readonly string[] Undoing = ["Rollback", "RollBack", "Release", "Unlock", "Cleanup", "CleanUp"];
    private static readonly string[] Committing = ["Commit", "SaveChanges"];

    public static bool Include(IOperation work, Function function) =>
        work.Says(Undoing) || CancellationBefore(work, function) is not null || (FollowsCommit(work, function) && !work.Says(Committing));

    /// <summary>What, earlier in the function, lets it go on after the token has fired.</summary>
    public static string? CancellationBefore(IOperation work, Function function) =>
        function.Body.Once(function, static (key, _) => key.Own(Statements, OutlivesCancellation))
            .Find(earlier => earlier.EndsBefore(work)) switch
        {
            null => null,
            ITryOperation => "a catch that takes a cancellation",
            _ => "a loop that the token stops",
        };

    /// <summary>Whether the rest of the request's pipeline has run, after which the client may be gone.</summary>
    public static bool FollowsRequest(IOperation work, Function function) =>
        function.Body.Once(function, static (key, _) => key.Own(Landmarks.Call, RunsPipeline)).Exists(step => step.EndsBefore(work));

    private static bool FollowsCommit(IOperation work, Function function) =>
        function.Body.Once(function, static (key, _) => key.Own(Landmarks.Call, static step => step.Says(Committing)))
            .Exists(commit => commit.EndsBefore(work) && work.Follows(commit, function));

    private static bool RunsPipeline(IOperation step) =>
        step is IInvocationOperation { TargetMethod: { MethodKind: MethodKind.DelegateInvoke } invoke }
        && (invoke.ContainingType.Is(Role.Pipeline) || step.Label().TrimStart('_') == "next");

    private static bool OutlivesCancellation(IOperation statement) => statement is ITryOperation attempt
        ? attempt.Catches.Any(static clause => clause.CanCatchCancellation() && FallsThrough(clause) && !RulesOutToken(clause))
            && attempt.Body.Descendants().Any(static step => step.Awaits() || step.Type.IsToken())
        : Loops.StopsOnToken((ILoopOperation)statement);

    private static bool FallsThrough(ICatchClauseOperation clause) =>
        !clause.Handler.Operations.Any(last => last.Kind is OperationKind.Return or OperationKind.Throw or OperationKind.Branch);

    private static bool RulesOutToken(ICatchClauseOperation clause) =>
        clause.Filter.DescendantsAndSelf().Any(test =>
            test is IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } && Loops.TestsToken(test));
}
