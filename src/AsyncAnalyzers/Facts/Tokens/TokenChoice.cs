using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Tokens;

/// <summary>Which of the tokens at hand a piece of work should get.</summary>
internal static class TokenChoice
{
    /// <summary>The tokens that can and should be used at the operation, best first.</summary>
    public static List<Token> At(IOperation work, Function innermost)
    {
        var body = innermost.Body;
        var parametersOnly = innermost.Project.IsTest || innermost.Settings.TokenParametersOnly;
        var tokens = new List<Token>();
        foreach (var (function, at) in TokenReach.Of(work, innermost))
        {
            foreach (var token in TokensAtHand.In(function, at))
            {
                if (parametersOnly && token.Kind > TokenKind.Parameter) continue;
                if (function != innermost && !TokenValidity.CanBeCaptured(token.Root)) continue;
                if (token.EndsWithRequest && RequiredSteps.FollowsRequest(at, function)) continue;
                if (!IsSuitable(token, function, innermost) || !TokenValidity.HoldsAt(token, work, body)) continue;

                var isInstanceMember = token.Root is { IsStatic: false, Kind: SymbolKind.Field or SymbolKind.Property };
                if (!TokensAtHand.IsHidden(token, work, body)) tokens.Add(token);
                else if (isInstanceMember) tokens.Add(token with { Text = "this." + token.Text });
            }
        }

        tokens.RemoveAll(token => SpentTokens.Include(token, Signals(token, body).ToList(), work, innermost));
        return tokens.Count > 1 ? [.. tokens.OrderBy(token => (int)token.Kind)] : tokens;
    }

    /// <summary>The quick test for a whole member. In a test project only parameters and linked sources count, which few have.</summary>
    public static bool MayFindAnyIn(Outline member, ProjectFacts project) =>
        !project.IsTest || member.Has(Landmarks.TokenSource | Landmarks.Token) || (member.Member as IMethodSymbol)?.TakesToken() == true;

    /// <summary>Whether the function could name any token at the operation, wise or not.</summary>
    public static bool HasAny(IOperation work, Function innermost) => TokenReach.Of(work, innermost).Any(reach =>
        TokensAtHand.In(reach.Function, reach.At)
            .Any(token => token.Kind <= TokenKind.Parameter || !innermost.Settings.TokenParametersOnly));

    /// <summary>The token's own signal, and those that it was copied from or linked to.</summary>
    private static IEnumerable<AccessPath> Signals(Token token, Body body) =>
        CausesOf(token, body).Select(AccessPath.Of).OfType<AccessPath>().Prepend(token.Signal);

    private static IEnumerable<IOperation> CausesOf(Token token, Body body) =>
        token.Kind is TokenKind.Linked or TokenKind.Local
            ? body.Variables.ValuesOf(token.Root).SelectMany(value => TokenCauses.Of(value, body))
            : [];

    private static bool IsSuitable(Token token, Function owner, Function innermost)
    {
        var body = owner.Body;

        // Clean-up gets no token that merely lies around, but one that comes with a disposal's own parameter is meant for it.
        var liesAround =
            token.Kind == TokenKind.MemberOfType || (token.Kind == TokenKind.MemberOfVariable && !Conventions.IsDisposal(owner.Symbol));
        if (liesAround && TokenReach.OnlyCleansUp(owner)) return false;
        if (token.Kind == TokenKind.MemberOfType && !token.EndsWithRequest && Conventions.IsShutdown(owner.Symbol)) return false;
        if (token.Kind == TokenKind.MemberOfVariable && IsNeverSet(token, body)) return false;
        if (token.Kind == TokenKind.MemberOfType && body.Once(token.Root, IsUnusedOption)) return false;
        if (token.Kind == TokenKind.Local && body.Once(token.Root, IsPrivateSignal)) return false;

        var causes = CausesOf(token, body).ToList();
        var followsRequest = token.EndsWithRequest
            || (causes.Any(cause => Role.RequestToken.Has(cause.Variable()?.Name))
                && !causes.Any(cause => cause is IParameterReferenceOperation));

        // A client could end the process by hanging up on an async void method.
        return !followsRequest || !(TokenReach.IsWriting(innermost) || innermost.Symbol is { IsAsync: true, ReturnsVoid: true });
    }

    /// <summary>Whether the holder is an options object that the function has made without giving it a token.</summary>
    private static bool IsNeverSet(Token token, Body body) =>
        token is
        {
            Root: ILocalSymbol holder,
            Signal.Member: IPropertySymbol { SetMethod.DeclaredAccessibility: Accessibility.Public } member
        }
        && member.Type.IsToken()
        && body.Variables.OnlyValueOf(holder)?.Bare() is IObjectCreationOperation { Arguments.IsEmpty: true }
        && !body.Variables.IsReassigned(member) && !member.IsInSource();

    /// <summary>Whether the token is a base type's public setting that this type never names, and its creators all leave alone.</summary>
    private static bool IsUnusedOption(ISymbol member, Body body)
    {
        var type = body.Owner!.ContainingType;
        if (member is not IPropertySymbol { SetMethod.DeclaredAccessibility: Accessibility.Public } || member.ContainingType.Same(type))
        {
            return false;
        }

        var creations = body.Project.Compilation.SyntaxTrees.SelectMany(tree => NameIndex.Mentions(tree, type.Name))
            .Select(mention => (mention.Parent as QualifiedNameSyntax ?? mention).Parent)
            .OfType<ObjectCreationExpressionSyntax>().ToList();
        return member.ValueType().IsToken() && creations.Count > 0
            && creations.Select(creation => creation.FirstAncestorOrSelf<BlockSyntax>() ?? (SyntaxNode)creation)
                .Concat(type.DeclaringSyntaxReferences.Select(part => part.GetSyntax()))
                .All(code => code.DescendantTokens().All(word => word.ValueText != member.Name));
    }

    /// <summary>Whether the variable is empty, or a stop signal that its function gives to other work.</summary>
    private static bool IsPrivateSignal(ISymbol variable, Body body)
    {
        var values = body.Variables.ValuesOf(variable).ToList();
        if (variable.ValueType().IsToken())
        {
            return values.Count > 0 && values.All(value => value.IsEmptyToken()
                || (value.WithoutTokenProperty().Variable() is { } source && source.ValueType().IsTokenSource() && source is ILocalSymbol
                    && IsPrivateSignal(source, body)));
        }

        var uses = body.Variables.ReferencesTo(variable);
        if (uses.Any(use =>
            Call(use)?.TargetMethod.Name is "Cancel" or "CancelAsync"
            && Function.Around(use, body.Project).Symbol.Same(variable.ContainingSymbol)))
        {
            return true;
        }

        var tokenUses = uses.Select(use => use.Parent!).Where(parent => parent.Variable()?.Name == "Token").ToList();
        return tokenUses.Count > 0 && tokenUses.All(use => use.NextCall()?.TargetMethod.Name is "Register" or "UnsafeRegister");

        static IInvocationOperation? Call(IOperation use) =>
            use.NextCall() ?? (use.Parent as IConditionalAccessOperation)?.WhenNotNull as IInvocationOperation;
    }
}
