using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Unawaited;

/// <summary>Work that its starter must not wait for.</summary>
internal static class BackgroundWork
{
    private const int MostCallsDeep = 2;

    /// <summary>
    /// Synchronous code hands work to another thread so as not to be held up, and work that never ends would hang any code.
    /// </summary>
    public static bool MustNotBeAwaited(IInvocationOperation start, Function starter) =>
        (start.StartsWork() && !starter.IsAsyncOrReturnsTask && !starter.IsTopLevel) || RunsUntilStopped(start, starter.Project);

    private static bool RunsUntilStopped(IInvocationOperation start, ProjectFacts project) =>
        (start.Arguments.OfType(Known.TaskCreationOptions)?.Value.Number() & (int)TaskCreationOptions.LongRunning) > 0
        || Loops(start.StartsWork() ? start.Descendants() : [start], project, 0);

    private static bool Loops(IEnumerable<IOperation> code, ProjectFacts project, int depth) => code.Any(operation => operation switch
    {
        IWhileLoopOperation { Condition: { } condition } loop =>
            condition.IsConstant(true) ? !CanLeave(loop) : condition.DescendantsAndSelf().Any(IsStopSignal),
        IForLoopOperation { Condition: null } loop => !CanLeave(loop),
        _ => depth < MostCallsDeep
            && operation.NamedMethod() is { } method
            && project.FunctionOf(method, operation) is { } callee && Loops(callee.Operations, project, depth + 1),
    });

    /// <summary>Whether the loop has a way out that does not hang on a token.</summary>
    private static bool CanLeave(ILoopOperation loop) => loop.WithoutNestedFunctions().Any(exit =>
        (exit.Kind == OperationKind.Return || (exit is IBranchOperation jump && jump.Target.Same(loop.ExitLabel)))
        && exit.Enclosing<ICatchClauseOperation>() is null
        && exit.Enclosing<IConditionalOperation>()?.Condition.DescendantsAndSelf().Any(IsStopSignal) != true);

    private static bool IsStopSignal(IOperation test) =>
        test.Variable()?.Name == "IsCancellationRequested"
        || test is IInvocationOperation { TargetMethod.Name: "WaitForNextTickAsync" or "WaitToReadAsync" };
}
