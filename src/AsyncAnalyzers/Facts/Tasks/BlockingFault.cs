using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Tasks;

/// <summary>Which blocking waits are faults, and which the author could not avoid.</summary>
internal static class BlockingFault
{
    /// <summary>Whether this wait is a fault: ASYNC301's in asynchronous code, ASYNC302's elsewhere.</summary>
    public static bool IsFaultIn(this BlockingWait wait, Function function)
    {
        if (!function.IsAsyncOrReturnsTask && (function.Project.IsTest || Conventions.IsEntryPoint(function))) return false;
        return wait.Blocks(function) && !IsUnavoidable(wait, function);
    }

    /// <summary>Whether the thread may really be held here, whatever the function's shape.</summary>
    public static bool Blocks(this BlockingWait wait, Function function) =>
        !BlockingWait.IsPoll(wait.Operation) && !AsyncFlag.MayBeOffAt(wait.Operation, function) && !Completion.IsKnown(wait, function.Body)
        && !ValueTaskUses.IsRepeated(wait.Operation, function.Body)
        && !IsReportedAsRerun(wait, function);

    /// <summary>Whether <c>GetAwaiter().GetResult()</c> is all that the author can write at this place.</summary>
    public static bool IsAcceptedForm(IOperation place, IOperation? task, Function function) =>
        IsTwinOf(task, function) || AwaitBarrier.Bars(place, function) || !AsyncAbility.CanBeAsync(function);

    /// <summary>Whether the function is the deliberate synchronous face of the method that made the task.</summary>
    public static bool IsTwinOf(IOperation? task, Function function)
    {
        if (task is null || function.IsAsyncOrReturnsTask || function.Symbol is not { } method) return false;

        var origin = function.Body.Resolve(task.WithoutConfiguration());
        if (origin is IInvocationOperation { TargetMethod.Name: "AsTask", Instance: { } inner }) origin = inner;
        if (origin is IInvocationOperation run && run.Calls(Known.Task, "Run")
            && run.ArgumentAt(0).Lambda()?.Body.Operations.FirstOrDefault() is { } only)
        {
            return only.DescendantsAndSelf().Any(IsTwinCall);
        }

        return IsTwinCall(origin);

        bool IsTwinCall(IOperation operation) =>
            operation is IInvocationOperation { TargetMethod: var called } && called.Name == method.Name.Split('.')[^1] + "Async"
            && (method.IsExtension()
                || method.ContainingType.SelfAndAncestors()
                    .Any(type => type.OriginalDefinition.Same(called.ContainingType.OriginalDefinition)));
    }

    /// <summary>
    /// Whether the function is the body of a query or a parallel loop in asynchronous code, which could await the tasks together.
    /// </summary>
    public static bool IsBodyInAsyncCode(Function function) =>
        function.IsLambda && function.Node.Callee() is { TargetMethod: var host }
        && (Delegates.RunsOverElements(host) || host.ContainingType.Is(Known.Parallel))
        && function.SelfAndOuter().Any(outer => outer.IsAsyncOrReturnsTask);

    private static bool IsUnavoidable(BlockingWait wait, Function function) =>
        !wait.MayThrowUnfinished && (IsTwinOf(wait.Task, function)
            || (wait.Kind == WaitKind.GetResult && IsAcceptedForm(wait.Operation, wait.Task, function) && !IsBodyInAsyncCode(function)));

    private static bool IsReportedAsRerun(BlockingWait wait, Function function) =>
        LazyTasks.IsFromRerun(wait.Task, function.Body) && function.Project.Reports(Rules.StartTasksOnce, wait.Operation.Syntax.SyntaxTree);
}
