using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Tasks;

/// <summary>How long a lambda or method group may go on running.</summary>
internal static class DelegateLifetime
{
    /// <summary>Whether the delegate may still run after the function that made it has returned.</summary>
    public static bool OutlivesMaker(IOperation target, Body body, bool throughLocal = true)
    {
        if (target.InitializedLocal() is { } local)
        {
            return !throughLocal
                || body.Variables.ReferencesTo(local).Any(use =>
                    use.NextCall() is { } call
                        ? TaskFate.IsLetGo(call, body) || call.IsCleanUp()
                        : OutlivesMaker(use, body, throughLocal: false));
        }

        if (target.Callee() is not { TargetMethod: var callee } host) return true;
        if (Delegates.RunsOverElements(callee)) return TaskFate.IsLetGo(host, body);
        if (Delegates.KeepsArguments(callee)) return true;
        if (host.Type.IsAwaitableTask()) return TaskFate.IsLetGo(host, body);

        // A method that gives no task cannot have waited for asynchronous work.
        return target is IAnonymousFunctionOperation lambda && Function.IsAsynchronous(lambda.Symbol)
            && !callee.ContainingType.Is(Known.Parallel) && !host.Type.IsAsyncSequence();
    }
}
