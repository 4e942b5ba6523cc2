using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Unawaited;

/// <summary>Dropped tasks whose loss the code shows to be meant, or to cost little.</summary>
internal static class MeantDrops
{
    private static readonly string[] DiscardWords =
        ["unawaited", "unused", "ignore", "discard", "forget", "dummy", "nowait", "notawait", "background"];

    public static bool Include(IInvocationOperation call, IOperation holder, ProjectFacts project) =>
        IsNamedAsDiscard(holder) || (call.StartsWork() && StatedIntent.IsBackground(call))
        || GuardedMethods.Contains(call.TargetMethod, project)
        || (Function.Around(holder, project) is { IsAsyncOrReturnsTask: false } function && IsNotice(call, function));

    private static bool IsNamedAsDiscard(IOperation holder) =>
        holder is IVariableDeclaratorOperation { Symbol.Name: var name }
        && DiscardWords.Any(word => name.IndexOf(word, StringComparison.OrdinalIgnoreCase) >= 0);

    /// <summary>A script call without a result, a setter's callback, a log line, or what a factory hangs on its product.</summary>
    private static bool IsNotice(IInvocationOperation call, Function function) =>
        call.TargetMethod.Is(Role.ScriptNotice)
        || (function.Symbol?.MethodKind == MethodKind.PropertySet && call.TargetMethod.ContainingType.Is(Role.ChangeCallback))
        || (call.TargetMethod.Name.StartsWithWord("Log") && call.TargetMethod.ContainingType.Name.Contains("Logg"))
        || (call.Calls(Known.Task, "ContinueWith") && function.Symbol is { ReturnsVoid: false });
}
