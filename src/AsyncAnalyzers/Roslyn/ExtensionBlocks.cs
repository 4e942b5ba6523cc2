using System.Reflection;

namespace AsyncAnalyzers.Roslyn;

/// <summary>C# 14's <c>extension(T receiver) { … }</c>, for which the compiler that we build against has no names.</summary>
internal static class ExtensionBlocks
{
    private const TypeKind Extension = (TypeKind)14;

    private static readonly PropertyInfo? ReceiverProperty = typeof(INamedTypeSymbol).GetProperty("ExtensionParameter");

    public static bool IsInExtensionBlock(this ISymbol member) => member.ContainingType?.TypeKind == Extension;

    /// <summary>Whether the method extends a type, in the classic form or in a block.</summary>
    public static bool IsExtension(this IMethodSymbol method) => method.IsExtensionMethod || method.IsInExtensionBlock();

    /// <summary>The block's parameter, for a member that has an instance.</summary>
    public static IParameterSymbol? BlockReceiver(this IMethodSymbol method) =>
        !method.IsStatic && method.ContainingSymbol is INamedTypeSymbol { TypeKind: Extension } block
            ? ReceiverProperty?.GetValue(block) as IParameterSymbol
            : null;

    /// <summary>The parameters that the method's code can name.</summary>
    public static ImmutableArray<IParameterSymbol> ParametersInScope(this IMethodSymbol method) =>
        method.BlockReceiver() is { } receiver ? method.Parameters.Insert(0, receiver) : method.Parameters;
}
