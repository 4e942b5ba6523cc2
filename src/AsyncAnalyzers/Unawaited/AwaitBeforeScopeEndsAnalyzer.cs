using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Unawaited;

/// <summary>ASYNC502: a task is returned from a scope that it still needs.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AwaitBeforeScopeEndsAnalyzer() : AsyncRule(Rules.AwaitBeforeScopeEnds, Landmarks.Task)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        if (!operation.Type.IsTaskLike()) return null;
        if (operation is IInvocationOperation start && start.Parent is IArgumentOperation or IConversionOperation
            && EscapingTasks.GatheredPastItsScope(start, project) is { } resource)
        {
            return new Finding(start.Syntax, $"'{resource}' is disposed while it runs");
        }

        if (operation.Parent is not { Kind: OperationKind.Return } exit) return null;
        if (Function.SymbolAround(exit, member) is not { IsAsync: false } method || !method.ReturnType.IsTaskLike()) return null;
        if (operation is ILocalReferenceOperation held && EscapingTasks.DisposedByHand(held, project) is { } disposed)
        {
            return new Finding(operation.Syntax, $"'{disposed}' is disposed while it runs");
        }

        return HasScope(exit) ? Check(operation, exit, Function.Around(exit, project)) : null;
    }

    private static Finding? Check(IOperation task, IOperation operation, Function function)
    {
        var needed = UsingScope.Around(operation, function)
            .FirstOrDefault(scope => ResourceUse.IsGuard(scope, function.Body) || ResourceUse.Reaches(scope, task, function.Body));
        var reason = needed is not null
            ? $"'{needed.Local?.Name ?? needed.Value.Label()}' is disposed while it runs"
            : operation.ProtectingTries().Select(WhatItMisses).FirstOrDefault(miss => miss is not null);
        return reason is null || IsFinished(task, operation, function.Body)
            ? null
            : new Finding(task.Syntax, reason) { IsSuggestion = needed is null && HelperHasSameCatches(task, operation, function) };
    }

    private static bool HasScope(IOperation statement)
    {
        foreach (var (child, parent) in statement.Ancestry())
        {
            if (parent.IsFunction()) break;
            if (parent.Kind is OperationKind.Using or OperationKind.Try
                || (parent is IBlockOperation block && block.Locals.Any(static local => local.IsUsing)))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsFinished(IOperation task, IOperation at, Body body) => task.Bare() switch
    {
        IConditionalOperation { WhenFalse: { } otherwise } choice =>
            IsFinished(choice.WhenTrue, at, body) && IsFinished(otherwise, at, body),
        IObjectCreationOperation { Arguments: [{ Parameter.Name: "task" } wrapped] } => IsFinished(wrapped.Value, at, body),
        var other => other is IDefaultValueOperation || other.IsNull() || IsStored(other)
            || Completion.IsKnown(body.Resolve(other), at, body) || Completion.IsKnown(other, at, body),
    };

    /// <summary>A task that a member holds was not started here; the scope only guards the look-up, as a lock does.</summary>
    private static bool IsStored(IOperation task) =>
        task is IMemberReferenceOperation { Instance: null or IInstanceReferenceOperation or IMemberReferenceOperation }
            or IAssignmentOperation { Target: IMemberReferenceOperation }
        || (task.Variable()?.IsMember(Known.TaskCompletionSource, "Task") == true && task.Enclosing<IUsingOperation>() is null
            && task.Enclosing<ITryOperation>() is not null);

    private static string? WhatItMisses(ITryOperation attempt) =>
        attempt.Finally is { } cleanUp && !cleanUp.Operations.All(RestoresThreadState) ? "the finally block runs before it ends"
        : attempt.Catches.Any(clause => !PassesFailureOn(clause)) ? "the catch clause never sees it fail"
        : null;

    private static bool PassesFailureOn(ICatchClauseOperation clause) => clause.Handler.Operations is [var only] && only switch
    {
        IThrowOperation rethrow => rethrow.Exception is null,
        IReturnOperation { ReturnedValue: { } failed } =>
            failed.DescendantsAndSelf().Any(part =>
                part is IInvocationOperation { TargetMethod: { Name: "FromException" or "FromCanceled" } method }
                && method.ContainingType.IsTaskLike()),
        _ => false,
    };

    private static bool RestoresThreadState(IOperation statement) => statement switch
    {
        IBlockOperation block => block.Operations.All(RestoresThreadState),
        IConditionalOperation choice =>
            RestoresThreadState(choice.WhenTrue) && (choice.WhenFalse is null || RestoresThreadState(choice.WhenFalse)),
        IExpressionStatementOperation { Operation: IInvocationOperation { TargetMethod: var method } } =>
            method.Name is "SetSynchronizationContext" or "RestoreFlow" or "Undo" or "ReleaseMutex"
            || (method.Name.HasPrefix("Exit") && method.IsUnder(Known.Threading)),
        IExpressionStatementOperation { Operation: var change } =>
            ((change as IAssignmentOperation)?.Target ?? (change as IIncrementOrDecrementOperation)?.Target).Variable() is { } state
            && (state.HasAttribute(Known.ThreadStatic)
                || state.ContainingType?.Name is "Thread" or "CultureInfo" or "ThreadLocal" or "AsyncLocal" or "Activity"),
        _ => false,
    };

    /// <summary>The catch is then there for a synchronous throw, and the helper's own takes the rest.</summary>
    private static bool HelperHasSameCatches(IOperation task, IOperation exit, Function function)
    {
        var tries = exit.ProtectingTries().ToList();
        var helper = task.DescendantsAndSelf().OfType<IInvocationOperation>().FirstOrDefault(call =>
            call.TargetMethod.IsAsync && call.Type.IsTaskLike());
        var code = helper is null ? null : function.Body.DeclarationOf(helper.TargetMethod)
            ?? function.Project.FunctionOf(helper.TargetMethod, helper)?.Node;
        var caught = code.Descendants().OfType<ICatchClauseOperation>().Select(clause => clause.ExceptionType).ToList();
        return tries.TrueForAll(attempt =>
            attempt.Finally is null && attempt.Catches.All(clause => caught.Exists(type => type.Name == clause.ExceptionType.Name)));
    }
}
