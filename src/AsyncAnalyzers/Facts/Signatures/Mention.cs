using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Signatures;

/// <summary>
/// A call or a method group, known by its text alone. Binding it binds the whole member around it, in Razor the whole markup, so the
/// types around it are asked first what its name can mean.
/// </summary>
internal sealed class Mention(SimpleNameSyntax name, SyntaxNode expression, SemanticModel model)
{
    private List<ISymbol>? meanings;
    private IOperation? bound;

    public SyntaxNode Expression => expression;

    /// <summary>The members that the name may mean; none where only binding can tell.</summary>
    private List<ISymbol> Meanings => meanings ??=
        [.. Holders().SelectMany(type => type?.MemberSources() ?? []).SelectMany(type => type.GetMembers(name.Identifier.ValueText))];

    /// <summary>Whether the name can mean nothing else, unless a variable of the same name hides it.</summary>
    public bool PlainlyNames(IMethodSymbol method) => Meanings is [IMethodSymbol only] && IsSame(only, method);

    /// <summary>The call or the method group, if it is one of this method.</summary>
    public IOperation? UseOf(IMethodSymbol method) =>
        (Meanings.Count == 0 || Meanings.Exists(meaning => IsSame(meaning as IMethodSymbol, method)))
        && IsSame((bound ??= model.GetOperation(expression)).NamedMethod(), method)
            ? bound
            : null;

    private static bool IsSame(IMethodSymbol? candidate, IMethodSymbol method) => candidate?.Definition().Same(method.Definition()) == true;

    /// <summary>The types to look in. A name that none of them has comes from elsewhere, such as a <c>using static</c>.</summary>
    private IEnumerable<INamedTypeSymbol?> Holders() => name.Qualified() switch
    {
        SimpleNameSyntax => name.Ancestors().OfType<TypeDeclarationSyntax>().Select(type => model.GetDeclaredSymbol(type)),
        MemberAccessExpressionSyntax access => [TypeNamedBy(access.Expression)],
        _ => [],
    };

    /// <summary>Binds the qualifier outside the member. One that starts with a capital is taken to be no local.</summary>
    private INamedTypeSymbol? TypeNamedBy(ExpressionSyntax qualifier)
    {
        var first = qualifier;
        while (first is MemberAccessExpressionSyntax access) first = access.Expression;
        return first is IdentifierNameSyntax { Identifier.ValueText: [var initial, ..] } && char.IsUpper(initial)
            && qualifier.FirstAncestorOrSelf<TypeDeclarationSyntax>() is { OpenBraceToken: { Span.IsEmpty: false } open }
            ? model.GetSpeculativeSymbolInfo(open.SpanStart, qualifier, SpeculativeBindingOption.BindAsExpression).Symbol
                as INamedTypeSymbol
            : null;
    }
}
