using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Editing;

/// <summary>
/// The solution as plans see it, and what outlasts one attempt at a plan. Projects are compiled only when a plan asks for
/// them, so that the light bulb for a local fix never waits for the whole solution.
/// </summary>
internal sealed class Workbench(Solution solution, CancellationToken cancellation)
{
    private readonly Dictionary<ProjectId, ProjectFacts> loaded = [];
    private readonly HashSet<ProjectId> wanted = [];
    private readonly Dictionary<SyntaxTree, bool> editable = [];
    private Parts<Workbench> parts = new();

    public Solution Solution => solution;

    public CancellationToken Cancellation => cancellation;

    /// <summary>Steps that an earlier attempt showed to be unsafe.</summary>
    public HashSet<Cause> Refused { get; } = [];

    public IEnumerable<ProjectFacts> Projects => loaded.Values;

    public bool IsMissingProjects => wanted.Count > 0;

    public async Task LoadWantedAsync()
    {
        foreach (var project in wanted.Select(solution.GetProject).OfType<Project>())
        {
            loaded[project.Id] = await FactsOfAsync(project, cancellation).ConfigureAwait(false);
            parts = new();
        }

        wanted.Clear();
    }

    public static async Task<ProjectFacts> FactsOfAsync(Project project, CancellationToken cancellation) =>
        ProjectFacts.Of((await project.GetCompilationAsync(cancellation).ConfigureAwait(false))!, project.AnalyzerOptions);

    /// <summary>Asks for the projects that compile this file.</summary>
    public void Want(Document document)
    {
        foreach (var id in document.IdsInAllTargets()) Want(id.ProjectId);
    }

    /// <summary>Asks for the projects that compile this file and for all that depend on them.</summary>
    /// <returns>False where one of them is in a language that we cannot edit.</returns>
    public bool WantDependents(Document document)
    {
        var graph = solution.GetProjectDependencyGraph();
        var owners = document.IdsInAllTargets().Select(id => id.ProjectId).ToList();
        return owners.SelectMany(graph.GetProjectsThatTransitivelyDependOnThisProject).Concat(owners).Select(Want).ToList()
            .All(isCSharp => isCSharp);
    }

    /// <summary>The file as each of its target frameworks compiles it, the given one first.</summary>
    public IEnumerable<(SyntaxTree Tree, ProjectFacts Project)> ViewsOf(Document document)
    {
        foreach (var id in document.GetLinkedDocumentIds().Insert(0, document.Id))
        {
            if (loaded.TryGetValue(id.ProjectId, out var project) && solution.GetDocument(id) is { } view)
            {
                var tree = view.TryGetSyntaxTree(out var parsed)
                    ? parsed
                    : project.Compilation.SyntaxTrees.FirstOrDefault(candidate => solution.GetDocumentId(candidate) == id);
                if (tree is not null) yield return (tree, project);
            }
        }
    }

    /// <summary>The function as each target framework sees it, where an <c>#if</c> can make a difference.</summary>
    public IEnumerable<Function> ViewsOf(Function function)
    {
        var syntax = function.Node.Syntax;
        return !syntax.ContainsDirectives || solution.GetDocument(syntax.SyntaxTree) is not { } document ? [function] :
            from view in ViewsOf(document)
            let node = view.Tree.GetRoot(cancellation).FindNode(syntax.Span, getInnermostNodeForTie: true)
            where node.Span == syntax.Span
            let operation = view.Project.ModelOf(view.Tree).GetOperation(node, cancellation)
            where operation is not null
            select Function.DeclaredBy(operation, view.Project);
    }

    public string FileOf(SyntaxTree tree) =>
        solution.GetDocument(tree) is { } document ? document.FilePath ?? document.Id.Id.ToString() : tree.FilePath;

    public bool CanEdit(SyntaxTree tree) => editable.TryGetValue(tree, out var known) ? known : editable[tree] =
        solution.GetDocument(tree) is { } document and not SourceGeneratedDocument
        && loaded.TryGetValue(document.Project.Id, out var project) && !GeneratedCode.IsGenerated(tree, project)
        && !project.Razor.Trees.Contains(tree);

    /// <summary>Whether no target framework compiles the code at this position, so that nothing can be known of it.</summary>
    public bool IsDead(SyntaxTree tree, int position) =>
        solution.GetDocument(tree) is not { } document
        || ViewsOf(document).All(view => view.Tree.GetRoot(cancellation).FindTrivia(position).IsKind(SyntaxKind.DisabledTextTrivia));

    public bool HasDeadCodeWith(SyntaxNode code, string word) =>
        code.ContainsDirectives && code.DescendantTrivia(code.Span).Any(trivia =>
            trivia.IsKind(SyntaxKind.DisabledTextTrivia) && code.Span.Contains(trivia.Span)
            && trivia.ToString().IndexOf(word, StringComparison.Ordinal) is >= 0 and var offset
            && IsDead(code.SyntaxTree, trivia.SpanStart + offset));

    /// <summary>The one instance of an index over the loaded projects. It is made anew when more are loaded.</summary>
    public T Part<T>(Func<Workbench, T> create)
        where T : class => parts.Get(this, create);

    public void WantAll()
    {
        foreach (var id in solution.ProjectIds) Want(id);
    }

    /// <summary>Null for a file whose project is not loaded, which is then asked for with all that it references.</summary>
    public ProjectFacts? ProjectOf(SyntaxTree tree)
    {
        if (solution.GetDocument(tree)?.Project.Id is not { } id) return null;
        if (loaded.TryGetValue(id, out var project)) return project;
        foreach (var needed in solution.GetProjectDependencyGraph().GetProjectsThatThisProjectTransitivelyDependsOn(id)
            .Append(id)) Want(needed);
        return null;
    }

    private bool Want(ProjectId id)
    {
        if (solution.GetProject(id)?.Language != LanguageNames.CSharp) return false;
        if (!loaded.ContainsKey(id)) wanted.Add(id);
        return true;
    }
}
