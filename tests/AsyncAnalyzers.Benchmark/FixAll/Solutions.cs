namespace AsyncAnalyzers.Benchmark.FixAll;

internal static class Solutions
{
    /// <summary>Adds the projects, each with a reference to all that come before it.</summary>
    public static Solution AddLayers(this Solution solution, IEnumerable<SourceProject> projects)
    {
        foreach (var project in projects)
        {
            var id = ProjectId.CreateNewId();
            var documents = project.Files.Select(file => DocumentInfo.Create(
                DocumentId.CreateNewId(id),
                file.Path,
                loader: TextLoader.From(TextAndVersion.Create(file.Text, VersionStamp.Default)),
                filePath: Path.GetFullPath(Path.Combine(project.Name, file.Path))));

            solution = solution.AddProject(ProjectInfo.Create(
                id,
                VersionStamp.Default,
                project.Name,
                project.Name,
                LanguageNames.CSharp,
                compilationOptions: project.CompilationOptions,
                parseOptions: project.ParseOptions,
                documents: documents,
                projectReferences: solution.ProjectIds.Select(below => new ProjectReference(below)),
                metadataReferences: project.References));
        }

        return solution;
    }

    /// <summary>The solution as the next build would read it. A tree that a fix made can bind although its text does not parse.</summary>
    public static async Task<Solution> ReparseAsync(this Solution solution)
    {
        foreach (var document in solution.Projects.SelectMany(project => project.Documents).ToList())
        {
            var text = await document.GetTextAsync();
            var tree = CSharpSyntaxTree.ParseText(text.ToString(), (CSharpParseOptions?)document.Project.ParseOptions);
            solution = solution.WithDocumentSyntaxRoot(document.Id, await tree.GetRootAsync());
        }

        return solution;
    }

    public static async Task<List<Diagnostic>> ErrorsAsync(this Solution solution)
    {
        var errors = new List<Diagnostic>();
        foreach (var project in solution.Projects)
        {
            var compilation = await project.GetCompilationAsync();
            errors.AddRange(compilation!.GetDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error));
        }

        return errors;
    }
}
