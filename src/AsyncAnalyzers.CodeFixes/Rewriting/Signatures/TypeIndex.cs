using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Rewriting.Signatures;

/// <summary>What a project's types inherit and extend, by member name: the ties that no declaration of a method spells out.</summary>
internal sealed class TypeIndex
{
    private readonly ILookup<string, (INamedTypeSymbol Type, IMethodSymbol Member)> promised;
    private readonly Lazy<ILookup<string, ISymbol>> members;
    private readonly Dictionary<string, ILookup<string, ISymbol>> membersByAncestor = [];

    public TypeIndex(ProjectFacts project)
    {
        var types = TypesIn(project.Compilation.Assembly.GlobalNamespace).ToList();
        promised = (
            from type in types
            where type.BaseType is { SpecialType: SpecialType.None }
            from contract in type.Interfaces.SelectMany(listed => listed.AllInterfaces.Add(listed))
            from member in contract.GetMembers().OfType<IMethodSymbol>()
            select (Type: type, Member: member)).ToLookup(entry => entry.Member.Name);
        members = new(() =>
            types.SelectMany(type => type.GetMembers()).ToLookup(member => member.Name.Substring(member.Name.LastIndexOf('.') + 1)));
    }

    /// <summary>
    /// Interface members, each with the method that implements it in a class that may have taken that method from its base.
    /// </summary>
    public IEnumerable<(IMethodSymbol Member, IMethodSymbol Implementation)> InheritedImplementations(string name) =>
        from entry in promised[name]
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
                from member in members.Value[name]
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
        members.Value[name].SelectMany(member => member switch
        {
            IMethodSymbol method => MethodFamily.SelfAndBases(method).Skip(1).Select(above => (above, method)),
            IPropertySymbol property => AccessorLinks(property),
            _ => [],
        }).Concat(InheritedImplementations(name));

    private static ITypeSymbol? ExtendedBy(ISymbol member) =>
        member is IMethodSymbol { IsExtensionMethod: true, Parameters: [var receiver, ..] } ? receiver.Type : null;

    /// <summary>The same in every compilation that sees the type.</summary>
    private static string IdOf(ITypeSymbol type) => type.OriginalDefinition.GetDocumentationCommentId() ?? "";

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container) =>
        container.GetTypeMembers().SelectMany(type => TypesIn(type).Prepend(type))
            .Concat((container as INamespaceSymbol)?.GetNamespaceMembers().SelectMany(TypesIn) ?? []);

    private static IEnumerable<(IMethodSymbol, IMethodSymbol)> AccessorLinks(IPropertySymbol property) =>
        from accessor in new[] { property.GetMethod, property.SetMethod }.OfType<IMethodSymbol>()
        from above in property.ContainingType.SelfAndAncestors().Skip(1)
            .SelectMany(type => type.GetMembers(accessor.SimpleName())).OfType<IMethodSymbol>()
        select (above, accessor);
}
