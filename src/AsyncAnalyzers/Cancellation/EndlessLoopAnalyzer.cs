namespace AsyncAnalyzers.Cancellation;

/// <summary>ASYNC106: an endless loop awaits and never looks at its function's token.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class EndlessLoopAnalyzer() : AsyncRule(Rules.EndlessLoop, Landmarks.Loop)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project) =>
        IgnoredToken.Of((ILoopOperation)operation, member, project) is { } token
            ? new Finding(operation.Syntax.GetFirstToken(), token.Text)
            : null;
}
