using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Tokens;

/// <summary>Calls that their own function shows to be steps which must run, though the token has fired.</summary>
internal static class RequiredSteps
{
    private static readonly string[] Undoing = ["Rollback", "RollBack", "Release", "Unlock", "Cleanup", "CleanUp"];
    private static readonly string[] Committing = ["Commit", "SaveChanges"];

    public static bool Include(IOperation work, Function function) =>
        work.Says(Undoing) || CancellationBefore(work, function) is not null || (FollowsCommit(work, function) && !work.Says(Committing));

    /// <summary>What, earlier in the function, lets it go on after the token has fired.</summary>
    public static string? CancellationBefore(IOperation work, Function function) =>
        function.Body.Once(function, static (key, _) => OutlivedIn(key)).Find(earlier => earlier.Statement.EndsBefore(work)).Description;

    /// <summary>Whether the rest of the request's pipeline has run, after which the client may be gone.</summary>
    public static bool FollowsRequest(IOperation work, Function function) => function.Operations.Any(step =>
        step.EndsBefore(work) && step is IInvocationOperation { TargetMethod: { MethodKind: MethodKind.DelegateInvoke } invoke }
        && (invoke.ContainingType.Is(Role.Pipeline) || step.Label().TrimStart('_') == "next"));

    private static bool FollowsCommit(IOperation work, Function function) =>
        function.Body.Once(function, static (key, _) => key.Operations.FindAll(step => step.Says(Committing)))
            .Exists(commit => commit.EndsBefore(work) && work.Follows(commit, function));

    private static List<(IOperation Statement, string Description)> OutlivedIn(Function function) =>
    [
        .. from step in function.Operations
           let description = OutlivedCancellation(step)
           where description is not null
           select (step, description),
    ];

    private static string? OutlivedCancellation(IOperation statement) => statement switch
    {
        ITryOperation attempt
            when attempt.Catches.Any(clause => clause.CanCatchCancellation() && FallsThrough(clause) && !RulesOutToken(clause))
            && attempt.Body.Descendants().Any(step => step.Awaits() || step.Type.IsToken()) => "a catch that takes a cancellation",
        ILoopOperation loop when Loops.StopsOnToken(loop) => "a loop that the token stops",
        _ => null,
    };

    private static bool FallsThrough(ICatchClauseOperation clause) =>
        !clause.Handler.Operations.Any(last => last.Kind is OperationKind.Return or OperationKind.Throw or OperationKind.Branch);

    private static bool RulesOutToken(ICatchClauseOperation clause) =>
        clause.Filter.DescendantsAndSelf().Any(test =>
            test is IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } && Loops.TestsToken(test));
}
