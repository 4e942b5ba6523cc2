using System.Runtime.CompilerServices;
using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Rewriting.Signatures;

/// <summary>What a project's types inherit and extend, by member name: the ties that no declaration of a method spells out.</summary>
internal sealed class TypeIndex(ProjectFacts project, Budget budget)
{
    private static readonly ConditionalWeakTable<SyntaxTree, Declarations> ByFile = new();

    private readonly Dictionary<string, ILookup<string, ISymbol>> membersByAncestor = [];
    private ILookup<string, (INamedTypeSymbol Type, IMethodSymbol Member)>? promised;

    private ILookup<string, (INamedTypeSymbol Type, IMethodSymbol Member)> Promised => promised ??= (
        from type in Declared(file => file.MayInheritImplementations).OfType<INamedTypeSymbol>()
            .Distinct<INamedTypeSymbol>(Symbols.Comparer)
        where type.BaseType is { SpecialType: SpecialType.None }
        from contract in type.Interfaces.SelectMany(listed => listed.AllInterfaces.Add(listed))
        from member in contract.GetMembers().OfType<IMethodSymbol>()
        select (Type: type, Member: member)).ToLookup(entry => entry.Member.Name);

    /// <summary>
    /// Interface members, each with the method that implements it in a class that may have taken that method from its base.
    /// </summary>
    public IEnumerable<(IMethodSymbol Member, IMethodSymbol Implementation)> InheritedImplementations(string name) =>
        from entry in Promised[name]
        let implementation = entry.Type.FindImplementationForInterfaceMember(entry.Member) as IMethodSymbol
        where implementation is not null
        select (entry.Member, implementation);

    /// <summary>
    /// The members of this name that types derived from the given one declare, and the extensions that apply to it or to those.
    /// </summary>
    public IEnumerable<ISymbol> MembersBelow(INamedTypeSymbol type, string name)
    {
        if (!membersByAncestor.TryGetValue(name, out var found))
        {
            membersByAncestor[name] = found = (
                from member in Declared(file => file.Members[name]).Distinct(Symbols.Comparer)
                from ancestor in ExtendedBy(member)?.SelfAndAncestors() ?? member.ContainingType.SelfAndAncestors().Skip(1)
                where ancestor.SpecialType != SpecialType.System_Object
                select (Ancestor: IdOf(ancestor), Member: member)).ToLookup(entry => entry.Ancestor, entry => entry.Member);
        }

        return found.Count == 0 ? [] : found[IdOf(type)].Concat(
            type.SelfAndAncestors().Select(IdOf)
                .SelectMany(id => found[id].Where(member => ExtendedBy(member) is { } extended && IdOf(extended) == id)));
    }

    /// <summary>The methods and accessors of this name, each with every member that it overrides or implements.</summary>
    public IEnumerable<(IMethodSymbol Member, IMethodSymbol Implementation)> Implementations(string name) =>
        Declared(file => file.Members[name].Where(MayOverrideOrImplement)).Distinct(Symbols.Comparer).SelectMany(member => member switch
        {
            IMethodSymbol method => MethodFamily.SelfAndBases(method).Skip(1).Select(above => (above, method)),
            IPropertySymbol property => AccessorLinks(property),
            _ => [],
        }).Concat(InheritedImplementations(name));

    /// <summary>Spares making the symbols of each type that only has a member of the same name.</summary>
    private static bool MayOverrideOrImplement(SyntaxNode node) =>
        node is MemberDeclarationSyntax { Parent: TypeDeclarationSyntax type } member
        && (type.BaseList is not null || type.Modifiers.Any(SyntaxKind.PartialKeyword) || member.Modifiers.Any(SyntaxKind.OverrideKeyword));

    private static ITypeSymbol? ExtendedBy(ISymbol member) =>
        member is IMethodSymbol { IsExtensionMethod: true, Parameters: [var receiver, ..] } ? receiver.Type : null;

    /// <summary>The same in every compilation that sees the type.</summary>
    private static string IdOf(ITypeSymbol type) => type.OriginalDefinition.GetDocumentationCommentId() ?? "";

    private static IEnumerable<(IMethodSymbol, IMethodSymbol)> AccessorLinks(IPropertySymbol property) =>
        from accessor in new[] { property.GetMethod, property.SetMethod }.OfType<IMethodSymbol>()
        from above in property.ContainingType.SelfAndAncestors().Skip(1)
            .SelectMany(type => type.GetMembers(accessor.SimpleName())).OfType<IMethodSymbol>()
        select (above, accessor);

    /// <summary>The text says where to look, so that an edit does not have every type of the project bound anew.</summary>
    private IEnumerable<ISymbol> Declared(Func<Declarations, IEnumerable<SyntaxNode>> wanted)
    {
        foreach (var tree in project.Compilation.SyntaxTrees)
        {
            budget.SpendOnSearching(1);
            foreach (var node in wanted(ByFile.GetValue(tree, static key => new Declarations(key))))
            {
                budget.SpendOnSymbol();
                if (project.ModelOf(tree).GetDeclaredSymbol(node) is { } symbol) yield return symbol;
            }
        }
    }

    private sealed class Declarations
    {
        public Declarations(SyntaxTree tree)
        {
            var nodes = tree.GetRoot().DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax
                or TypeDeclarationSyntax or BaseFieldDeclarationSyntax or VariableDeclarationSyntax).ToList();
            MayInheritImplementations = [.. nodes.OfType<TypeDeclarationSyntax>().Where(type => type is not InterfaceDeclarationSyntax
                && type.BaseList?.Types.Count > (type.Modifiers.Any(SyntaxKind.PartialKeyword) ? 0 : 1))];
            Members = nodes.ToLookup(node => node switch
            {
                MethodDeclarationSyntax method => method.Identifier.ValueText,
                PropertyDeclarationSyntax property => property.Identifier.ValueText,
                IndexerDeclarationSyntax => WellKnownMemberNames.Indexer,
                EventDeclarationSyntax raised => raised.Identifier.ValueText,
                VariableDeclaratorSyntax field => field.Identifier.ValueText,
                BaseTypeDeclarationSyntax { Parent: TypeDeclarationSyntax } nested => nested.Identifier.ValueText,
                _ => "",
            });
        }

        public List<TypeDeclarationSyntax> MayInheritImplementations { get; }

        public ILookup<string, SyntaxNode> Members { get; }
    }
}
