using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Signatures;

/// <summary>
/// A call or a method group, known by its text alone. Binding it binds the whole member around it, in Razor the whole markup, so the
/// types around it are asked first what its name can mean.
/// </summary>
internal sealed class Mention(SimpleNameSyntax name, SyntaxNode expression, SemanticModel model)
{
    /// <summary>The members that the name may mean; null where only binding can tell.</summary>
    private readonly List<ISymbol>? meanings = name.Qualified() == name ? MembersAround(name, model) : null;

    private IOperation? bound;

    public SyntaxNode Expression => expression;

    /// <summary>Whether the name can mean nothing else, unless a variable of the same name hides it.</summary>
    public bool PlainlyNames(IMethodSymbol method) => meanings is [IMethodSymbol only] && IsSame(only, method);

    /// <summary>The call or the method group, if it is one of this method.</summary>
    public IOperation? UseOf(IMethodSymbol method) =>
        meanings?.Any(meaning => IsSame(meaning as IMethodSymbol, method)) != false
        && IsSame((bound ??= model.GetOperation(expression)).NamedMethod(), method)
            ? bound
            : null;

    /// <summary>A name that no type around it has comes from elsewhere, such as a <c>using static</c>.</summary>
    private static List<ISymbol>? MembersAround(SimpleNameSyntax name, SemanticModel model) =>
        name.Ancestors().OfType<TypeDeclarationSyntax>().SelectMany(type => model.GetDeclaredSymbol(type)?.MemberSources() ?? [])
            .SelectMany(type => type.GetMembers(name.Identifier.ValueText)).ToList() is [_, ..] members
            ? members
            : null;

    private static bool IsSame(IMethodSymbol? candidate, IMethodSymbol method) => candidate?.Definition().Same(method.Definition()) == true;
}
