using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Signatures;

/// <summary>Signatures that are not the author's to change.</summary>
internal static class ImposedSignature
{
    /// <summary>Whether the signature comes from a member that is not the author's, or that a tool writes.</summary>
    public static bool IsImposed(this IMethodSymbol method, ProjectFacts project, Func<ISymbol, bool> isOwn) =>
        MayImplementUnknown(method) || MethodFamily.SelfAndBases(method).Any(member =>
            !isOwn(member) || (!member.Same(method) && project.Declares(member) && GeneratedCode.IsGenerated(member, project)));

    public static bool IsImposed(this IMethodSymbol method, ProjectFacts project) => IsImposed(method, project, project.Declares);

    private static bool MayImplementUnknown(IMethodSymbol method) =>
        method is { DeclaredAccessibility: Accessibility.Public, IsStatic: false, ContainingType: { } type }
        && (type.BaseType?.TypeKind == TypeKind.Error || type.Interfaces.Any(contract => contract.TypeKind == TypeKind.Error));
}
