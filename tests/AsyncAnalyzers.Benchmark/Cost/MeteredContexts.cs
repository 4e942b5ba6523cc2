namespace AsyncAnalyzers.Benchmark.Cost;

// One stand-in for each context on which an analyzer can register a callback. Each passes the callback on, wrapped in the meter.
// Roslyn marks the only constructors that can be called from here as obsolete; see AllocationMeter.CopyState.
// RS1012 does not see a registration through a primary-constructor parameter.
#pragma warning disable CS0618, RS1012

internal sealed class MeteredContext(AnalysisContext inner, AllocationMeter meter) : AnalysisContext
{
    public override void EnableConcurrentExecution() => inner.EnableConcurrentExecution();

    public override void ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags analysisMode) =>
        inner.ConfigureGeneratedCodeAnalysis(analysisMode);

    public override void RegisterCompilationAction(Action<CompilationAnalysisContext> action) =>
        inner.RegisterCompilationAction(meter.Wrap(action));

    public override void RegisterCompilationStartAction(Action<CompilationStartAnalysisContext> action) =>
        inner.RegisterCompilationStartAction(meter.Wrap(action, static (start, meter) => new MeteredCompilationStart(start, meter)));

    public override void RegisterSemanticModelAction(Action<SemanticModelAnalysisContext> action) =>
        inner.RegisterSemanticModelAction(meter.Wrap(action));

    public override void RegisterSyntaxTreeAction(Action<SyntaxTreeAnalysisContext> action) =>
        inner.RegisterSyntaxTreeAction(meter.Wrap(action));

    public override void RegisterAdditionalFileAction(Action<AdditionalFileAnalysisContext> action) =>
        inner.RegisterAdditionalFileAction(meter.Wrap(action));

    public override void RegisterSymbolAction(Action<SymbolAnalysisContext> action, ImmutableArray<SymbolKind> symbolKinds) =>
        inner.RegisterSymbolAction(meter.Wrap(action), symbolKinds);

    public override void RegisterSymbolStartAction(Action<SymbolStartAnalysisContext> action, SymbolKind symbolKind) =>
        inner.RegisterSymbolStartAction(meter.Wrap(action, static (start, meter) => new MeteredSymbolStart(start, meter)), symbolKind);

    public override void RegisterCodeBlockAction(Action<CodeBlockAnalysisContext> action) =>
        inner.RegisterCodeBlockAction(meter.Wrap(action));

    public override void RegisterCodeBlockStartAction<TKind>(Action<CodeBlockStartAnalysisContext<TKind>> action) =>
        inner.RegisterCodeBlockStartAction<TKind>(
            meter.Wrap(action, static (start, meter) => new MeteredCodeBlockStart<TKind>(start, meter)));

    public override void RegisterSyntaxNodeAction<TKind>(Action<SyntaxNodeAnalysisContext> action, ImmutableArray<TKind> syntaxKinds) =>
        inner.RegisterSyntaxNodeAction(meter.Wrap(action), syntaxKinds);

    public override void RegisterOperationAction(Action<OperationAnalysisContext> action, ImmutableArray<OperationKind> operationKinds) =>
        inner.RegisterOperationAction(meter.Wrap(action), operationKinds);

    public override void RegisterOperationBlockAction(Action<OperationBlockAnalysisContext> action) =>
        inner.RegisterOperationBlockAction(meter.Wrap(action));

    public override void RegisterOperationBlockStartAction(Action<OperationBlockStartAnalysisContext> action) =>
        inner.RegisterOperationBlockStartAction(meter.Wrap(action, static (start, meter) => new MeteredOperationBlockStart(start, meter)));
}

