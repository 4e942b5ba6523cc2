using System.Collections.Concurrent;
using System.Diagnostics;

namespace AsyncAnalyzers.Benchmark.Analysis;

/// <summary>One pass of a rule set over a fresh compilation, on one thread.</summary>
/// <param name="ReportedIds">One for each report. The reports themselves would keep the compilation alive.</param>
/// <param name="Elapsed">The whole pass, with the binding that the compiler does for itself and for the analyzers.</param>
/// <param name="AllocatedBytes">Likewise for the whole pass.</param>
internal sealed record AnalyzerRun(
    ImmutableArray<string> ReportedIds,
    ImmutableArray<Diagnostic> Crashes,
    ImmutableDictionary<DiagnosticAnalyzer, TimeSpan> TimeByAnalyzer,
    TimeSpan Elapsed,
    long AllocatedBytes)
{
    /// <summary>What <c>-p:ReportAnalyzer=true</c> shows.</summary>
    public TimeSpan TimeInAnalyzers => TimeSpan.FromTicks(TimeByAnalyzer.Values.Sum(time => time.Ticks));

    public static async Task<AnalyzerRun> MeasureAsync(SourceProject project, AnalyzerSet rules)
    {
        if (rules.Analyzers.IsEmpty)
        {
            return new AnalyzerRun([], [], [], TimeSpan.Zero, 0);
        }

        var crashes = new ConcurrentQueue<Diagnostic>();
        var options = new CompilationWithAnalyzersOptions(
            new AnalyzerOptions(
                [.. project.AnalyzerOptions.AdditionalFiles, .. rules.AdditionalFiles],
                project.AnalyzerOptions.AnalyzerConfigOptionsProvider),
            onAnalyzerException: (_, _, crash) => crashes.Enqueue(crash),
            concurrentAnalysis: false,
            logAnalyzerExecutionTime: true);
        var compilation = project.Compile(rules.Severities).WithAnalyzers(rules.Analyzers, options);

        // The garbage of the pass before must not be collected on this one's time.
        GC.Collect();
        var allocatedBefore = GC.GetTotalAllocatedBytes(precise: true);
        var start = Stopwatch.GetTimestamp();
        var result = await compilation.GetAnalysisResultAsync(CancellationToken.None);
        var elapsed = Stopwatch.GetElapsedTime(start);
        var allocated = GC.GetTotalAllocatedBytes(precise: true) - allocatedBefore;

        return new AnalyzerRun(
            [.. result.GetAllDiagnostics().Select(report => report.Id).Where(rules.Severities.ContainsKey)],
            [.. crashes],
            result.AnalyzerTelemetryInfo.ToImmutableDictionary(entry => entry.Key, entry => entry.Value.ExecutionTime),
            elapsed,
            allocated);
    }
}
