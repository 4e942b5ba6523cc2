namespace AsyncAnalyzers.Unawaited;

/// <summary>ASYNC501: nothing observes a task.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AwaitTheTaskAnalyzer()
    : AsyncRule(Rules.AwaitTheTask, OperationKind.ExpressionStatement, OperationKind.VariableDeclarator)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project) =>
        DroppedTask.In(operation, project) is { } call ? new Finding(call.NameSyntax(), call.Label()) : null;
}
