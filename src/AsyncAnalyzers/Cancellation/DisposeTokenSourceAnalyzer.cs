using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Cancellation;

/// <summary>ASYNC105: a source that holds a link or a timer is never disposed.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DisposeTokenSourceAnalyzer() : AsyncRule(Rules.DisposeTokenSource, Landmarks.TokenSource)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        if (operation is not IObjectCreationOperation && !operation.IsLinking()) return null;

        var uses = TokenSourceUses.Of(operation, project);
        if (uses is null || !uses.All(TokenSourceUses.KeepsOwnership)) return null;
        if (operation.IsLinking()) return new Finding(operation.NameSyntax(), "linked", "registration with the other token");

        var timed = ((IObjectCreationOperation)operation).Arguments.Length > 0
            || uses.Any(use => use.NextCall()?.TargetMethod.Name == "CancelAfter");
        return timed ? new Finding(operation.Syntax, "timed", "timer") : null;
    }
}
