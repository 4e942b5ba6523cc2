using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tokens;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Cancellation;

/// <summary>ASYNC106: an endless loop awaits and never looks at its function's token.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class EndlessLoopAnalyzer() : AsyncRule(Rules.EndlessLoop, Landmarks.Loop)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project) =>
        IgnoredToken((ILoopOperation)operation, member, project) is { } token
            ? new Finding(operation.Syntax.GetFirstToken(), token.Text)
            : null;

    /// <summary>The token parameter that an endless loop never looks at.</summary>
    internal static Token? IgnoredToken(ILoopOperation loop, ISymbol member, ProjectFacts project)
    {
        if (!IsEndless(loop) || Function.SymbolAround(loop, member) is not { IsAsync: true }) return null;
        var function = Function.Around(loop, project);
        if (!function.SelfAndOuter().Any(outer => outer.Symbol?.TakesToken() == true)) return null;
        if (loop.Descendants().Any(IsTokenParameter) || !loop.Body.WithoutNestedFunctions().Any(TaskTypes.Awaits)) return null;
        if (Loops.DrainsCollection(loop) || ParameterAtHand(loop, function) is not { } token || IsHeeded(token, loop, function.Body))
        {
            return null;
        }

        return loop.Descendants().Any(operation => CanTakeToken(operation, project)) ? null : token;
    }

    private static bool IsEndless(ILoopOperation loop) => loop is IWhileLoopOperation { ConditionIsTop: true } repeat
        ? repeat.Condition.IsConstant(true)
        : loop is IForLoopOperation { Condition: null };

    private static Token? ParameterAtHand(ILoopOperation loop, Function function) =>
        TokenChoice.At(loop.Body.ChildOperations.FirstOrDefault() ?? loop.Body, function)
            .FirstOrDefault(token => token.Kind == TokenKind.Parameter);

    /// <summary>Whether the loop uses something that was made from the token, or a callback acts on it.</summary>
    private static bool IsHeeded(Token token, ILoopOperation loop, Body body) =>
        UsesOfAllMadeFrom(token.Root, body).Any(use =>
            loop.Encloses(use) || use.NextCall()?.TargetMethod.Name is "Register" or "UnsafeRegister");

    private static bool IsTokenParameter(IOperation operation) =>
        operation.Kind == OperationKind.ParameterReference && operation.Type.IsToken();

    private static bool CanTakeToken(IOperation operation, ProjectFacts project) => operation switch
    {
        IInvocationOperation call =>
            MissingToken.SlotOf(call, project) is not null && MissingToken.TokensFor(call, Function.Around(call, project)).Count > 0,
        IForEachLoopOperation inner => MissingToken.IsUncancellable(inner, project),
        _ => false,
    };

    /// <summary>The mentions of the token, and of each variable or local function whose value or code mentions one of those.</summary>
    private static List<IOperation> UsesOfAllMadeFrom(ISymbol token, Body body)
    {
        var seen = new HashSet<ISymbol>(Symbols.Comparer) { token };
        var uses = body.Variables.ReferencesTo(token).ToList();
        for (var index = 0; index < uses.Count; index++)
        {
            foreach (var (_, parent) in uses[index].Ancestry())
            {
                IEnumerable<ISymbol> made = parent switch
                {
                    IVariableDeclaratorOperation declarator => [declarator.Symbol],
                    IAssignmentOperation assignment =>
                        assignment.Target.DescendantsAndSelf().Select(target => target.Variable()).OfType<ISymbol>(),
                    ILocalFunctionOperation local => [local.Symbol],
                    _ => [],
                };
                uses.AddRange(made.Where(seen.Add).SelectMany(body.Variables.ReferencesTo).ToList());
            }
        }

        return uses;
    }
}
