namespace AsyncAnalyzers.Cancellation;

/// <summary>ASYNC104: a catch-all turns the caller's cancellation into an ordinary failure.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SwallowedCancellationAnalyzer() : AsyncRule(Rules.SwallowedCancellation, Landmarks.Catch)
{
    internal override bool MayApplyTo(Outline member, ProjectFacts project) => member.Has(Landmarks.Token);

    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project) =>
        SwallowedToken.Of((ICatchClauseOperation)operation, member, project) is { } token
            ? new Finding(((CatchClauseSyntax)operation.Syntax).CatchKeyword, token.Syntax.ToString())
            : null;
}
