using AsyncAnalyzers.Facts.Context;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.SharedState;

/// <summary>ASYNC702: an <c>await</c> lies between the taking of a thread's lock and its release.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AwaitUnderThreadLockAnalyzer() : AsyncRule(Rules.AwaitUnderThreadLock, Landmarks.Await)
{
    internal override bool MayApplyTo(Outline member, ProjectFacts project) => member.Has(Landmarks.ThreadLock);

    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project) =>
        TakeBefore(operation, Function.Around(operation, project)) is { } take
            ? new Finding(operation.AwaitKeyword(), (ThreadLocks.LockOf(take)!.Symbols().FirstOrDefault() ?? member).Name)
            : null;

    /// <summary>The taking of a lock under which this is the first <c>await</c> that may change threads.</summary>
    internal static IOperation? TakeBefore(IOperation site, Function function) =>
        function.Body.Once(function, static (key, _) => key.Operations.Where(ThreadLocks.IsTakenBy)
            .Select(take => (Take: take, Await: FirstAwaitUnder(take, key))).ToList()).Find(held => held.Await == site).Take;

    private static IOperation? FirstAwaitUnder(IOperation take, Function function)
    {
        if (ThreadLocks.LockOf(take) is not { } held) return null;
        var takes = function.Operations.FindAll(step => ThreadLocks.IsTakenBy(step) && ThreadLocks.LockOf(step) == held);
        var releases = function.Operations.FindAll(step => ThreadLocks.IsReleasedBy(step) && ThreadLocks.LockOf(step) == held);

        // An await on the way to another attempt, or out after a failed one, comes to no release but through a take.
        return function.Operations.Where(site => site.Awaits() && take.EndsBefore(site) && MayChangeThread(site, function))
            .FirstOrDefault(site => AwaitSite.FirstResumption(site) is var resumption && resumption.Follows(take, function, releases)
                && releases.FindAll(ScopeOf(site).EndsBefore).After(resumption, function, takes).Any());
    }

    /// <summary>An <c>await using</c> declaration waits only when its block ends.</summary>
    private static IOperation ScopeOf(IOperation site) => site switch
    {
        IUsingDeclarationOperation => site.Parent!,
        IForEachLoopOperation loop => loop.Collection,
        _ => site,
    };

    private static bool MayChangeThread(IOperation site, Function function)
    {
        if (site is IAwaitOperation awaited && Completion.IsKnown(awaited.Operation, site, function.Body)) return false;
        var isOnUiThread = ContextNeeds.IsUiCode(function)
            && !function.SelfAndOuter().Any(outer => outer.IsLambda && outer.Node.Callee()?.StartsWork() == true);
        return !isOnUiThread || AwaitSite.Subjects(site).Any(subject =>
            subject.Bare() is IInvocationOperation configure && configure.IsConfigureAwait() && AwaitSite.DropsContext(configure));
    }
}
