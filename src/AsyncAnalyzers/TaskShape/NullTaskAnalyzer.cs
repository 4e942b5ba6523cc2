using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.TaskShape;

/// <summary>ASYNC604: a null stands for a task.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class NullTaskAnalyzer() : AsyncRule(Rules.NullTask, Landmarks.Task)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        if (!IsNullTask(operation) || !IsWholeResult(operation) || !IsHandedOn(operation, member)) return null;

        return new Finding(
            operation.Syntax, operation.Bare() is IConditionalAccessOperation ? operation.Label() : operation.Syntax.ToString(),
            operation.Type.TaskResult() is null ? "Task.CompletedTask" : "Task.FromResult");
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
}
