namespace AsyncAnalyzers.Benchmark.Cost;

// These rules are for analyzers that a compiler loads from a package; this one never leaves the benchmark.
#pragma warning disable RS1001, RS2008

/// <summary>
/// Is shown every call and <c>await</c> outside generated code, and does nothing: the least that an async analyzer can cost.
/// </summary>
internal sealed class FloorAnalyzer : DiagnosticAnalyzer
{
    public static AnalyzerSet Rules { get; } = AnalyzerSet.Select("Floor (does nothing)", [new FloorAnalyzer()], _ => true);

    // The compiler skips an analyzer that has no rule.
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        [new("FLOOR", "Floor", "Never reported", "Benchmark", DiagnosticSeverity.Warning, isEnabledByDefault: true)];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(static _ => { }, OperationKind.Invocation, OperationKind.Await);
    }
}
