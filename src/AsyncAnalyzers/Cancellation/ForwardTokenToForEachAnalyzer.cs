using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tokens;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Cancellation;

/// <summary>ASYNC102: an <c>await foreach</c> gets no token, while one is at hand.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ForwardTokenToForEachAnalyzer() : AsyncRule(Rules.ForwardTokenToForEach, Landmarks.Await)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        if (operation is not IForEachLoopOperation loop || !MissingToken.IsUncancellable(loop, project)) return null;

        var tokens = MissingToken.TokensFor(loop.Collection, Function.Around(loop, project));
        return tokens.Count == 0
            ? null
            : new Finding(
                loop.Collection.Syntax, loop.Collection.WithoutConfiguration().Label(),
                string.Join(", ", tokens.Select(token => token.Text)));
    }
}
