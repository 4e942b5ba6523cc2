using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Tasks;

/// <summary>How a function takes a semaphore and gives it back.</summary>
internal static class GateUse
{
    /// <summary>The releases of the same gate that a <c>finally</c> makes even where this wait has failed.</summary>
    public static IEnumerable<IInvocationOperation> FinalReleases(IInvocationOperation wait) =>
        wait.ProtectingTries().SelectMany(attempt => Releases(wait, attempt.Finally.Descendants()));

    public static IEnumerable<IInvocationOperation> Releases(IInvocationOperation wait, IEnumerable<IOperation> steps) =>
        AccessPath.Of(wait.Instance) is not { } gate ? [] : steps.OfType<IInvocationOperation>()
            .Where(release => release.TargetMethod.Name.HasPrefix("Release") && AccessPath.Of(release.Instance) == gate);

    /// <summary>Whether the code waits for a semaphore or an asynchronous lock, and so may be keeping others out.</summary>
    public static bool IsIn(IEnumerable<IOperation> steps) => steps.Any(step => step is IInvocationOperation call
        && (call.TargetMethod.Name is "LockAsync" or "AcquireAsync" || call.TargetMethod.ContainingType.Is(Role.Semaphore)));
}
