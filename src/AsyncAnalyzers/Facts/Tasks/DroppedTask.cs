namespace AsyncAnalyzers.Facts;

/// <summary>A call whose task nothing observes.</summary>
internal static class DroppedTask
{
    /// <summary>The statement or declarator that the value ends in.</summary>
    public static IOperation? HolderOf(IOperation value) => value.Consumer() switch
    {
        { Kind: OperationKind.ExpressionStatement } statement => statement,
        { Kind: OperationKind.VariableInitializer } initializer => initializer.Parent,
        _ => null,
    };

    /// <summary>The call whose task this statement or declarator throws away.</summary>
    public static IInvocationOperation? In(IOperation holder, ProjectFacts project)
    {
        var value = holder is IExpressionStatementOperation statement
            ? statement.Operation
            : (holder as IVariableDeclaratorOperation)?.Initializer?.Value.Bare();
        if (value?.LastAccess() is not IInvocationOperation { Type: { SpecialType: SpecialType.None } type } outermost) return null;
        if (!type.IsAwaitableTask() && !(holder is IExpressionStatementOperation && IsOtherAwaitable(outermost, type, project)))
        {
            return null;
        }

        var function = Function.Around(holder, project);
        if (holder is IVariableDeclaratorOperation { Symbol: var local } && !IsNeverRead(local, function.Body)) return null;

        var task = outermost.WithoutConfiguration();
        if (task is IInvocationOperation call) return IsExcused(call, function) ? null : call;

        // 'task.ConfigureAwait(false);' does nothing at all.
        return holder is IExpressionStatementOperation && !Pragmas.Disable(outermost.Syntax, ["CS4014"]) ? outermost : null;
    }

    private static bool IsOtherAwaitable(IInvocationOperation call, ITypeSymbol type, ProjectFacts project) =>
        project.Once(type.OriginalDefinition, static (key, _) => key.HasAwaiter()) && !type.Same(call.Receiver()?.Type)
        && !type.IsUnder("System.Linq");

    /// <summary>A local named <c>_</c> is how C# 6 and many authors spell a discard.</summary>
    private static bool IsNeverRead(ILocalSymbol local, Body body) =>
        !local.IsUsing && local.Name.Trim('_').Length > 0
        && body.Variables.ReferencesTo(local).All(use => use.Parent is ISimpleAssignmentOperation assignment && assignment.Target == use);

    private static bool IsExcused(IInvocationOperation call, Function function) =>
        HandsBackTask(call) || Completion.IsMadeComplete(call) || ObservesOutcome(call, function.Body)
        || IsGuardedWork(call, function.Project)
        || (!function.ReturnsTask && UserInterface.IsPost(call)) || NestedTask.IsLost(call, function.Project)
        || function.Settings.Excludes(Rules.AwaitTheTask, call.TargetMethod) || Pragmas.Disable(call.Syntax, ["CS4014"]);

    /// <summary>Whether the task existed before the call: the method is generic in its result, and starts nothing.</summary>
    public static bool HandsBackTask(IInvocationOperation call) =>
        call.TargetMethod is { MethodKind: not MethodKind.DelegateInvoke, OriginalDefinition.ReturnType: ITypeParameterSymbol }
        && (call.TargetMethod.IsUnder("System.Collections") || call.TargetMethod.IsUnder("System.Linq")
            || !call.IsGivenAsyncWork());

    private static bool ObservesOutcome(IInvocationOperation call, Body body)
    {
        if (!call.Calls(Known.Task, "ContinueWith")) return false;

        const int OnlyOnFaulted = (int)TaskContinuationOptions.OnlyOnFaulted;
        const int NotOnRanToCompletion = (int)TaskContinuationOptions.NotOnRanToCompletion;
        if (call.Arguments.OfType(Known.TaskContinuationOptions)?.Value.Number() is { } options
            && (options & OnlyOnFaulted) is OnlyOnFaulted or NotOnRanToCompletion)
        {
            return true;
        }

        // A method that was written to take the antecedent is trusted to read it.
        return call.ArgumentAt(0).Lambda() is not { Symbol.Parameters: [var antecedent, ..] }
            || body.Variables.ReferencesTo(antecedent).Any(use =>
                use.Parent.Variable()?.Name is not ("Id" or "AsyncState") && use.NextCall()?.TargetMethod.Name != "Dispose");
    }

    private static bool IsGuardedWork(IInvocationOperation call, ProjectFacts project) =>
        call.StartsWork() && call.ArgumentAt(0)?.DelegateTarget() is { } work && AsyncVoidRole.CodeOf(work, project)?.Block is { } block
        && block.WithoutNestedFunctions().Any(part => part.Kind == OperationKind.Try) && block.Operations.All(IsGuardedStatement);

    private static bool IsGuardedStatement(IOperation statement) => statement switch
    {
        ITryOperation attempt => attempt.Catches.Any(Catches.IsCatchAll),
        IBlockOperation block => block.Operations.All(IsGuardedStatement),
        ILoopOperation loop =>
            IsGuardedStatement(loop.Body)
            && !loop.ChildOperations.Any(part =>
                part != loop.Body && part.DescendantsAndSelf().Any(inner => inner is IInvocationOperation or IAwaitOperation)),
        _ => statement is IReturnOperation { ReturnedValue: null } or ILocalFunctionOperation,
    };
}
