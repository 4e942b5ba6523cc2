using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.TaskShape;

/// <summary>ASYNC606: a function is async only to await one task at its very end.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ReturnTheTaskAnalyzer() : AsyncRule(Rules.ReturnTheTask, Landmarks.Await)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        if (operation is not IAwaitOperation awaited) return null;
        if (awaited.Parent is not { Kind: OperationKind.Return or OperationKind.ExpressionStatement } statement) return null;
        if (statement.Parent is not IBlockOperation block) return null;

        var function = Function.Around(awaited, project);
        if (function is not { IsAsync: true, ReturnsTask: true, IsTopLevel: false } || block != function.Block) return null;
        if (block.Locals.Any(local => local.IsUsing) || !IsLastIn(block, statement)) return null;

        var task = awaited.Operation.WithoutConfiguration();
        if (!Fits(task, function.Symbol!.ReturnType) || task is IConditionalAccessOperation) return null;
        if (AsyncAbility.SetsAmbientState(function) || SetsAmbientProperty(function) || HasAwaitOptions(awaited)) return null;
        return function.Operations.Any(other => other != awaited && (other.Awaits() || LeavesBefore(other, statement)))
            ? null
            : new Finding(awaited.AwaitKeyword());
    }

    private static bool IsLastIn(IBlockOperation block, IOperation statement) =>
        block.Operations.LastOrDefault(other => other is not (ILocalFunctionOperation or IReturnOperation { ReturnedValue: null }))
            == statement;

    private static bool HasAwaitOptions(IAwaitOperation awaited) =>
        awaited.Operation.Bare() is IInvocationOperation configure && configure.Arguments.OfType(Known.ConfigureAwaitOptions) is not null;

    /// <summary>An earlier way out would need a task of its own.</summary>
    private static bool LeavesBefore(IOperation other, IOperation statement) =>
        other is IReturnOperation { IsImplicit: false } && other.Syntax.SpanStart < statement.Syntax.SpanStart;

    private static bool Fits(IOperation task, ITypeSymbol returned)
    {
        if (returned.TaskResult() is not { } result)
        {
            return task.Type.Same(returned) || (returned.IsTask() && task.Type.IsTask() && !task.Type.TaskResult().IsTaskLike());
        }

        var declared = ((task as IInvocationOperation)?.TargetMethod.OriginalDefinition.ReturnType).TaskResult();
        return task.Type.Same(returned)
            && !(result is { IsReferenceType: true, NullableAnnotation: NullableAnnotation.Annotated }
                && declared is INamedTypeSymbol { NullableAnnotation: NullableAnnotation.NotAnnotated });
    }

    private static bool SetsAmbientProperty(Function function) => function.Operations.Any(step =>
        step is IPropertyReferenceOperation { Property.SetMethod: { } setter } && step.IsWritten()
        && function.Project.FunctionOf(setter, step) is { } code && AsyncAbility.SetsAmbientState(code));
}
