using System.Collections.Concurrent;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Members;

/// <summary>The members through which each type holds a token.</summary>
internal sealed class TokenMembers
{
    private readonly ConcurrentDictionary<ISymbol, ISymbol[]> members = new(Symbols.Comparer);
    private readonly ConcurrentDictionary<ISymbol, bool> perOperation = new(Symbols.Comparer);
    private readonly ConcurrentDictionary<ISymbol, bool> alwaysEmpty = new(Symbols.Comparer);

    /// <summary>Whether a variable of this type is a token or a source, or may lead to one.</summary>
    public bool Bears(ITypeSymbol? type) => type.IsToken() || type.IsTokenSource() || Of(type).Length > 0;

    /// <summary>The fields and properties, inherited ones included, that are a token, a source or the <c>HttpContext</c>.</summary>
    public ISymbol[] Of(ITypeSymbol? type)
    {
        if (type is not
            {
                SpecialType: SpecialType.None, TypeKind: TypeKind.Class or TypeKind.Struct or TypeKind.Interface
            or TypeKind.TypeParameter
            })
        {
            return [];
        }

        return members.TryGetValue(type.OriginalDefinition, out var known)
            ? known
            : members[type.OriginalDefinition] = Find(type.OriginalDefinition);
    }

    /// <summary>Whether the type swaps this token as it goes, so that it belongs to some operation and not to the object.</summary>
    public bool IsPerOperation(ISymbol member) =>
        member is not (IParameterSymbol or IFieldSymbol { IsReadOnly: true } or IPropertySymbol { SetMethod: null })
        && perOperation.GetOrAdd(member, static token => Renewals(token).Count() > 1);

    /// <summary>Whether the type makes this source anew in a method, for a connection or a run that is its own affair.</summary>
    public static bool IsRenewed(ISymbol source) => Renewals(source).Any();

    /// <summary>Whether the field is assigned, and only ever a token that cannot fire.</summary>
    public bool IsAlwaysEmpty(ISymbol member) =>
        member is IFieldSymbol { DeclaredAccessibility: Accessibility.Private } && alwaysEmpty.GetOrAdd(member, static field =>
            Assignments(field).Select(assignment => assignment.Right).ToList() is [_, ..] values && values.TrueForAll(IsEmptyToken));

    private static IEnumerable<SyntaxNode> Renewals(ISymbol member) => Assignments(member).Where(assignment =>
        assignment.Parent is StatementSyntax && assignment.FirstAncestorOrSelf<ConstructorDeclarationSyntax>() is null);

    private static bool IsEmptyToken(ExpressionSyntax value) => value
        is BaseObjectCreationExpressionSyntax { ArgumentList.Arguments.Count: 0 } or DefaultExpressionSyntax or LiteralExpressionSyntax
        or MemberAccessExpressionSyntax { Name.Identifier.ValueText: nameof(CancellationToken.None) };

    private static IEnumerable<AssignmentExpressionSyntax> Assignments(ISymbol member) =>
        from part in member.ContainingType.DeclaringSyntaxReferences
        from mention in NameIndex.Mentions(part.SyntaxTree, member.Name).OfType<SimpleNameSyntax>()
        where part.Span.Contains(mention.Span)
        let target = mention.Qualified()
        where target.Parent is AssignmentExpressionSyntax assignment && assignment.Left == target
        select (AssignmentExpressionSyntax)target.Parent!;

    private static bool LeadsToToken(ISymbol member) =>
        member is IFieldSymbol { IsImplicitlyDeclared: false }
            or IPropertySymbol { GetMethod: not null, IsIndexer: false, IsOverride: false, ExplicitInterfaceImplementations.IsEmpty: true }
        && member.ValueType() is var type
        && (type.IsToken() || type.IsTokenSource() || (member.Name == type?.Name && type.Is(Role.RequestContext)))
        && !member.IsDiscouraged();

    private ISymbol[] Find(ITypeSymbol type)
    {
        if (type.IsToken() || type.IsTokenSource() || type.Is(Role.ForeignTokenHolder)) return [];

        // The base library has many large types, and outside System.Threading and System.Web none that holds a token for its user.
        if (type.AreaOfSystem() is not (null or "Threading" or "Web") || type.IsTaskLike()) return [];

        var ancestors = type is ITypeParameterSymbol parameter ? parameter.ConstraintTypes.OfType<INamedTypeSymbol>()
            : type.BaseType is { } baseType ? new[] { baseType }
            : type.Interfaces;
        var found = new List<ISymbol>();
        foreach (var member in type.GetMembers())
        {
            if (member.Kind is SymbolKind.Field or SymbolKind.Property && LeadsToToken(member)) found.Add(member);
        }

        var own = found.Count;
        foreach (var ancestor in ancestors)
        {
            foreach (var inherited in Of(ancestor))
            {
                if (found.FindIndex(0, own, member => member.Name == inherited.Name) < 0) found.Add(inherited);
            }
        }

        return found.Count == 0 || type.Inherits(Role.ForeignTokenHolder) ? [] : [.. found];
    }
}
