namespace AsyncAnalyzers.Benchmark.Projects;

internal static class ProjectLoader
{
    public static async Task<SourceProject> LoadAsync(ProjectName name)
    {
        var command = await CompilerCommand.OfAsync(name);
        try
        {
            return WithGeneratedFiles(Read(command, Path.GetFileNameWithoutExtension(name.FullPath)), command);
        }
        catch (IOException exception)
        {
            throw new InputException($"'{name.FullPath}' needs a file that cannot be read: {exception.Message}");
        }
    }

    private static SourceProject Read(CSharpCommandLineArguments command, string fallbackName) => new(
        command.CompilationName ?? fallbackName,
        [.. command.SourceFiles.Select(file => FileText.Read(file.Path))],
        [.. command.MetadataReferences.Select(reference =>
            MetadataReference.CreateFromFile(FullPath(reference.Reference, command), reference.Properties))],
        command.ParseOptions,
        command.CompilationOptions
            .WithAssemblyIdentityComparer(DesktopAssemblyIdentityComparer.Default)
            .WithStrongNameProvider(new DesktopStrongNameProvider(command.KeyFileSearchPaths)),
        new AnalyzerOptions(
            [.. command.AdditionalFiles.Select(file => FileText.Read(file.Path))],
            new EditorConfigOptions(command.AnalyzerConfigPaths.Distinct().Select(FileText.Read))));

    /// <summary>Runs the project's source generators, Razor among them, once; their output then counts as source.</summary>
    private static SourceProject WithGeneratedFiles(SourceProject project, CSharpCommandLineArguments command)
    {
        var generators = AnalyzerLoader.Open(
            command.AnalyzerReferences.Select(reference => FullPath(reference.FilePath, command)).Distinct())
            .SelectMany(reference => reference.GetGenerators(LanguageNames.CSharp));
        var driver = CSharpGeneratorDriver.Create(
            generators,
            project.AnalyzerOptions.AdditionalFiles,
            project.ParseOptions,
            project.AnalyzerOptions.AnalyzerConfigOptionsProvider,
            new GeneratorDriverOptions(baseDirectory: command.OutputDirectory));
        var trees = driver.RunGenerators(project.Compile()).GetRunResult().GeneratedTrees;
        return project with { Files = [.. project.Files, .. trees.Select(tree => new FileText(tree.FilePath, tree.GetText()))] };
    }

    private static string FullPath(string path, CSharpCommandLineArguments command) => Path.GetFullPath(path, command.BaseDirectory!);
}