internal sealed class MeteredCompilationStart(CompilationStartAnalysisContext inner, AllocationMeter meter)
    : CompilationStartAnalysisContext(inner.Compilation, inner.Options, inner.CancellationToken)
{
    public override void RegisterCompilationEndAction(Action<CompilationAnalysisContext> action) =>
        inner.RegisterCompilationEndAction(meter.Wrap(action));

    public override void RegisterSemanticModelAction(Action<SemanticModelAnalysisContext> action) =>
        inner.RegisterSemanticModelAction(meter.Wrap(action));

    public override void RegisterSyntaxTreeAction(Action<SyntaxTreeAnalysisContext> action) =>
        inner.RegisterSyntaxTreeAction(meter.Wrap(action));

    public override void RegisterAdditionalFileAction(Action<AdditionalFileAnalysisContext> action) =>
        inner.RegisterAdditionalFileAction(meter.Wrap(action));

    public override void RegisterSymbolAction(Action<SymbolAnalysisContext> action, ImmutableArray<SymbolKind> symbolKinds) =>
        inner.RegisterSymbolAction(meter.Wrap(action), symbolKinds);

    public override void RegisterSymbolStartAction(Action<SymbolStartAnalysisContext> action, SymbolKind symbolKind) =>
        inner.RegisterSymbolStartAction(meter.Wrap(action, static (start, meter) => new MeteredSymbolStart(start, meter)), symbolKind);

    public override void RegisterCodeBlockAction(Action<CodeBlockAnalysisContext> action) =>
        inner.RegisterCodeBlockAction(meter.Wrap(action));

    public override void RegisterCodeBlockStartAction<TKind>(Action<CodeBlockStartAnalysisContext<TKind>> action) =>
        inner.RegisterCodeBlockStartAction<TKind>(
            meter.Wrap(action, static (start, meter) => new MeteredCodeBlockStart<TKind>(start, meter)));

    public override void RegisterSyntaxNodeAction<TKind>(Action<SyntaxNodeAnalysisContext> action, ImmutableArray<TKind> syntaxKinds) =>
        inner.RegisterSyntaxNodeAction(meter.Wrap(action), syntaxKinds);

    public override void RegisterOperationAction(Action<OperationAnalysisContext> action, ImmutableArray<OperationKind> operationKinds) =>
        inner.RegisterOperationAction(meter.Wrap(action), operationKinds);

    public override void RegisterOperationBlockAction(Action<OperationBlockAnalysisContext> action) =>
        inner.RegisterOperationBlockAction(meter.Wrap(action));

    public override void RegisterOperationBlockStartAction(Action<OperationBlockStartAnalysisContext> action) =>
        inner.RegisterOperationBlockStartAction(meter.Wrap(action, static (start, meter) => new MeteredOperationBlockStart(start, meter)));
}

internal sealed class MeteredSymbolStart(SymbolStartAnalysisContext inner, AllocationMeter meter)
    : SymbolStartAnalysisContext(inner.Symbol, inner.Compilation, inner.Options, inner.CancellationToken)
{
    public override void RegisterSymbolEndAction(Action<SymbolAnalysisContext> action) =>
        inner.RegisterSymbolEndAction(meter.Wrap(action));

    public override void RegisterCodeBlockAction(Action<CodeBlockAnalysisContext> action) =>
        inner.RegisterCodeBlockAction(meter.Wrap(action));

    public override void RegisterCodeBlockStartAction<TKind>(Action<CodeBlockStartAnalysisContext<TKind>> action) =>
        inner.RegisterCodeBlockStartAction<TKind>(
            meter.Wrap(action, static (start, meter) => new MeteredCodeBlockStart<TKind>(start, meter)));

    public override void RegisterSyntaxNodeAction<TKind>(Action<SyntaxNodeAnalysisContext> action, ImmutableArray<TKind> syntaxKinds) =>
        inner.RegisterSyntaxNodeAction(meter.Wrap(action), syntaxKinds);

    public override void RegisterOperationAction(Action<OperationAnalysisContext> action, ImmutableArray<OperationKind> operationKinds) =>
        inner.RegisterOperationAction(meter.Wrap(action), operationKinds);

    public override void RegisterOperationBlockAction(Action<OperationBlockAnalysisContext> action) =>
        inner.RegisterOperationBlockAction(meter.Wrap(action));

    public override void RegisterOperationBlockStartAction(Action<OperationBlockStartAnalysisContext> action) =>
        inner.RegisterOperationBlockStartAction(meter.Wrap(action, static (start, meter) => new MeteredOperationBlockStart(start, meter)));
}

internal sealed class MeteredCodeBlockStart<TKind>(CodeBlockStartAnalysisContext<TKind> inner, AllocationMeter meter)
    : CodeBlockStartAnalysisContext<TKind>(inner.CodeBlock, inner.OwningSymbol, inner.SemanticModel, inner.Options, inner.CancellationToken)
    where TKind : struct
{
    public override void RegisterCodeBlockEndAction(Action<CodeBlockAnalysisContext> action) =>
        inner.RegisterCodeBlockEndAction(meter.Wrap(action));

    public override void RegisterSyntaxNodeAction(Action<SyntaxNodeAnalysisContext> action, ImmutableArray<TKind> syntaxKinds) =>
        inner.RegisterSyntaxNodeAction(meter.Wrap(action), syntaxKinds);
}

internal sealed class MeteredOperationBlockStart(OperationBlockStartAnalysisContext inner, AllocationMeter meter)
    : OperationBlockStartAnalysisContext(
        inner.OperationBlocks, inner.OwningSymbol, inner.Compilation, inner.Options, inner.CancellationToken)
{
    public override void RegisterOperationBlockEndAction(Action<OperationBlockAnalysisContext> action) =>
        inner.RegisterOperationBlockEndAction(meter.Wrap(action));

    public override void RegisterOperationAction(Action<OperationAnalysisContext> action, ImmutableArray<OperationKind> operationKinds) =>
        inner.RegisterOperationAction(meter.Wrap(action), operationKinds);
}
