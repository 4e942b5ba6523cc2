using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Tokens;

/// <summary>Where a token comes from, best first.</summary>
internal enum TokenKind
{
    Linked,
    Parameter,
    Local,
    MemberOfVariable,
    MemberOfType,
}

/// <summary>A token that code could pass.</summary>
/// <param name="Text">How to write it there.</param>
/// <param name="Kind">Where it comes from.</param>
/// <param name="Root">The variable or member that the text starts with.</param>
/// <param name="Signal">The token, or its source.</param>
internal sealed record Token(string Text, TokenKind Kind, ISymbol Root, AccessPath Signal)
{
    public bool EndsWithRequest => Role.RequestToken.Names().Any(name => Text.HasSuffix("." + name));
}

/// <summary>Finds the tokens that are in scope at a place, without judging whether they should be used there.</summary>
internal static class TokensAtHand
{
    private static readonly string[] TellingNames =
    [
        nameof(CancellationToken), nameof(CancellationTokenSource), nameof(CancellationTokenSource.Token),
        .. Role.RequestToken.Names(),
    ];

    /// <summary>The test for a method that is not bound. It misses a local whose token the method neither names nor reads.</summary>
    public static bool MayBeIn(IMethodSymbol method, ProjectFacts project) => project.Once(method, static (key, facts) =>
        key.ParametersInScope().Any(parameter => facts.TokenMembers.Bears(parameter.Type))
        || facts.Once(key.ContainingType, MayHoldToken) || facts.DeclarationOf(key)?.HasAnyIdentifier(TellingNames) != false);

    /// <summary>
    /// The tokens that the function itself provides at one of its operations: locals, parameters and, for a member, those of its type.
    /// </summary>
    public static IEnumerable<Token> In(Function function, IOperation at)
    {
        var body = function.Body;
        foreach (var (_, scope) in at.Ancestry())
        {
            if (scope.IsFunction()) break;
            if (LocalsOf(scope).IsEmpty) continue;
            foreach (var token in body.Once(scope, OfLocals))
            {
                if (token.Root.Locations[0].SourceSpan.End <= at.Syntax.SpanStart) yield return token;
            }
        }

        foreach (var token in body.Once(function, static (key, _) => OfFunction(key))) yield return token;
    }

    /// <summary>Whether a nearer variable takes the name that the token's text starts with.</summary>
    public static bool IsHidden(Token token, IOperation at, Body body)
    {
        foreach (var (_, scope) in at.Ancestry())
        {
            if (scope.Parent is not null && !scope.IsFunction() && LocalsOf(scope).IsEmpty) continue;
            if (body.Once(scope, NamesIn)[token.Root.Name].FirstOrDefault() is { } named) return !named.Same(token.Root);
        }

        return false;
    }

    private static ILookup<string, ISymbol> NamesIn(IOperation scope, Body body) =>
        LocalsOf(scope)
            .Concat<ISymbol>(
                (scope.IsFunction() || scope.Parent is null ? Function.SymbolDeclaredBy(scope, body.Owner)?.Parameters : null)
                    ?? ImmutableArray<IParameterSymbol>.Empty)
            .ToLookup(variable => variable.Name);

    private static ImmutableArray<ILocalSymbol> LocalsOf(IOperation scope) => scope.Kind switch
    {
        OperationKind.Block => ((IBlockOperation)scope).Locals,
        OperationKind.Loop => ((ILoopOperation)scope).Locals,
        OperationKind.Using => ((IUsingOperation)scope).Locals,
        OperationKind.Switch => ((ISwitchOperation)scope).Locals,
        OperationKind.SwitchCase => ((ISwitchCaseOperation)scope).Locals,
        OperationKind.SwitchExpressionArm => ((ISwitchExpressionArmOperation)scope).Locals,
        _ => ImmutableArray<ILocalSymbol>.Empty,
    };

    private static List<Token> OfLocals(IOperation scope, Body body)
    {
        var tokens = new List<Token>();
        var locals = LocalsOf(scope);
        for (var index = locals.Length - 1; index >= 0; index--)
        {
            if (body.Project.TokenMembers.Bears(locals[index].Type)) tokens.AddRange(OfVariable(locals[index], body));
        }

        return tokens;
    }

