using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.SharedState;

/// <summary>ASYNC701: a semaphore is released though its wait may have failed.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ReleaseWhatWasTakenAnalyzer() : AsyncRule(Rules.ReleaseWhatWasTaken, Landmarks.SemaphoreWait)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        var wait = (IInvocationOperation)operation;
        if (!IsTimed(wait) && !HasLiveToken(wait)) return null;
        var remedy = LosesAnswer(wait, Function.Around(wait, project)) ? "test its answer"
            : UntestedReleaseOf(wait) is not null ? "wait before the try"
            : null;
        return remedy is null ? null : new Finding(wait.NameSyntax(), wait.Instance!.Label(), remedy);
    }

    /// <summary>The release that a <c>finally</c> around the wait makes without asking whether the semaphore was taken.</summary>
    internal static IInvocationOperation? UntestedReleaseOf(IInvocationOperation wait) => GateUse.FinalReleases(wait)
        .FirstOrDefault(release =>
            (release.Enclosing<IConditionalOperation>() ?? (IOperation?)release.Enclosing<ILoopOperation>())?.Encloses(wait) != false);

    /// <summary>Whether a timed wait's answer is dropped before a release. One that only drains a signal to set it again is not.</summary>
    internal static bool LosesAnswer(IInvocationOperation wait, Function function)
    {
        var answer = wait.Type.IsTask() ? wait.Awaiter() : (IOperation)wait;
        if (!IsTimed(wait) || answer?.IsUnusedOrDiscarded() != true) return false;
        var next = wait.Enclosing<IBlockOperation>()?.Operations.FirstOrDefault(wait.EndsBefore);
        return GateUse.Releases(wait, function.Operations).Where(release => wait.EndsBefore(release) && release.Parent != next
            && release.Enclosing<IConditionalOperation>()?.Encloses(wait) != false).ToList().After(wait, function).Any();
    }

    private static bool IsTimed(IInvocationOperation wait) =>
        wait.Arguments.Any(argument => BlockingWait.IsTimeout(argument) && !BlockingWait.IsEndless(argument.Value));

    private static bool HasLiveToken(IInvocationOperation wait) => wait.Arguments.OfType(Known.Token)?.Value.IsEmptyToken() == false;
}
