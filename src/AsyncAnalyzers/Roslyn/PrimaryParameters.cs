namespace AsyncAnalyzers.Roslyn;

/// <summary>The parameters of primary constructors, which all members of their type can name.</summary>
internal static class PrimaryParameters
{
    public static bool IsPrimary(this IParameterSymbol parameter) =>
        parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor } && DeclaringType(parameter) is not null;

    /// <summary>Whether a method may use it: the compiler warns where one is also passed to the base or fills a member.</summary>
    public static bool CanBeKept(this IParameterSymbol parameter) =>
        DeclaringType(parameter)!.DescendantNodes(node =>
            node is not (BaseMethodDeclarationSyntax or AccessorListSyntax or ArrowExpressionClauseSyntax))
            .All(node => node is not IdentifierNameSyntax
            {
                Parent: EqualsValueClauseSyntax
                or ArgumentSyntax { Parent.Parent: BaseTypeSyntax }
            } name
                || name.Identifier.ValueText != parameter.Name);

    private static TypeDeclarationSyntax? DeclaringType(IParameterSymbol parameter) =>
        parameter.DeclaringSyntaxReferences is [var declaration] ? declaration.GetSyntax().Parent?.Parent as TypeDeclarationSyntax : null;
}
