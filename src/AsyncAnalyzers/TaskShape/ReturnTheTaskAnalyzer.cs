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
        if (!function.IsAsync) return null;
        if (block != function.Block || !function.ReturnsTask || function.IsTopLevel || block.Locals.Any(local => local.IsUsing))
        {
            return null;
        }

        if (block.Operations.LastOrDefault(other =>
            other is not (ILocalFunctionOperation or IReturnOperation { ReturnedValue: null })) != statement)
        {
            return null;
        }

        var task = awaited.Operation.WithoutConfiguration();
        var returned = function.Symbol!.ReturnType;
        if (!Fits(task, returned) || task is IConditionalAccessOperation || AsyncAbility.SetsAmbientState(function)) return null;
        if (awaited.Operation.Bare() is IInvocationOperation configure
            && configure.Arguments.OfType(Known.ConfigureAwaitOptions) is not null)
        {
            return null;
        }

        // An earlier way out would need a task of its own.
        var isAlone = function.Operations.All(other =>
            other == awaited
            || !(other.Awaits()
                || (other is IReturnOperation { IsImplicit: false } && other.Syntax.SpanStart < statement.Syntax.SpanStart)));
        return isAlone ? new Finding(awaited.AwaitKeyword()) : null;
    }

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
}
