namespace AsyncAnalyzers.Facts;

/// <summary>The members that a method takes its signature from.</summary>
internal static class MethodFamily
{
    /// <summary>The method, what it overrides, and the interface members that any of these implements in its type.</summary>
    public static IEnumerable<IMethodSymbol> SelfAndBases(IMethodSymbol method)
    {
        var chain = new List<IMethodSymbol>();
        for (var current = method.Definition(); current is not null; current = current.OverriddenMethod) chain.Add(current);
        if (method.MethodKind is not (MethodKind.Ordinary or MethodKind.ExplicitInterfaceImplementation)) return chain;
        if (method.DeclaredAccessibility != Accessibility.Public) return chain.Concat(method.ExplicitInterfaceImplementations);

        var type = chain[0].ContainingType;
        return chain.Concat(
            from contract in type.AllInterfaces
            from member in contract.GetMembers(method.Name).OfType<IMethodSymbol>()
            where type.FindImplementationForInterfaceMember(member) is IMethodSymbol found
                && chain.Any(link => link.Definition().Same(found.Definition()))
            select member);
    }

    /// <summary>Whether the signature comes from a member that is not the author's, or that a tool writes.</summary>
    public static bool IsImposed(IMethodSymbol method, ProjectFacts project, Func<ISymbol, bool> isOwn) =>
        SelfAndBases(method).Any(member =>
            !isOwn(member) || (!member.Same(method) && project.Declares(member) && GeneratedCode.IsGenerated(member, project)));

    public static bool IsImposed(IMethodSymbol method, ProjectFacts project) => IsImposed(method, project, project.Declares);

    /// <summary>The name without the interface of an explicit implementation.</summary>
    public static string SimpleName(this IMethodSymbol method) =>
        method.ExplicitInterfaceImplementations is [var implemented, ..] ? implemented.Name : method.Name;
}
