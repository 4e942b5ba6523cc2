namespace AsyncAnalyzers.CodeFixes.Rewriting;

/// <summary>Finds a method's family across the solution. All methods of one name are sorted into families in one search.</summary>
internal sealed class Families(Workbench bench)
{
    private const string PublicApiFile = "PublicAPI.Shipped.txt";

    private readonly Dictionary<(string Name, string Scope), FamilySearch> searches = [];
    private readonly Dictionary<ProjectFacts, ILookup<string, (INamedTypeSymbol Type, IMethodSymbol Member)>> contracts = [];
    private readonly Dictionary<SyntaxTree, bool> shipsPublicApi = [];

    /// <summary>How many searches a plan may make before it stops following callers.</summary>
    public int Limit { get; set; } = int.MaxValue;

    public bool WasCutShort { get; private set; }

    /// <summary>Whether the plan should leave callers further up alone, as it is only being sketched for the light bulb.</summary>
    public bool IsSpent(int followed) => WasCutShort |= followed > Limit;

    public Family? Of(IMethodSymbol method)
    {
        var definition = method.Definition();
        if (definition.MethodKind is not (MethodKind.Ordinary or MethodKind.ExplicitInterfaceImplementation or MethodKind.LocalFunction)
            || definition.Locations is not [{ SourceTree: { } tree }, ..] || bench.Solution.GetDocument(tree) is not { } document)
        {
            return null;
        }

        var isPrivate = definition.MethodKind == MethodKind.LocalFunction || definition is { DeclaredAccessibility: Accessibility.Private, ExplicitInterfaceImplementations.IsEmpty: true };
        var files = isPrivate ? definition.ContainingType.Locations.Select(location => location.SourceTree).Append(tree).OfType<SyntaxTree>().Distinct().ToList() : null;
        var scope = files is null ? "" : string.Join("|", files.Select(bench.FileOf).OrderBy(file => file, StringComparer.Ordinal));
        var name = definition.SimpleName();
        if (!searches.TryGetValue((name, scope), out var search))
        {
            bench.Want(document);
            var views = files is null
                ? bench.Projects.SelectMany(project => project.Compilation.SyntaxTrees.Select(file => (file, project)))
                : bench.ViewsOf(document).SelectMany(view => view.Project.Compilation.SyntaxTrees.Where(file => files.Any(part => part.FilePath == file.FilePath)).Select(file => (file, view.Project)));
            searches[(name, scope)] = search = new FamilySearch(bench, name, views, files is null ? InheritedImplementations(name) : []);
        }

        var family = search.FamilyOf(definition);
        if (!isPrivate && family is not null && search.IsFirstVisit(family))
        {
            foreach (var member in family.Declarations.SelectMany(declaration => MethodFamily.SelfAndBases(declaration.Symbol)))
            {
                if (member.Locations is [{ SourceTree: { } home }, ..] && bench.Solution.GetDocument(home) is { } owner && !bench.WantDependents(owner) && member.IsVisibleOutsideAssembly()) family.IsOutOfReach = true;
            }
        }

        return family;
    }

    /// <summary>Whether every part of the family can be edited, the settings allow it, and no earlier attempt at it failed.</summary>
    public bool MayChange([NotNullWhen(true)] Family? family) =>
        family is { IsOutOfReach: false } && !bench.Refused.Contains(family.Cause) && !family.Declarations.Any(IsFrozenPublicApi);

    private bool IsFrozenPublicApi(Declaration declaration)
    {
        var tree = declaration.Syntax.SyntaxTree;
        return declaration.Symbol.IsVisibleOutsideAssembly() && !(declaration.Project.SettingsFor(tree).FixPublicApi ?? !ShipsPublicApi(tree));
    }

    private bool ShipsPublicApi(SyntaxTree tree) => shipsPublicApi.TryGetValue(tree, out var known) ? known : shipsPublicApi[tree] =
        bench.Solution.GetDocument(tree)?.Project is { } project
        && (project.AdditionalDocuments.Any(file => string.Equals(Path.GetFileName(file.FilePath ?? file.Name), PublicApiFile, StringComparison.OrdinalIgnoreCase))
            || (project.FilePath is { } path && File.Exists(Path.Combine(Path.GetDirectoryName(path) ?? "", PublicApiFile))));

    /// <summary>Pairs of an interface member and the method that a class takes from its base to implement it; neither declaration tells of the other.</summary>
    private IEnumerable<(IMethodSymbol Member, IMethodSymbol Implementation)> InheritedImplementations(string name)
    {
        foreach (var project in bench.Projects)
        {
            if (!contracts.TryGetValue(project, out var members))
            {
                contracts[project] = members = (
                    from type in TypesIn(project.Compilation.Assembly.GlobalNamespace)
                    where type.BaseType is { SpecialType: SpecialType.None }
                    from member in type.Interfaces.SelectMany(contract => contract.AllInterfaces.Add(contract)).SelectMany(contract => contract.GetMembers()).OfType<IMethodSymbol>()
                    select (Type: type, Member: member)).ToLookup(entry => entry.Member.Name);
            }

            foreach (var (type, member) in members[name])
            {
                if (type.FindImplementationForInterfaceMember(member) is IMethodSymbol implementation) yield return (member, implementation);
            }
        }
    }

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container) =>
        container.GetTypeMembers().SelectMany(type => TypesIn(type).Prepend(type)).Concat((container as INamespaceSymbol)?.GetNamespaceMembers().SelectMany(TypesIn) ?? []);
}
