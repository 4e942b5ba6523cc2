using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.TaskShape;

/// <summary>ASYNC604: a null stands for a task.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class NullTaskAnalyzer() : AsyncRule(Rules.NullTask, Landmarks.Task)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        if (!IsNullTask(operation) || !IsWholeResult(operation) || !IsHandedOn(operation, member)
            || WasJustDereferenced(operation) || IsTestedForNull(operation))
        {
            return null;
        }

        return new Finding(
            operation.Syntax, operation.Bare() is IConditionalAccessOperation ? operation.Label() : operation.Syntax.ToString(),
            operation.Type.TaskResult() is null ? "Task.CompletedTask" : "Task.FromResult")
        {
            IsSuggestion = IsDefensive(operation),
        };
    }

    /// <summary>Whether the value is all that is returned, awaited or chosen. Of two null branches the first stands for both.</summary>
    private static bool IsWholeResult(IOperation value) => value.Parent switch
    {
        IConditionalOperation choice => choice.WhenTrue == value || !IsNullTask(choice.WhenTrue),
        ICoalesceOperation fallback => fallback.WhenNull == value,
        var other => other is IReturnOperation or IAwaitOperation or ISwitchExpressionArmOperation,
    };

    internal static bool IsNullTask(IOperation value) =>
        value.Type.IsTask() && (value.IsNull() || value.Bare() is IDefaultValueOperation || value.Bare() is IConditionalAccessOperation);

    private static bool IsHandedOn(IOperation value, ISymbol member)
    {
        while (value.Consumer() is { } outer
            && (outer is IConditionalOperation { Type: not null } or ISwitchExpressionArmOperation or ISwitchExpressionOperation
                || (outer is ICoalesceOperation fallback && fallback.WhenNull == value.Whole())))
        {
            value = outer;
        }

        if (value.Consumer() is IAwaitOperation) return true;
        if (value.Consumer() is not IReturnOperation { Kind: OperationKind.Return } exit
            || Function.SymbolAround(exit, member) is not { IsAsync: false } method)
        {
            return false;
        }

        // A lambda's delegate declares what it may return. A property that holds a task may well have none yet.
        var declared = method.MethodKind == MethodKind.AnonymousFunction
            ? Delegates.TypeOf(exit.Enclosing<IAnonymousFunctionOperation>()!)?.DelegateInvokeMethod ?? method
            : method;
        // Task.Run accepts a null, and makes a cancelled task of it.
        if (exit.Enclosing<IAnonymousFunctionOperation>()?.Callee().Calls(Known.Task, "Run") == true) return declared.ReturnType.IsTask();
        return declared.ReturnType.IsTask() && declared.ReturnNullableAnnotation != NullableAnnotation.Annotated
            && !IsInferred(exit, method)
            && !declared.GetReturnTypeAttributes().Any(attribute => attribute.AttributeClass?.Name == "MaybeNullAttribute")
            && (method.MethodKind != MethodKind.PropertyGet || declared.ReturnNullableAnnotation == NullableAnnotation.NotAnnotated
                || value.Bare().IsNull());
    }

    /// <summary>In <c>items.Select(item => item?.RunAsync())</c> the type is inferred, and so is nullable.</summary>
    private static bool IsInferred(IOperation exit, IMethodSymbol method) =>
        method.MethodKind == MethodKind.AnonymousFunction
        && exit.Enclosing<IAnonymousFunctionOperation>()!.Consumer() is IArgumentOperation argument
        && (argument.Parameter?.OriginalDefinition.Type as INamedTypeSymbol)?.DelegateInvokeMethod?.ReturnType
            is ITypeParameterSymbol { TypeParameterKind: TypeParameterKind.Method };

    /// <summary>Whether the statement before has used the receiver of the <c>?.</c> with a plain dot, so that it cannot be null.</summary>
    private static bool WasJustDereferenced(IOperation value)
    {
        if (value.Bare() is not IConditionalAccessOperation access || AccessPath.Of(access.Operation) is not { } receiver) return false;
        var earlier = value.Enclosing<IBlockOperation>()?.Operations.LastOrDefault(statement => statement.EndsBefore(value));
        return earlier is IExpressionStatementOperation or IVariableDeclarationGroupOperation && earlier.WithoutNestedFunctions().Any(use =>
            use.Instance()
                is { } instance and not IConditionalAccessInstanceOperation
            && AccessPath.Of(instance) == receiver && use.Enclosing<IConditionalOperation>()?.Encloses(value) != false);
    }

    private static bool IsTestedForNull(IOperation value) =>
            value.Bare() is IConditionalAccessOperation access && AccessPath.Of(access.Operation) is { } receiver
            && value.Enclosing<IConditionalOperation>()
                is { Condition: IBinaryOperation { OperatorKind: BinaryOperatorKind.NotEquals } test } choice
            && choice.WhenTrue.Encloses(value) && test.RightOperand.IsNull() && AccessPath.Of(test.LeftOperand.Bare()) == receiver;

    /// <summary>A <c>?.</c> on a parameter that is declared not to be null, or on an extension's own receiver.</summary>
    private static bool IsDefensive(IOperation value) =>
        value.Bare() is IConditionalAccessOperation { Operation: IParameterReferenceOperation { Parameter: var receiver } }
        && receiver is { NullableAnnotation: NullableAnnotation.NotAnnotated, IsOptional: false }
            or { Ordinal: 0, NullableAnnotation: NullableAnnotation.None, ContainingSymbol: IMethodSymbol { IsExtensionMethod: true } };
}
