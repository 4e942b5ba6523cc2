using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Unawaited;

/// <summary>ASYNC504: a task stands where its result was meant.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class TaskUsedAsValueAnalyzer() : AsyncRule(Rules.TaskUsedAsValue, Landmarks.Task)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        if (!IsCallOrVariable(operation)) return null;
        if (IsUnreadResource(operation, project)) return new Finding(operation.NameSyntax(), operation.Label(), "disposed");
        if (operation.Type is not INamedTypeSymbol { Arity: 1 } type) return null;

        var use = operation.Consumer() switch
        {
            _ when IsFutileCast(operation.Parent, type) => "cast",
            IInterpolationOperation => "interpolated",
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Add, Type.SpecialType: SpecialType.System_String } => "concatenated",
            ICompoundAssignmentOperation { Type.SpecialType: SpecialType.System_String } => "concatenated",
            IUsingOperation => IsDisposable(type.TypeArguments[0]) ? "disposed" : null,
            IVariableInitializerOperation when operation.InitializedLocal() is { IsUsing: true } =>
                IsDisposable(type.TypeArguments[0]) ? "disposed" : null,
            IBinaryOperation comparison =>
                (comparison.LeftOperand.IsNull() || comparison.RightOperand.IsNull()) && IsNeverNull(operation, project)
                    ? "compared with null"
                    : null,
            IIsPatternOperation test => IsNullTest(test.Pattern) && IsNeverNull(operation, project) ? "compared with null" : null,
            _ => SinkUse(operation),
        };
        return use is null ? null : new Finding(operation.NameSyntax(), operation.WithoutConfiguration().Label(), use);
    }

    private static bool IsCallOrVariable(IOperation task) =>
        task.Kind is OperationKind.Invocation or OperationKind.ArrayElementReference || task.Variable() is not null;

    private static bool IsDisposable(ITypeSymbol type) =>
        !type.IsTask() && (type.Inherits(Known.Disposable) || type.Inherits(Known.AsyncDisposable));

    /// <summary>Whether an <c>as</c> asks for an interface that no task has, and so always gives null.</summary>
    private static bool IsFutileCast(IOperation? parent, ITypeSymbol task) =>
        parent is IConversionOperation { IsTryCast: true, Type: { TypeKind: TypeKind.Interface } wanted }
        && !task.AllInterfaces.Contains(wanted, Symbols.Comparer);

    private static bool IsNullTest(IPatternOperation pattern) =>
        ((pattern as INegatedPatternOperation)?.Pattern ?? pattern) is IConstantPatternOperation constant && constant.Value.IsNull();

    private static bool IsNeverNull(IOperation task, ProjectFacts project) =>
        GivesNoNull(task is ILocalReferenceOperation local ? OnlyTestedValueOf(local, project) : task, project);

    /// <summary>The value of a local that is used for nothing but this test.</summary>
    internal static IOperation? OnlyTestedValueOf(ILocalReferenceOperation use, ProjectFacts project) =>
        Function.Around(use, project).Body.Variables is var variables && variables.ReferencesTo(use.Local).Count == 1
            ? variables.OnlyValueOf(use.Local)
            : null;

    /// <summary>A plain task that a <c>using</c> holds and that nothing waits for.</summary>
    private static bool IsUnreadResource(IOperation task, ProjectFacts project) =>
        task is IInvocationOperation { Type: INamedTypeSymbol { Arity: 0 } } && task.Type.IsTask() && (task.Consumer() is IUsingOperation
            || (task.InitializedLocal() is { IsUsing: true } local
                && Function.Around(task, project).Body.Variables.ReferencesTo(local).Count == 0));

    private static bool GivesNoNull(IOperation? task, ProjectFacts project) =>
        task is IInvocationOperation { TargetMethod: var method } call && method.ReturnNullableAnnotation != NullableAnnotation.Annotated
        && task.Whole().Bare() == task && !call.HandsBackTask()
        && (method.IsAsync || project.FunctionOf(method, call) is not { } callee
            || !callee.Operations.OfType<IReturnOperation>().Any(exit =>
                exit.ReturnedValue is { } value
                && (value.IsNull() || callee.Body.Resolve(value).Variable() is not null || value.Bare() is IConditionalOperation)));

    /// <summary>Follows the value through <c>params</c> arrays and anonymous objects to a call that prints or serializes it.</summary>
    private static string? SinkUse(IOperation task)
    {
        var value = task;
        while (value.Consumer() is { } holder && IsWrapper(holder)) value = holder;
        if (value.Consumer() is not IArgumentOperation { Parameter: { } parameter } argument) return null;

        // A parameter that is declared as a task means one.
        if (parameter.OriginalDefinition.Type.IsAwaitableTask() || parameter.ContainingSymbol is not IMethodSymbol callee) return null;
        if (argument.Parent is IInvocationOperation { Parent: IInterpolatedStringAppendOperation }) return "interpolated";

        var isSink = callee.ContainingType.Inherits(Role.ValueSink)
            || (callee.ContainingType.SpecialType == SpecialType.System_String && callee.Name is "Format" or "Concat");
        return isSink && !callee.IsInSource()
            ? $"passed to '{(callee.MethodKind == MethodKind.Constructor ? callee.ContainingType : (ISymbol)callee).Name}'"
            : null;
    }

    private static bool IsWrapper(IOperation holder) =>
        holder is IArrayInitializerOperation or IArrayCreationOperation { IsImplicit: true } or IAnonymousObjectCreationOperation
            or ISimpleAssignmentOperation { Parent: IAnonymousObjectCreationOperation }
        || (holder is { IsImplicit: true, Type.IsRefLikeType: true } && holder.Elements() is not null);
}
