namespace AsyncAnalyzers.Roslyn;

/// <summary>Small questions about symbols.</summary>
internal static class Symbols
{
    public static readonly SymbolEqualityComparer Comparer = SymbolEqualityComparer.Default;

    /// <summary>
    /// Whether the symbol has this full name. Walking its containers allocates nothing, needs no look-up in each
    /// reference, and holds across compilations and for types that two assemblies both declare.
    /// </summary>
    public static bool Is([NotNullWhen(true)] this ISymbol? symbol, string fullName)
    {
        var end = fullName.Length;
        for (; symbol is not null; symbol = symbol.ContainingSymbol)
        {
            var name = symbol.Name;
            if (name.Length == 0) return end < 0 && symbol.Kind == SymbolKind.Namespace;

            var start = end - name.Length;
            if (start < 0 || (start > 0 && fullName[start - 1] != '.') || string.CompareOrdinal(fullName, start, name, 0, name.Length) != 0)
            {
                return false;
            }

            end = start - 1;
        }

        return false;
    }

    public static bool IsAny(this ISymbol? symbol, string[] fullNames)
    {
        foreach (var fullName in fullNames)
        {
            if (symbol.Is(fullName)) return true;
        }

        return false;
    }

    public static bool IsMember(this ISymbol symbol, string type, string name) => symbol.Name == name && symbol.ContainingType.Is(type);

    /// <summary>Whether the symbol is declared in this namespace or in one below it.</summary>
    public static bool IsUnder(this ISymbol? symbol, string namespaceName)
    {
        for (var container = symbol?.ContainingNamespace; container is not null; container = container.ContainingNamespace)
        {
            if (container.Is(namespaceName)) return true;
        }

        return false;
    }

    /// <summary>For a symbol under <c>System</c> the next name, such as <c>IO</c>, or an empty one; null for any other.</summary>
    public static string? AreaOfSystem(this ISymbol symbol)
    {
        var (name, inner) = ("", "");
        for (var container = symbol.ContainingNamespace; container
            is { IsGlobalNamespace: false }; container = container.ContainingNamespace)
        {
            (name, inner) = (container.Name, name);
        }

        return name == "System" ? inner : null;
    }

    public static bool IsUnderAny(this ISymbol? symbol, string[] namespaceNames) => namespaceNames.Any(symbol.IsUnder);

    /// <summary>Whether the type is the named class or derives from it.</summary>
    public static bool Extends(this ITypeSymbol? type, string className)
    {
        if (type?.TypeKind == TypeKind.TypeParameter) return type.Inherits(className);
        for (; type is not null; type = type.BaseType)
        {
            if (type.Is(className)) return true;
        }

        return false;
    }

    /// <summary>Whether the type is, derives from, implements or is constrained to the named one.</summary>
    public static bool Inherits(this ITypeSymbol? type, string fullName) => HasAncestor(type, fullName, Is);

    public static bool InheritsAny(this ITypeSymbol? type, string[] fullNames) => HasAncestor(type, fullNames, IsAny);

    public static IEnumerable<ITypeSymbol> SelfAndAncestors(this ITypeSymbol type) => type.MemberSources().Concat(type.AllInterfaces);

    /// <summary>The types whose members can be named on a value of this type, nearest first.</summary>
    public static IEnumerable<ITypeSymbol> MemberSources(this ITypeSymbol type)
    {
        if (type is ITypeParameterSymbol parameter)
        {
            foreach (var ancestor in parameter.ConstraintTypes.OfType<INamedTypeSymbol>().SelectMany(SelfAndAncestors))
            {
                yield return ancestor;
            }
        }

        for (var current = type; current is not null; current = current.BaseType) yield return current;
        if (type.TypeKind != TypeKind.Interface) yield break;
        foreach (var inherited in type.AllInterfaces) yield return inherited;
    }

    /// <summary>The methods of this name among the <see cref="MemberSources"/>.</summary>
    public static List<IMethodSymbol> MethodsNamed(this ITypeSymbol type, string name)
    {
        var methods = new List<IMethodSymbol>();
        foreach (var source in type.MemberSources())
        {
            foreach (var member in source.GetMembers(name))
            {
                if (member is IMethodSymbol method) methods.Add(method);
            }
        }

        return methods;
    }

