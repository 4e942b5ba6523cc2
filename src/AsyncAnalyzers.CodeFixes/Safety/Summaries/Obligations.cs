using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tokens;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Safety.Summaries;

/// <summary>Steps that a function must take, and that a cancellation would skip.</summary>
internal sealed class Obligations
{
    private static readonly string[] Releasing =
    [
        "Release", "Exit", "Unlock", "Dispose", "Close", "Return", "Unsubscribe", "Unregister", "Resume", "Decrement", "End", "Rollback",
        "RollBack", "Disconnect", "Cleanup", "CleanUp", "Undo", "Restore", "Revert", "Compensate", "Refund", "Abandon", "Abort", "Free",
    ];

    /// <summary>These undo something only where the same object was used before.</summary>
    private static readonly string[] Reverting = ["Remove", "TryRemove", "Delete", "Stop", "Pop", "Clear",
        "Hide", "Enable", "Reset", "Leave"];

    private static readonly string[] Committing = ["Commit", "SaveChanges", "Charge", "Debit", "Withdraw", "Dequeue", "TryDequeue"];

    private readonly SolutionCode code;
    private readonly Trace commits;
    private readonly Dictionary<Function, List<IOperation>> candidates = [];

    private Obligations(SolutionCode code)
    {
        this.code = code;
        commits = code.Below(step => step.Says(Committing) && IsCommit(step) ? step.Quoted() : null);
    }

    public static Obligations Of(SolutionCode code) => code.Part(static owner => new Obligations(owner));

    public static bool IsRelease(IOperation step) => step.Says(Releasing);

    /// <summary>A release, a signal or an undo that an exception from the work would skip.</summary>
    public string? SkippedAfter(IOperation work, Function function)
    {
        var tries = work.ProtectingTries().ToList();
        if (tries.Any(attempt => attempt.Catches.Any(Catches.CanCatchCancellation))) return null;
        var undo = tries.SelectMany(attempt => attempt.Catches).SelectMany(clause => clause.Handler.WithoutNestedFunctions())
            .FirstOrDefault(step => IsRelease(step) || step.Says(Reverting));
        if (undo is not null) return $"a cancellation would go past the catch that calls {undo.Quoted()}";

        var owed = CandidatesIn(function).Where(step =>
            work.EndsBefore(step) && !tries.Any(attempt => attempt.Finally?.Encloses(step) == true))
            .Where(step => IsOwed(step, work, function)).ToList().After(work, function).FirstOrDefault();
        return owed is null ? null : $"a cancellation would skip {(owed is IInvocationOperation ? "" : "the reset of ")}{owed.Quoted()}";
    }

    /// <summary>Why the work is itself a step that has to run.</summary>
    public string? ReasonToRun(IOperation work, Function function)
    {
        if ((work.IsCleanUp() && !TokenChain.IsRetry(work, function)) || IsRecovery(work, function) || IsRelease(work))
        {
            return $"{work.Quoted()} is clean-up, which must run after a cancellation too";
        }

        return RequiredSteps.CancellationBefore(work, function) is { } outlived
            ? $"{work.Quoted()} comes after {outlived}, and must run though the token has fired"
            : CommitBefore(work, function) is { } commit ? $"{work.Quoted()} comes after {commit}, whose change is made by then" : null;
    }

    private static bool IsCommit(IOperation step) =>
        step is IInvocationOperation call && (!call.TargetMethod.IsUnder(Known.Collections) || call.Instance is IMemberReferenceOperation);

    private static ISymbol? SubjectOf(IOperation step) => step is IInvocationOperation call
        ? (call.Receiver() ?? call.ArgumentAt(0))?.Source().Variable() ?? call.TargetMethod.ContainingType
        : step.Variable() ?? (step as IEventReferenceOperation)?.Event;

    private static bool IsStateChange(IOperation step) =>
        (step is IMemberReferenceOperation && step.IsWritten() && step.Parent?.Parent is not IObjectOrCollectionInitializerOperation)
        || step is IEventReferenceOperation { Parent: IEventAssignmentOperation };

    private List<IOperation> CandidatesIn(Function function) =>
        candidates.TryGetValue(function, out var known) ? known : candidates[function] =
    [
        .. function.Operations.Where(step =>
            IsStateChange(step) || (step is IInvocationOperation call && !call.TargetMethod.IsUnder(Known.Diagnostics)
            && (IsRelease(step) || step.Says(Reverting) || IsSignal(call) || commits.In(step) is not null))),
    ];

    private bool IsSignal(IInvocationOperation call) =>
        call.TargetMethod.MethodKind != MethodKind.DelegateInvoke && Gates.Of(code).Signals.In(call) is not null;

    private bool IsOwed(IOperation step, IOperation work, Function function)
    {
        var subject = SubjectOf(step);
        var touches = function.Operations.Where(
            other => (IsStateChange(other) || other is IInvocationOperation) && SubjectOf(other).Same(subject)).ToList();
        var wasUsed = touches.Any(other => other.EndsBefore(work) && other.Parent?.Encloses(work) != true
            && (step is IInvocationOperation || IsStateChange(other)));
        if (step is not IInvocationOperation call) return wasUsed && !StoresNews(step, work, function);
        if (subject is ILocalSymbol { IsUsing: true }) return IsSignal(call);
        if (!IsRelease(step)) return IsSignal(call) || (wasUsed && step.Says(Reverting));

        // What is first taken by the work, or after it, is not yet held when the work throws.
        var isMadeBefore = subject is ILocalSymbol local && function.Body.Variables.DeclaratorOf(local)?.EndsBefore(work) == true;
        return wasUsed || isMadeBefore || (subject is not ILocalSymbol && !touches.Any(other => other.EndsBefore(step)));
    }

    private string? CommitBefore(IOperation work, Function function) =>
        CandidatesIn(function).Where(step => step is IInvocationOperation && step.EndsBefore(work) && commits.In(step) is not null)
            .FirstOrDefault(step => work.Follows(step, function))?.Quoted();

    /// <summary>
    /// In a <c>catch</c>, a pause, another attempt and a fallback's value are ordinary work, and all else mends the failure.
    /// </summary>
    private static bool IsRecovery(IOperation work, Function function) =>
        work.Enclosing<ICatchClauseOperation>() is not null && !Loops.IsPause(work) && !TokenChain.IsRetry(work, function)
        && (work.WithConfiguration().Consumer() as IAwaitOperation ?? work).IsUnusedOrDiscarded();

    /// <summary>Whether the member gets a result or a message, and not a fixed value or one that it had before the work.</summary>
    private static bool StoresNews(IOperation target, IOperation work, Function function) =>
        target.Parent is ISimpleAssignmentOperation { Value: var value } && function.Body.Resolve(value) switch
        {
            { ConstantValue.Value: string } => target.Enclosing<IConditionalOperation>()?.Encloses(work) == false,
            var news => !news.EndsBefore(work) && news is IAwaitOperation or IInvocationOperation or IInterpolatedStringOperation,
        };
}
