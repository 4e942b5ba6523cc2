using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Facts.Tokens;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Cancellation;

/// <summary>ASYNC101: a call that can take a token gets none, while one is at hand.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ForwardTokenAnalyzer() : AsyncRule(Rules.ForwardToken, Landmarks.Call)
{
    internal override bool MayApplyTo(Outline member, ProjectFacts project) => TokenChoice.MayFindAnyIn(member, project);

    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        var call = (IInvocationOperation)operation;
        if (!MissingToken.IsCandidate(call, project)) return null;

        var function = Function.Around(call, project);
        if (!TokenChoice.HasAny(call, function) || MissingToken.SlotOf(call, project) is null) return null;

        var tokens = MissingToken.TokensFor(call, function);
        return tokens.Count == 0 || IsBlockingFault(call, function)
            ? null
            : new Finding(call.NameSyntax(), call.TargetMethod.Name, string.Join(", ", tokens.Select(token => token.Text)))
            {
                IsSuggestion = MinorTokenFaults.Include(call, tokens[0], function),
            };
    }

    /// <summary>A wait for a task either has to go, token or not, or waits for nothing.</summary>
    private static bool IsBlockingFault(IInvocationOperation call, Function function) =>
        BlockingWait.Match(call) is { } wait && (wait.IsFaultIn(function) || !wait.Blocks(function));
}