    private static List<Token> OfFunction(Function function)
    {
        var (tokens, project) = (new List<Token>(), function.Project);
        if (function.Symbol is not { } method) return tokens;
        foreach (var parameter in method.ParametersInScope())
        {
            if (project.TokenMembers.Bears(parameter.Type) && parameter is { IsDiscard: false, Name: not ("_" or "") })
            {
                tokens.AddRange(OfVariable(parameter, function.Body));
            }
        }

        if (function is { Node.Parent: null, IsTopLevel: false } && project.Once(method.ContainingType, MayHoldToken)
            && method.MethodKind is not (MethodKind.Constructor or MethodKind.StaticConstructor))
        {
            tokens.AddRange(OfType(method, function.Body));
        }

        return tokens;
    }

    private static bool MayHoldToken(INamedTypeSymbol type, ProjectFacts project) =>
        project.TokenMembers.Of(type).Length > 0 || type.InstanceConstructors.Any(TokenTypes.TakesToken);

    private static IEnumerable<Token> OfVariable(ISymbol variable, Body body)
    {
        var type = variable.ValueType();
        if (type.IsToken() || type.IsTokenSource())
        {
            var value = variable is ILocalSymbol ? body.Variables.ValuesOf(variable).FirstOrDefault() : null;
            var kind = variable is IParameterSymbol && type.IsToken() ? TokenKind.Parameter
                : value is not null && body.Resolve(value.WithoutTokenProperty()).IsLinking() ? TokenKind.Linked
                : TokenKind.Local;
            return [new Token(Spell(variable), kind, variable, AccessPath.Of(variable))];
        }

        var members = body.Project.TokenMembers.Of(type);
        return members.Length == 0 ? [] :
            from member in members
            where !member.IsStatic && IsUsable(member, body, type) && !IsNullable(member)
                && !(member.ValueType().IsTokenSource() && (body.Variables.IsReassigned(member) || TokenMembers.IsRenewed(member)))
            select new Token(
                $"{variable.Spelling()}.{Spell(member)}", TokenKind.MemberOfVariable, variable,
                new AccessPath(AccessPath.Of(variable), member));
    }

    private static IEnumerable<Token> OfType(IMethodSymbol method, Body body)
    {
        var type = method.ContainingType;
        var members = body.Project.TokenMembers.Of(type)
            .Where(member => (member.IsStatic || !method.IsStatic) && !member.Same(method.AssociatedSymbol) && IsUsable(member, body, type))
            .ToList();
        var parameters = method.IsStatic ? [] :
            from constructor in type.InstanceConstructors
            from parameter in constructor.Parameters
            where parameter.Type.IsToken() && parameter.IsPrimary() && !type.IsRecord && parameter.CanBeKept()
            select (ISymbol)parameter;
        return
            from member in members.Concat(parameters)
            where member.ValueType().IsToken()
                ? !body.Project.TokenMembers.IsPerOperation(member) && !body.Project.TokenMembers.IsAlwaysEmpty(member)
                : member.ValueType().IsTokenSource() ? UsesTokenOf(member, body)
                : type.Extends(Role.RequestHandler)
            select new Token(Spell(member), TokenKind.MemberOfType, member, AccessPath.Of(member));
    }

    private static bool UsesTokenOf(ISymbol source, Body body) =>
        body.Variables.ReferencesTo(source).Any(use => use.Parent.Variable()?.Name == "Token");

    private static bool IsUsable(ISymbol member, Body body, ITypeSymbol? through) =>
        body.Owner?.ContainingType is { } within
        && body.Project.CanAccess((member as IPropertySymbol)?.GetMethod ?? member, within, through);

    private static bool IsNullable(ISymbol member) => member.ValueType()?.NullableAnnotation == NullableAnnotation.Annotated;

    private static string Spell(ISymbol holder) => holder.ValueType() switch
    {
        var type when type.IsToken() => holder.Spelling(),
        var type when type.IsTokenSource() => holder.Spelling() + ".Token",
        _ => $"{holder.Spelling()}.{Role.RequestToken.Names()[0]}",
    };
}
