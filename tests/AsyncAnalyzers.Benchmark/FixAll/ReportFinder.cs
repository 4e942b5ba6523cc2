using System.Collections.Concurrent;
using Microsoft.CodeAnalysis.CodeFixes;

namespace AsyncAnalyzers.Benchmark.FixAll;

/// <summary>Analyzes each project once, so that Fix All can be timed apart from the analysis.</summary>
internal sealed class ReportFinder(AnalyzerSet rules) : FixAllContext.DiagnosticProvider
{
    private readonly ConcurrentDictionary<Project, Task<ImmutableArray<Diagnostic>>> _reportsByProject = new();

    public async Task<List<Diagnostic>> FindAllAsync(Solution solution)
    {
        var reports = new List<Diagnostic>();
        foreach (var project in solution.Projects)
        {
            reports.AddRange(await GetAllDiagnosticsAsync(project, CancellationToken.None));
        }

        return reports;
    }

    public override async Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
        await _reportsByProject.GetOrAdd(project, _ => AnalyzeAsync(project, cancellationToken));

    public override async Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
        (await GetAllDiagnosticsAsync(project, cancellationToken)).Where(report => !report.Location.IsInSource);

    public override async Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken)
    {
        var tree = await document.GetSyntaxTreeAsync(cancellationToken);
        return (await GetAllDiagnosticsAsync(document.Project, cancellationToken)).Where(report => report.Location.SourceTree == tree);
    }

    private async Task<ImmutableArray<Diagnostic>> AnalyzeAsync(Project project, CancellationToken cancellationToken)
    {
        if (rules.Analyzers.IsEmpty)
        {
            return [];
        }

        var compilation = await project.GetCompilationAsync(cancellationToken);
        var reports = await compilation!.WithAnalyzers(rules.Analyzers, project.AnalyzerOptions)
            .GetAnalyzerDiagnosticsAsync(cancellationToken);
        return [.. reports.OrderBy(report => report.Location.SourceTree?.FilePath, StringComparer.Ordinal)
            .ThenBy(report => report.Location.SourceSpan.Start)];
    }
}
