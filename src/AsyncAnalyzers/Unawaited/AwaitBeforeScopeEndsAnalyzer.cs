namespace AsyncAnalyzers.Unawaited;

/// <summary>ASYNC502: a task is returned from a scope that it still needs.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AwaitBeforeScopeEndsAnalyzer() : AsyncRule(Rules.AwaitBeforeScopeEnds, OperationKind.Return)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        if (((IReturnOperation)operation).ReturnedValue is not { } task || !task.Type.IsTaskLike() || Function.SymbolAround(operation, member) is not { IsAsync: false } method) return null;
        if (!method.ReturnType.IsTaskLike() || !HasScope(operation)) return null;

        var function = Function.Around(operation, project);
        var reason = UsingScope.Around(operation, function).FirstOrDefault(scope => Needs(task, scope, function.Body)) is { } needed
            ? $"'{needed.Local?.Name ?? needed.Value.Label()}' is disposed while it runs"
            : operation.ProtectingTries().Select(WhatItMisses).FirstOrDefault(miss => miss is not null);
        return reason is null || IsFinished(task, operation, function.Body) ? null : new Finding(task.Syntax, reason);
    }

    private static bool HasScope(IOperation statement)
    {
        foreach (var (child, parent) in statement.Ancestry())
        {
            if (parent.IsFunction()) break;
            if (parent.Kind is OperationKind.Using or OperationKind.Try || (parent is IBlockOperation block && block.Locals.Any(static local => local.IsUsing))) return true;
        }

        return false;
    }

    private static bool IsFinished(IOperation task, IOperation at, Body body) =>
        task.IsNull() || task.Bare() is IDefaultValueOperation || Completion.IsKnown(body.Resolve(task), at, body) || Completion.IsKnown(task, at, body)
        || (task.Bare() is IObjectCreationOperation { Arguments: [var wrapped] } && Completion.IsKnown(wrapped.Value, at, body))
        || IsStored(task);

    /// <summary>A task that a field holds was not started here for the caller; the scope guards the look-up, as a lock does.</summary>
    private static bool IsStored(IOperation task) =>
        task.Bare() is IMemberReferenceOperation { Instance: null or IInstanceReferenceOperation or IMemberReferenceOperation } or IAssignmentOperation { Target: IMemberReferenceOperation };

    private static bool Needs(IOperation task, UsingScope scope, Body body)
    {
        if (scope.Type.Is(Known.TransactionScope)) return true;
        if ((scope.Local ?? scope.Value.Bare().Variable()) is not { } resource) return false;

        var seen = new HashSet<ISymbol>(Symbols.Comparer);
        var pending = new Stack<IOperation>([task]);
        while (pending.Count > 0)
        {
            var part = pending.Pop();
            if (part.Variable().Same(resource)) return true;
            if (part != task && IsPlainData(part) && part.Enclosing<IAnonymousFunctionOperation>() == task.Enclosing<IAnonymousFunctionOperation>()) continue;

            var inputs = part is ILocalReferenceOperation local ? (seen.Add(local.Local) ? body.Variables.ValuesOf(local.Local) : []) : part.ChildOperations;
            foreach (var input in inputs) pending.Push(input);
        }

        return false;
    }

    /// <summary>A string, a number or a list that was read from the resource does not keep it in use.</summary>
    private static bool IsPlainData(IOperation value) =>
        value.Kind is OperationKind.Invocation or OperationKind.PropertyReference or OperationKind.LocalReference && value.Type is { } type
        && (type is IArrayTypeSymbol array ? IsPrimitive(array.ElementType) : IsPrimitive(type) || (type.Is(Known.List) && !((INamedTypeSymbol)type).TypeArguments[0].IsTaskLike()));

    private static bool IsPrimitive(ITypeSymbol type) => type.SpecialType == SpecialType.System_String || (type.IsValueType && type.SpecialType != SpecialType.None) || type.TypeKind == TypeKind.Enum;

    private static string? WhatItMisses(ITryOperation attempt) =>
        attempt.Finally is { } cleanUp && !cleanUp.Operations.All(RestoresThreadState) ? "the finally block runs before it ends"
        : attempt.Catches.Any(clause => !PassesFailureOn(clause)) ? "the catch clause never sees it fail"
        : null;

    private static bool PassesFailureOn(ICatchClauseOperation clause) => clause.Handler.Operations is [var only] && only switch
    {
        IThrowOperation rethrow => rethrow.Exception is null,
        IReturnOperation { ReturnedValue: { } failed } => failed.DescendantsAndSelf().Any(part => part is IInvocationOperation { TargetMethod: { Name: "FromException" or "FromCanceled" } method } && method.ContainingType.IsTaskLike()),
        _ => false,
    };

    private static bool RestoresThreadState(IOperation statement) => statement switch
    {
        IBlockOperation block => block.Operations.All(RestoresThreadState),
        IConditionalOperation choice => RestoresThreadState(choice.WhenTrue) && (choice.WhenFalse is null || RestoresThreadState(choice.WhenFalse)),
        IExpressionStatementOperation { Operation: IInvocationOperation { TargetMethod: var method } } =>
            method.Name is "SetSynchronizationContext" or "RestoreFlow" or "Undo" or "ReleaseMutex" || (method.Name.HasPrefix("Exit") && method.IsUnder("System.Threading")),
        IExpressionStatementOperation { Operation: var change } => ((change as IAssignmentOperation)?.Target ?? (change as IIncrementOrDecrementOperation)?.Target).Variable() is { } state
            && (state.HasAttribute("System.ThreadStaticAttribute") || state.ContainingType?.Name is "Thread" or "CultureInfo" or "ThreadLocal" or "AsyncLocal" or "Activity"),
        _ => false,
    };
}
