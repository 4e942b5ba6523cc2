using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Safety.Summaries;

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

    public static string? Sharing(IOperation work, Function function) =>
        function.SelfAndOuter().Any(IsCacheFactory) || (work.Type.IsTaskLike() && Of(work, function).Any(IsStored))
            ? "the task is cached, so one caller's cancellation would fail it for all"
            : null;

    public static string? Mistaking(IOperation work, Function function) =>
        !work.Type.IsAwaitableTask() ? null : Of(work, function).FirstOf(task => task switch
        {
            _ when task.Callee()?.TargetMethod.Name is "WhenAny" or "WaitAny" => "WhenAny would take a cancellation for the end of the task",
            _ when task.NextCall() is { } next && next.Calls(Known.Task, "ContinueWith") && !(task == work && TokenArgument.OnlyReadsResult(next)) =>
                "its continuation would take a cancellation for something else",
            _ when task.Consumer() is { } taker && BlockingWait.Match(taker) is { Aggregates: true } =>
                "the wait would turn a cancellation into an AggregateException",
            _ => null,
        });

    /// <summary>Whether the function's task is what a cache keeps, and not its result.</summary>
    private static bool IsCacheFactory(Function function) => function.IsLambda && function.Node.Host() switch
    {
        IInvocationOperation cache =>
            cache.Says(Caching) && cache.Type.IsTaskLike() && cache.TargetMethod.OriginalDefinition.ReturnType is ITypeParameterSymbol,
        var other => other?.Type?.Name.HasSuffix("Lazy") == true,
    };

    private static bool IsStored(IOperation task) =>
        task.Consumer() is IAssignmentOperation { Target: IMemberReferenceOperation { Instance: not ILocalReferenceOperation } }
        || (task.Callee() is { } store && (store.Says(Caching) || store.TargetMethod.Name is "Set" or "Add")
            && store.Receiver()?.Bare() is not ILocalReferenceOperation);
}
