namespace AsyncAnalyzers.Benchmark.Analysis;

/// <summary>Analyzers, with the severities that turn the chosen rules on and their other rules off.</summary>
internal sealed record AnalyzerSet(
    string Name, ImmutableArray<DiagnosticAnalyzer> Analyzers, ImmutableDictionary<string, ReportDiagnostic> Severities)
{
    public static AnalyzerSet Select(string name, IEnumerable<DiagnosticAnalyzer> candidates, Func<DiagnosticDescriptor, bool> isChosen)
    {
        var analyzers = candidates.Where(analyzer => analyzer.SupportedDiagnostics.Any(isChosen)).ToImmutableArray();
        var severities = analyzers
            .SelectMany(analyzer => analyzer.SupportedDiagnostics)
            .DistinctBy(rule => rule.Id)
            .ToImmutableDictionary(rule => rule.Id, rule => isChosen(rule) ? TurnedOn(rule) : ReportDiagnostic.Suppress);
        return new AnalyzerSet(name, analyzers, severities);
    }

    /// <summary>Files that the package hands to its analyzers in a build.</summary>
    public ImmutableArray<AdditionalText> AdditionalFiles { get; init; } = [];

    private static ReportDiagnostic TurnedOn(DiagnosticDescriptor rule) =>
        rule.DefaultSeverity == DiagnosticSeverity.Info ? ReportDiagnostic.Info : ReportDiagnostic.Warn;
}
