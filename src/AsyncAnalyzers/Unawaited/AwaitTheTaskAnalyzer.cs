namespace AsyncAnalyzers.Unawaited;

/// <summary>ASYNC501: nothing observes a task.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AwaitTheTaskAnalyzer() : AsyncRule(Rules.AwaitTheTask, Landmarks.CallForObject)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project) =>
        DroppedTask.HolderOf(operation) is { } holder && DroppedTask.In(holder, project) is { } call
            ? new Finding(call.NameSyntax(), call.Label())
            : null;
}
