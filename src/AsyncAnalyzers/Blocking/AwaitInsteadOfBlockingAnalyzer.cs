namespace AsyncAnalyzers.Blocking;

/// <summary>ASYNC301: asynchronous code blocks on a task.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AwaitInsteadOfBlockingAnalyzer()
    : AsyncRule(Rules.AwaitInsteadOfBlocking, OperationKind.Invocation, OperationKind.PropertyReference)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        if (BlockingWait.Match(operation) is not { } wait) return null;

        var function = Function.Around(operation, project);
        return function.IsAsyncOrReturnsTask && wait.IsFaultIn(function) ? new Finding(operation.NameSyntax(), wait.Name) : null;
    }
}
