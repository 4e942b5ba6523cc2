namespace AsyncAnalyzers.Unawaited;

/// <summary>ASYNC503: the inner task of a task of a task is lost.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UnwrapNestedTaskAnalyzer() : AsyncRule(Rules.UnwrapNestedTask, Landmarks.CallForObject)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project) =>
        operation is IInvocationOperation call && NestedTask.IsLost(call, project)
            ? new Finding(call.NameSyntax(), call.TargetMethod.Name)
            : null;
}
