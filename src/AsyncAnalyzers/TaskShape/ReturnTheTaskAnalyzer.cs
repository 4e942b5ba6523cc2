namespace AsyncAnalyzers.TaskShape;

/// <summary>ASYNC606: a function is async only to await one task at its very end.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ReturnTheTaskAnalyzer() : AsyncRule(Rules.ReturnTheTask, OperationKind.Await)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        var awaited = (IAwaitOperation)operation;
        if (awaited.Parent is not ({ Kind: OperationKind.Return or OperationKind.ExpressionStatement, Parent: IBlockOperation block } statement)) return null;

        var function = Function.Around(awaited, project);
        if (block != function.Block || !function.ReturnsTask || function.IsTopLevel || block.Locals.Any(local => local.IsUsing)) return null;
        if (block.Operations.LastOrDefault(other => other is not (ILocalFunctionOperation or IReturnOperation { ReturnedValue: null })) != statement) return null;

        var task = awaited.Operation.WithoutConfiguration();
        var returned = function.Symbol!.ReturnType;
        var fits = task.Type.Same(returned) || (returned.TaskResult() is null && returned.IsTask() && task.Type.IsTask());
        var changesOutcome = awaited.Operation.Bare() is IInvocationOperation configure && configure.Arguments.OfType(Known.ConfigureAwaitOptions) is not null;

        // Any other way out would need a task of its own.
        return fits && !changesOutcome && task is not IConditionalAccessOperation && !function.Operations.Any(other => other != awaited && (other.Awaits() || (other != statement && other is IReturnOperation && other.Syntax.SpanStart < statement.Syntax.SpanStart && !other.IsImplicit)))
            ? new Finding(awaited.AwaitKeyword())
            : null;
    }
}
