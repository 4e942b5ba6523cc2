using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Rewriting.Signatures;

/// <summary>Finds a method's family across the solution. All methods of one name are sorted into families in one search.</summary>
internal sealed class Families(Workbench bench)
{
    private const string PublicApiFile = "PublicAPI.Shipped.txt";

    private readonly Dictionary<(string Name, string Scope), FamilySearch> searches = [];
    private readonly Dictionary<ProjectFacts, TypeIndex> types = [];
    private readonly Dictionary<SyntaxTree, bool> shipsPublicApi = [];

    public Family? Of(IMethodSymbol method)
    {
        var definition = method.Definition();
        if (definition.MethodKind is not (MethodKind.Ordinary or MethodKind.ExplicitInterfaceImplementation or MethodKind.LocalFunction)
            || definition.Locations is not [{ SourceTree: { } tree }, ..] || bench.Solution.GetDocument(tree) is not { } document)
        {
            return null;
        }

        var isPrivate = definition.MethodKind == MethodKind.LocalFunction
            || definition is { DeclaredAccessibility: Accessibility.Private, ExplicitInterfaceImplementations.IsEmpty: true };
        var files = isPrivate
            ? definition.ContainingType.Locations.Select(location => location.SourceTree).Append(tree).OfType<SyntaxTree>().Distinct()
                .ToList()
            : null;
        var scope = files is null ? "" : string.Join("|", files.Select(bench.FileOf).OrderBy(file => file, StringComparer.Ordinal));
        var name = definition.SimpleName();
        if (!searches.TryGetValue((name, scope), out var search))
        {
            bench.Want(document);
            var views = files is null
                ? bench.FilesToSearch()
                : bench.ViewsOf(document).SelectMany(view =>
                    view.Project.Compilation.SyntaxTrees.Where(file => files.Any(part => IsSameFile(part, file)))
                        .Select(file => (file, view.Project)));
            var links = files is null ? bench.Projects.SelectMany(project => TypesOf(project).InheritedImplementations(name)) : [];
            searches[(name, scope)] = search = new FamilySearch(bench, name, views, links);
        }

        var family = search.FamilyOf(definition);
        if (!isPrivate && family is not null && search.IsFirstVisit(family))
        {
            foreach (var member in family.Declarations.SelectMany(declaration => MethodFamily.SelfAndBases(declaration.Symbol)))
            {
                if (member.Locations is [{ SourceTree: { } home }, ..] && bench.Solution.GetDocument(home) is { } owner
                    && !bench.WantDependents(owner) && member.IsVisibleOutsideAssembly())
                {
                    family.IsOutOfReach = true;
                }
            }
        }

        return family;
    }

    /// <summary>Whether every part of the family can be edited, the settings allow it, and no earlier attempt at it failed.</summary>
    public bool MayChange([NotNullWhen(true)] Family? family) =>
        family is { IsOutOfReach: false } && !bench.Refused.Contains(family.Cause) && !family.Declarations.Any(IsFrozenPublicApi);

    /// <summary>The members of this name, outside the family, that derived types declare or that extend the family's types.</summary>
    public IEnumerable<ISymbol> RivalsOf(Family family, string name) =>
        bench.Projects.SelectMany(project =>
            family.Declarations.SelectMany(declaration => TypesOf(project).MembersBelow(declaration.Symbol.ContainingType, name)))
            .Where(member => member is not IMethodSymbol method || Of(method) != family);

    public TypeIndex TypesOf(ProjectFacts project) =>
        types.TryGetValue(project, out var known) ? known : types[project] = new TypeIndex(project, bench.Budget);

    /// <summary>The uses of the overloads, and of the members above and below, that a new signature could win or lose calls to.</summary>
    public IEnumerable<Use> SiblingUses(Family family)
    {
        var first = family.Declarations[0].Symbol;
        if (first.MethodKind == MethodKind.LocalFunction) return [];
        var name = first.SimpleName();
        var siblings = family.Declarations.SelectMany(declaration =>
            declaration.Symbol.ContainingType.MethodsNamed(name))
            .Concat(first.IsExtensionMethod ? family.Declarations[0].Project.Overloads.Namesakes(first, name) : [])
            .Concat(first.DeclaredAccessibility == Accessibility.Private ? [] : RivalsOf(family, name).OfType<IMethodSymbol>());
        return siblings.Distinct<IMethodSymbol>(Symbols.Comparer).Select(Of).OfType<Family>().Where(sibling => sibling != family).Distinct()
            .SelectMany(sibling => sibling.Uses);
    }

    private bool IsFrozenPublicApi(Declaration declaration)
    {
        var tree = declaration.Syntax.SyntaxTree;
        return declaration.IsPublicApi && !(declaration.Project.SettingsFor(tree).FixPublicApi ?? !ShipsPublicApi(tree));
    }

    private bool ShipsPublicApi(SyntaxTree tree) => shipsPublicApi.TryGetValue(tree, out var known) ? known : shipsPublicApi[tree] =
        bench.Solution.GetDocument(tree)?.Project is { } project
        && (project.AdditionalDocuments.Any(file =>
            string.Equals(Path.GetFileName(file.FilePath ?? file.Name), PublicApiFile, StringComparison.OrdinalIgnoreCase))
            || (project.FilePath is { } path && File.Exists(Path.Combine(Path.GetDirectoryName(path) ?? "", PublicApiFile))));

    private static bool IsSameFile(SyntaxTree left, SyntaxTree right) => left.FilePath == right.FilePath
        || (RazorFiles.IsRazor(left) && RazorFiles.IsRazor(right) && RazorFiles.SourcePath(left) == RazorFiles.SourcePath(right));
}
