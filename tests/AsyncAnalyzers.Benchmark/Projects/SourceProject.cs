namespace AsyncAnalyzers.Benchmark.Projects;

/// <summary>All that it takes to make the same compilation again and again.</summary>
internal sealed record SourceProject(
    string Name,
    ImmutableArray<FileText> Files,
    ImmutableArray<MetadataReference> References,
    CSharpParseOptions ParseOptions,
    CSharpCompilationOptions CompilationOptions,
    AnalyzerOptions AnalyzerOptions)
{
    public int Lines => Files.Sum(file => file.Text.Lines.Count);

    /// <summary>A .NET 10 class library.</summary>
    public static SourceProject Library(string name, params IEnumerable<FileText> files) => new(
        name,
        [.. files, new FileText("Usings.cs", """
            global using System;
            global using System.Collections.Generic;
            global using System.IO;
            global using System.Linq;
            global using System.Net.Http;
            global using System.Threading;
            global using System.Threading.Tasks;
            """)],
        [.. Basic.Reference.Assemblies.Net100.References.All],
        new CSharpParseOptions(LanguageVersion.CSharp14),
        new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable),
        new AnalyzerOptions([]));

    /// <summary>Parses every file anew: analyzers cache by syntax tree, and a build starts without those caches.</summary>
    public CSharpCompilation Compile(ImmutableDictionary<string, ReportDiagnostic>? severities = null) => CSharpCompilation.Create(
        Name,
        Files.Select(file => CSharpSyntaxTree.ParseText(file.Text, ParseOptions, file.Path)),
        References,
        CompilationOptions.WithConcurrentBuild(false).WithGeneralDiagnosticOption(ReportDiagnostic.Default)
            .WithSpecificDiagnosticOptions(CompilationOptions.SpecificDiagnosticOptions.SetItems(severities ?? [])));

    public IEnumerable<Diagnostic> Errors() =>
        Compile().GetDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
}
