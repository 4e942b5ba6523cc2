namespace AsyncAnalyzers.Roslyn;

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

    /// <summary>The name without the interface of an explicit implementation.</summary>
    public static string SimpleName(this IMethodSymbol method) =>
        method.ExplicitInterfaceImplementations is [var implemented, ..] ? implemented.Name : method.Name;
}
