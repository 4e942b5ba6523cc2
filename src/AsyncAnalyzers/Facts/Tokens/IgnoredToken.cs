namespace AsyncAnalyzers.Facts;

/// <summary>The token parameter that an endless loop never looks at.</summary>
internal static class IgnoredToken
{
    public static Token? Of(ILoopOperation loop, ISymbol member, ProjectFacts project)
    {
        var endless = loop is IWhileLoopOperation { ConditionIsTop: true } repeat
            ? repeat.Condition.IsConstant(true)
            : loop is IForLoopOperation { Condition: null };
        if (!endless || Function.SymbolAround(loop, member) is not { IsAsync: true }) return null;

        var function = Function.Around(loop, project);
        var body = function.Body;
        var hasToken = function.SelfAndOuter().Any(outer => outer.Symbol?.TakesToken() == true);
        if (!hasToken || loop.Descendants().Any(IsTokenParameter) || !loop.Body.WithoutNestedFunctions().Any(TaskTypes.Awaits)) return null;
        if (TokenChoice.At(loop.Body.ChildOperations.FirstOrDefault() ?? loop.Body, function)
            .FirstOrDefault(candidate => candidate.Kind == TokenKind.Parameter) is not { } token)
        {
            return null;
        }

        var uses = UsesOfAllMadeFrom(token.Root, body);
        return uses.Any(use => loop.Encloses(use) || use.NextCall()?.TargetMethod.Name is "Register" or "UnsafeRegister")
            || loop.Descendants().Any(operation => CanTakeToken(operation, project))
            ? null
            : token;
    }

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