    public static bool Same(this ISymbol? symbol, ISymbol? other) => Comparer.Equals(symbol, other);

    /// <summary>The method as it is declared: not constructed, not reduced, and the defining part of a partial one.</summary>
    public static IMethodSymbol Definition(this IMethodSymbol method)
    {
        var original = (method.ReducedFrom ?? method).OriginalDefinition;
        return original.PartialDefinitionPart ?? original;
    }

    public static bool IsInSource(this ISymbol symbol) => symbol.OriginalDefinition.Locations is [{ IsInSource: true }, ..];

    public static bool HasAttribute(this ISymbol symbol, string fullName) =>
        symbol.GetAttributes().Any(attribute => attribute.AttributeClass.Extends(fullName));

    public static bool HasAttributeUnder(this ISymbol symbol, string[] namespaceNames) =>
        symbol.GetAttributes().Any(attribute =>
            attribute.AttributeClass?.MemberSources().Any(type => type.IsUnderAny(namespaceNames)) == true);

    /// <summary>Whether naming the symbol would raise a warning or an error of its own.</summary>
    public static bool IsDiscouraged(this ISymbol symbol) =>
        symbol.GetAttributes().Any(attribute =>
            attribute.AttributeClass?.Name is "ObsoleteAttribute" or "ExperimentalAttribute" or "RequiresPreviewFeaturesAttribute")
        || (symbol is IMethodSymbol { OverriddenMethod: { } overridden } && overridden.IsDiscouraged());

    public static ITypeSymbol? ValueType(this ISymbol symbol) => symbol switch
    {
        ILocalSymbol local => local.Type,
        IParameterSymbol parameter => parameter.Type,
        IFieldSymbol field => field.Type,
        IPropertySymbol property => property.Type,
        _ => null,
    };

    public static ITypeSymbol? WithoutNullable(this ITypeSymbol? type) =>
        type?.Name == nameof(Nullable)
            && type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : type;

    public static bool IsVisibleOutsideAssembly(this ISymbol symbol)
    {
        for (; symbol is not INamespaceSymbol; symbol = symbol.ContainingSymbol)
        {
            if (symbol.DeclaredAccessibility is not (Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The name as code must spell it.</summary>
    public static string Spelling(this ISymbol symbol) =>
        SyntaxFacts.GetKeywordKind(symbol.Name) == SyntaxKind.None ? symbol.Name : "@" + symbol.Name;

    public static bool HasPrefix(this string text, string prefix) => text.StartsWith(prefix, StringComparison.Ordinal);

    public static bool HasSuffix(this string text, string suffix) => text.EndsWith(suffix, StringComparison.Ordinal);

    public static bool StartsWithWord(this string name, string word) =>
        name.HasPrefix(word) && (name.Length == word.Length || char.IsUpper(name[word.Length]));

    public static bool StartsWithAnyWord(this string name, string[] words)
    {
        foreach (var word in words)
        {
            if (name.StartsWithWord(word)) return true;
        }

        return false;
    }

    /// <summary>Whether the variable or local function is declared within this code.</summary>
    public static bool IsDeclaredIn(this ISymbol symbol, IOperation code) =>
        symbol.Locations is [var place, ..] && place.SourceTree == code.Syntax.SyntaxTree && code.Syntax.Span.Contains(place.SourceSpan);

    /// <summary>Searches <see cref="SelfAndAncestors"/> without iterators or closures.</summary>
    private static bool HasAncestor<TName>(ITypeSymbol? type, TName name, Func<ISymbol, TName, bool> isNamed)
    {
        if (type is null) return false;
        for (var current = type; current is not null; current = current.BaseType)
        {
            if (isNamed(current, name)) return true;
        }

        var others = type is ITypeParameterSymbol
            ? type.SelfAndAncestors().ToImmutableArray()
            : type.AllInterfaces.CastArray<ITypeSymbol>();
        foreach (var other in others)
        {
            if (isNamed(other, name)) return true;
        }

        return false;
    }
}
