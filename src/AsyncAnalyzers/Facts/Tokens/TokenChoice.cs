namespace AsyncAnalyzers.Facts;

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
                if ((parametersOnly && token.Kind > TokenKind.Parameter) || !IsSuitable(token, function, innermost) || !IsValid(token, work, body)) continue;
                if (function != innermost && !CanBeCaptured(token.Root)) continue;
                if (!TokensAtHand.IsHidden(token, work, body)) tokens.Add(token);
                else if (token.Root is IFieldSymbol or IPropertySymbol && !token.Root.IsStatic) tokens.Add(token with { Text = "this." + token.Text });
            }
        }

        return [.. tokens.Where(token => !SpentTokens.Include(token, Signals(token, body).ToList(), work, innermost)).OrderBy(token => token.Kind)];
    }

    /// <summary>Whether the function could name any token at the operation, wise or not.</summary>
    public static bool HasAny(IOperation work, Function innermost) => TokenReach.Of(work, innermost).Any(reach =>
        TokensAtHand.In(reach.Function, reach.At).Any(token => token.Kind <= TokenKind.Parameter || !innermost.Settings.TokenParametersOnly));

    /// <summary>The token's own signal, and those that it was copied from or linked to.</summary>
    private static IEnumerable<AccessPath> Signals(Token token, Body body) => CausesOf(token, body).Select(AccessPath.Of).OfType<AccessPath>().Prepend(token.Signal);

    private static IEnumerable<IOperation> CausesOf(Token token, Body body) =>
        token.Kind is TokenKind.Linked or TokenKind.Local ? body.Variables.ValuesOf(token.Root).SelectMany(value => TokenTypes.Causes(value, body)) : [];

    private static bool CanBeCaptured(ISymbol root) => root switch
    {
        IParameterSymbol parameter => parameter.RefKind == RefKind.None && !parameter.Type.IsRefLikeType && !(parameter.ContainingType.IsValueType && parameter.IsPrimary()),
        ILocalSymbol local => !local.IsRef && !local.Type.IsRefLikeType,
        _ => root.IsStatic || !root.ContainingType.IsValueType,
    };

    private static bool IsSuitable(Token token, Function owner, Function innermost)
    {
        var body = owner.Body;
        if (token.Kind >= TokenKind.MemberOfVariable && TokenReach.OnlyCleansUp(owner) && (token.Kind == TokenKind.MemberOfType || !Conventions.IsDisposal(owner.Symbol))) return false;
        if (token.Kind == TokenKind.Local && body.Once(token.Root, static (root, holder) => IsPrivateSignal(root, holder))) return false;

        var causes = CausesOf(token, body).ToList();
        var followsRequest = token.IsRequestAborted || (causes.Any(cause => cause.Variable()?.Name == "RequestAborted") && !causes.Any(cause => cause is IParameterReferenceOperation));
        return !followsRequest || !TokenReach.IsWriting(innermost);
    }

    /// <summary>Whether the variable is empty, or a stop signal that its function gives to other work.</summary>
    private static bool IsPrivateSignal(ISymbol variable, Body body)
    {
        var values = body.Variables.ValuesOf(variable).ToList();
        if (variable.ValueType().IsToken())
        {
            return values.Count > 0 && values.All(value => value.IsEmptyToken()
                || (value.WithoutTokenProperty().Variable() is { } source && source.ValueType().IsTokenSource() && source is ILocalSymbol && IsPrivateSignal(source, body)));
        }

        var uses = body.Variables.ReferencesTo(variable);
        if (uses.Any(use => Call(use)?.TargetMethod.Name is "Cancel" or "CancelAsync" && Function.Around(use, body.Project).Symbol.Same(variable.ContainingSymbol))) return true;

        var tokenUses = uses.Select(use => use.Parent!).Where(parent => parent.Variable()?.Name == "Token").ToList();
        return tokenUses.Count > 0 && tokenUses.All(use => use.NextCall()?.TargetMethod.Name is "Register" or "UnsafeRegister");

        static IInvocationOperation? Call(IOperation use) => use.NextCall() ?? (use.Parent as IConditionalAccessOperation)?.WhenNotNull as IInvocationOperation;
    }

    /// <summary>Spares the flow analysis for a variable that starts with a value and is never disposed by hand.</summary>
    private static bool MayBeStale(ISymbol holder, Body body) =>
        (holder is ILocalSymbol && (body.Variables.InitialValueOf(holder) is null || body.Variables.HasLocalFunctions))
        || (!holder.ValueType().IsToken() && body.Variables.ReferencesTo(holder).Any(use => use.Consumer() is IUsingOperation or IConditionalAccessOperation or IInvocationOperation { TargetMethod.Name: "Dispose" or "DisposeAsync" }));

    /// <summary>Whether the token's holder is assigned, not disposed and not null here.</summary>
    private static bool IsValid(Token token, IOperation work, Body body)
    {
        var root = token.Root;
        if (token.Kind != TokenKind.MemberOfType && body.Once(root, static (holder, owner) => MayBeStale(holder, owner)) && !body.Facts.Hold(work, FactKind.Fresh, AccessPath.Of(root))) return false;
        if (root is IParameterSymbol { RefKind: RefKind.Out } || (root is ILocalSymbol && body.Variables.DeclaratorOf(root)?.Encloses(work) == true)) return false;

        // A pattern assigns its variable on one outcome only, and a returned task outlasts a 'using'.
        if (root is ILocalSymbol local && (local.IsUsing ? work.Consumer() is IReturnOperation && work.Type.IsTaskLike() && Function.Around(work, body.Project).Symbol.Same(local.ContainingSymbol)
            : body.Variables.DeclaratorOf(local) is null && work.Syntax is ExpressionSyntax or StatementSyntax && !body.Model.AnalyzeDataFlow(work.Syntax).DefinitelyAssignedOnEntry.Contains(local, Symbols.Comparer)))
        {
            return false;
        }

        // The compiler's own analysis is costly, and is asked only where there is a doubt.
        if (root.ValueType()?.IsReferenceType != true || !body.Once(root, static (holder, owner) => Nullness.IsDoubted(holder, owner))) return true;

        var position = work.Syntax.SpanStart;
        return body.Model.GetNullableContext(position).WarningsEnabled()
            && body.Model.GetSpeculativeTypeInfo(position, SyntaxFactory.IdentifierName(root.Name), SpeculativeBindingOption.BindAsExpression).Nullability.FlowState == NullableFlowState.NotNull;
    }
}
