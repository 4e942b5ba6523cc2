using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Editing;

/// <summary>
/// The solution as plans see it, and what outlasts one attempt at a plan. Projects are compiled only when a plan asks for
/// them, so that the light bulb for a local fix never waits for the whole solution.
/// </summary>
internal sealed class Workbench(Solution solution, Budget budget, CancellationToken cancellation)
{
    private readonly Dictionary<ProjectId, ProjectFacts> loaded = [];
    private readonly HashSet<ProjectId> wanted = [];
    private readonly Dictionary<SyntaxTree, bool> editable = [];
    private readonly Dictionary<SyntaxTree, RazorSource?> razorSources = [];
    private Parts<Workbench> parts = new();

    public Solution Solution => solution;

    public Budget Budget => budget;

    public bool MayEditRazor { get; init; } = true;

    public CancellationToken Cancellation => cancellation;

    /// <summary>Steps that an earlier attempt showed to be unsafe.</summary>
    public HashSet<Cause> Refused { get; } = [];

    public IEnumerable<ProjectFacts> Projects => loaded.Values;

    public bool IsMissingProjects => wanted.Count > 0;

    /// <summary>An empty bench on the same terms.</summary>
    public Workbench For(Solution other) => new(other, budget, cancellation) { MayEditRazor = MayEditRazor };

    public async Task LoadWantedAsync()
    {
        foreach (var project in wanted.Select(solution.GetProject).OfType<Project>())
        {
            if (loaded.Count > 0) budget.SpendOnCompiling(project);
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
        foreach (var id in OwnersOf(document)) Want(id);
    }

    /// <summary>Asks for the projects that compile this file and for all that depend on them.</summary>
    /// <returns>False where one of them is in a language that we cannot edit.</returns>
    public bool WantDependents(Document document)
    {
        var graph = solution.GetProjectDependencyGraph();
        var owners = OwnersOf(document).ToList();
        return owners.SelectMany(graph.GetProjectsThatTransitivelyDependOnThisProject).Concat(owners).Select(Want).ToList()
            .All(isCSharp => isCSharp);
    }

    /// <summary>The file as each of its target frameworks compiles it, the given one first.</summary>
    public IEnumerable<(SyntaxTree Tree, ProjectFacts Project)> ViewsOf(Document document)
    {
        foreach (var id in IdsOf(document))
        {
            if (loaded.TryGetValue(id.ProjectId, out var project) && (id == document.Id ? document : DocumentOf(id)) is { } view)
            {
                var tree = view.TryGetSyntaxTree(out var parsed) ? parsed
                    : project.Compilation.SyntaxTrees.FirstOrDefault(candidate => solution.GetDocumentId(candidate) == id);
                if (tree is not null) yield return (tree, project);
            }
        }
    }

    /// <summary>The file's id in each project or target framework that compiles it, its own first.</summary>
    public ImmutableArray<DocumentId> IdsOf(Document document) => RazorPathOf(document) is not { } path
        ? document.GetLinkedDocumentIds().Insert(0, document.Id)
        : OwnersOf(document).Where(loaded.ContainsKey).Select(id => solution.GetDocumentId(loaded[id].Razor.OutputOf(path)))
            .OfType<DocumentId>().Prepend(document.Id).Distinct().ToImmutableArray();

    /// <summary>Finds Razor's output too, in a project that is loaded.</summary>
    public Document? DocumentOf(DocumentId id) => solution.GetDocument(id) ?? (loaded.TryGetValue(id.ProjectId, out var project)
        ? solution.GetDocument(project.Razor.Trees.FirstOrDefault(tree => solution.GetDocumentId(tree) == id))
        : null);

    /// <summary>The file that Razor made this tree of, if edits can reach it.</summary>
    public RazorSource? RazorSourceOf(SyntaxTree tree) =>
        !MayEditRazor || !RazorFiles.IsRazor(tree) ? null
        : razorSources.TryGetValue(tree, out var known) ? known
        : solution.GetDocument(tree) is { } output && loaded.TryGetValue(output.Project.Id, out var project)
            ? razorSources[tree] = RazorSource.Of(output, tree, project, cancellation)
        : null;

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

    /// <summary>The same in every target framework.</summary>
    public string FileOf(SyntaxTree tree) => RazorFiles.IsRazor(tree) ? RazorFiles.SourcePath(tree)
        : solution.GetDocument(tree) is { } document ? document.FilePath ?? document.Id.Id.ToString() : tree.FilePath;

    public bool CanEdit(SyntaxTree tree) => RazorFiles.IsRazor(tree) ? RazorSourceOf(tree) is not null
        : editable.TryGetValue(tree, out var known) ? known
        : editable[tree] = solution.GetDocument(tree) is { } document and not SourceGeneratedDocument
            && loaded.TryGetValue(document.Project.Id, out var project) && !GeneratedCode.IsGenerated(tree, project);

    public bool Want(ProjectId id)
    {
        if (solution.GetProject(id)?.Language != LanguageNames.CSharp) return false;
        if (!loaded.ContainsKey(id)) wanted.Add(id);
        return true;
    }

    /// <summary>The loaded projects' files, for a search by name.</summary>
    public List<(SyntaxTree Tree, ProjectFacts Project)> FilesToSearch()
    {
        List<(SyntaxTree, ProjectFacts)> files = [.. Projects.SelectMany(project =>
            project.Compilation.SyntaxTrees.Select(file => (file, project)))];
        budget.SpendOnSearching(files.Count);
        return files;
    }

    private static string? RazorPathOf(Document document) =>
        document is SourceGeneratedDocument && document.TryGetSyntaxTree(out var tree) && RazorFiles.IsRazor(tree)
            ? RazorFiles.SourcePath(tree) : null;

    private IEnumerable<ProjectId> OwnersOf(Document document) =>
        solution.GetDocumentIdsWithFilePath(RazorPathOf(document) ?? document.FilePath)
        .Select(id => id.ProjectId).Prepend(document.Project.Id).Distinct();
}
