using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Tasks;

/// <summary>Who else sees a task, and what they would make of its being cancelled.</summary>
internal static class TaskHolders
{
    private static readonly string[] Caching = ["GetOr", "AddOrUpdate", "TryAdd", "EnsureInitialized"];

    /// <summary>The value, and each mention of the locals that it is assigned to.</summary>
    public static IEnumerable<IOperation> Of(IOperation task, Function function)
    {
        var assignment = task.Consumer() is ISimpleAssignmentOperation store && store.Value == task.Whole() ? store : null;
        var local = task.InitializedLocal() ?? (assignment?.Target as ILocalReferenceOperation)?.Local;
        var reads = local is null ? [] : function.Body.Variables.ReferencesTo(local).Where(use => !use.IsWritten());
        return (assignment is null ? reads : reads.Append(assignment)).Prepend(task);
    }

    /// <summary>Whether the continuation takes nothing of its task but the result, so that it can be cancelled along with it.</summary>
    public static bool OnlyReadsResult(IInvocationOperation continuation) =>
        continuation.Calls(Known.Task, "ContinueWith") && continuation.Arguments is [var only, ..] && HasNoOtherToken(continuation)
        && only.Value.Lambda() is { Symbol.Parameters: [var task] } lambda && lambda.OnlyValue() is { } value
        && value.DescendantsAndSelf().Where(part => part.Variable().Same(task)).ToList() is [_, ..] uses
        && uses.All(use => BlockingWait.Match(use.Parent!) is { Kind: WaitKind.Result });

    /// <summary>Whether the task is kept for other callers too.</summary>
    public static bool IsShared(IOperation work, Function function) =>
        function.SelfAndOuter().Any(IsCacheFactory) || (work.Type.IsTaskLike() && Of(work, function).Any(IsStored));

    public static bool IsRaced(IOperation work, Function function) =>
        Of(work, function).Any(task => task.Callee()?.TargetMethod.Name is "WhenAny" or "WaitAny");

    /// <summary>Whether the function's task is what a cache keeps, and not its result.</summary>
    private static bool IsCacheFactory(Function function) => function.IsLambda && function.Node.Host() switch
    {
        IInvocationOperation cache =>
            cache.Says(Caching) && cache.Type.IsTaskLike() && cache.TargetMethod.OriginalDefinition.ReturnType is ITypeParameterSymbol,
        var other => other?.Type?.Name.HasSuffix("Lazy") == true,
    };

    private static bool IsStored(IOperation task) =>
        task.IsStoredInMember()
        || (task.Callee() is { } store && (store.Says(Caching) || store.TargetMethod.Name is "Set" or "Add")
            && store.Receiver()?.Bare() is not ILocalReferenceOperation);

    private static bool HasNoOtherToken(IInvocationOperation continuation) => continuation.Arguments switch
    {
        [_] => true,
        [_, var own] => own.Value.Type.IsToken() && AccessPath.Of(own.Value) is { } token
            && AccessPath.Of((continuation.Instance as IInvocationOperation)?.Arguments.OfType(Known.Token)?.Value) == token,
        _ => false,
    };
}
