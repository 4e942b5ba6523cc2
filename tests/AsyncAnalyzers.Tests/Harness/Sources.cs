using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace AsyncAnalyzers.Tests.Harness;

internal sealed record SourceFile(string Project, string Name, string Text)
{
    public string Path => Sources.PathOf(Project, Name);

    public bool IsCode => Name.EndsWith(".cs", StringComparison.Ordinal);

    public bool IsRazor => System.IO.Path.GetExtension(Name) is ".razor" or ".cshtml";

    public bool IsConfig => Name.EndsWith(".editorconfig", StringComparison.Ordinal);
}

/// <summary>A project with several targets shows each of its files as several linked documents.</summary>
internal sealed record SourceProject(string Name, ImmutableList<ProjectKind> Targets, bool SeesOnlyFirst = false);

/// <summary>A solution as text. Each project references those before it.</summary>
internal sealed record Sources(ImmutableList<SourceProject> Projects, ImmutableList<SourceFile> Files)
{
    private static readonly AdhocWorkspace SharedWorkspace = new();

    private static readonly Dictionary<string, ReportDiagnostic> Severities = new()
    {
        // Off by default.
        ["ASYNC110"] = ReportDiagnostic.Warn,
        ["ASYNC605"] = ReportDiagnostic.Warn,
        ["ASYNC606"] = ReportDiagnostic.Warn,
        ["ASYNC607"] = ReportDiagnostic.Warn,

        // The SDK turns these off too: a package may be built for an older framework.
        ["CS1701"] = ReportDiagnostic.Suppress,
        ["CS1702"] = ReportDiagnostic.Suppress,
    };

    public string Code => string.Join("\n", Files.Where(file => file.IsCode || file.IsRazor).Select(file => file.Text));

    public static string PathOf(string project, string name) => Path.GetFullPath($"/solution/{project}/{name}");

    public Sources Select(Func<SourceFile, string> newText) =>
        this with { Files = [.. Files.Select(file => file with { Text = newText(file) })] };

    public Sources FixingAllGrades() => this with
    {
        Files = Files.AddRange(Projects.Select(project =>
            new SourceFile(project.Name, "obj/Grades.editorconfig", "is_global = true\nasync_analyzers.fix_all = all\n"))),
    };

    /// <summary>The host that has the solution open.</summary>
    public Workspace Host { get; init; } = SharedWorkspace;

    public Solution ToSolution() => AddTo(Host.CurrentSolution);

    /// <summary>The files as a host would save them. Going through text exposes a tree that would parse differently.</summary>
    public async Task<Sources> SavedFromAsync(Solution changed)
    {
        var saved = new Dictionary<string, string>();
        foreach (var file in Files.Where(file => file.IsCode || file.IsRazor))
        {
            var versions = new HashSet<string>();
            foreach (var id in changed.GetDocumentIdsWithFilePath(file.Path))
            {
                versions.Add((await (changed.GetDocument(id) ?? changed.GetAdditionalDocument(id))!.GetTextAsync()).ToString());
            }

            versions.Remove(file.Text);
            saved[file.Path] = versions.Count > 1 ? await MergeAsync(file, versions) : versions.SingleOrDefault(file.Text);
        }

        return Select(file => saved.GetValueOrDefault(file.Path, file.Text));
    }

    private async Task<string> MergeAsync(SourceFile file, IEnumerable<string> versions)
    {
        using var workspace = new AdhocWorkspace();
        workspace.TryApplyChanges(AddTo(workspace.CurrentSolution, withSettings: false));
        var solution = workspace.CurrentSolution;
        var linked = solution.GetDocumentIdsWithFilePath(file.Path);
        foreach (var (id, version) in linked.Zip(versions))
        {
            solution = solution.WithDocumentText(id, SourceText.From(version));
        }

        workspace.TryApplyChanges(solution);
        return (await workspace.CurrentSolution.GetDocument(linked[0])!.GetTextAsync()).ToString();
    }

    private Solution AddTo(Solution solution, bool withSettings = true)
    {
        var earlier = new List<ProjectInfo>();
        foreach (var project in Projects)
        {
            var targets = project.Targets.Select(kind => Describe(project, kind, project.SeesOnlyFirst ? earlier[..1] : earlier, withSettings)).ToList();
            solution = targets.Aggregate(solution, (current, target) => current.AddProject(target));
            earlier.Add(targets[0]);
        }

        return solution;
    }

    private ProjectInfo Describe(SourceProject project, ProjectKind kind, List<ProjectInfo> referenced, bool withSettings)
    {
        var id = ProjectId.CreateNewId();
        DocumentInfo Document(SourceFile file) => DocumentInfo.Create(
            DocumentId.CreateNewId(id), file.Name, filePath: file.Path,
            loader: TextLoader.From(TextAndVersion.Create(SourceText.From(file.Text), VersionStamp.Default)));

        var files = Files.Where(file => file.Project == project.Name).ToList();
        if (kind.HasGlobalUsings)
        {
            files.Add(new(
                project.Name, $"obj/{kind.Name}/GlobalUsings.g.cs", string.Concat(kind.Usings.Select(name => $"global using {name};\n"))));
        }

        var hasRazor = files.Exists(file => file.IsRazor);
        if (hasRazor) files.Add(RazorSdk.SettingsFor(project.Name, files));

        // The package's targets pass this property to the compiler.
        var buildProperties = new SourceFile(project.Name, "obj/Build.editorconfig",
            $"is_global = true\nbuild_property._AsyncAnalyzersProjectReferences = {string.Join('|', referenced.Select(other => other.AssemblyName))}\n");

        var info = ProjectInfo.Create(
            id, VersionStamp.Default, project.Targets.Count > 1 ? $"{project.Name}({kind.Name})" : project.Name, project.Name,
            LanguageNames.CSharp,
            filePath: PathOf(project.Name, $"{project.Name}.csproj"),
            compilationOptions: new CSharpCompilationOptions(
                kind.Output, allowUnsafe: true, nullableContextOptions: kind.Nullable, warningLevel: 10, concurrentBuild: false,
                specificDiagnosticOptions: Severities, assemblyIdentityComparer: DesktopAssemblyIdentityComparer.Default),
            parseOptions: new CSharpParseOptions(kind.Language, DocumentationMode.Diagnose, preprocessorSymbols: kind.Symbols),
            documents: files.Where(file => file.IsCode).Select(Document),
            projectReferences: referenced.Select(other => new ProjectReference(other.Id)),
            metadataReferences: kind.Empty.Value.References,
            analyzerReferences: hasRazor ? [RazorSdk.Generator] : []);

        return withSettings
            ? info.WithAdditionalDocuments(files.Where(file => !file.IsCode && !file.IsConfig).Select(Document))
                .WithAnalyzerConfigDocuments(files.Where(file => file.IsConfig).Append(buildProperties).Select(Document))
            : info;
    }
}
