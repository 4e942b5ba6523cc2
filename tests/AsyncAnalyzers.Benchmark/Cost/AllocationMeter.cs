using System.Reflection;

namespace AsyncAnalyzers.Benchmark.Cost;

// This analyzer never leaves the benchmark, and the one inside it does the set-up.
#pragma warning disable RS1001, RS1025, RS1026

/// <summary>Runs an analyzer and counts the bytes that its callbacks allocate, which Roslyn does not record. For one thread only.</summary>
internal sealed class AllocationMeter(DiagnosticAnalyzer analyzer) : DiagnosticAnalyzer
{
    public DiagnosticAnalyzer Analyzer => analyzer;

    public long Bytes { get; private set; }

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => analyzer.SupportedDiagnostics;

    public override void Initialize(AnalysisContext context) => Measure(analyzer.Initialize, new MeteredContext(context, this));

    /// <summary>
    /// Wraps a callback. For one that registers further callbacks, <paramref name="standIn"/> makes the context that wraps those.
    /// </summary>
    public Action<TContext> Wrap<TContext>(Action<TContext> action, Func<TContext, AllocationMeter, TContext>? standIn = null)
    {
        // Callbacks are registered from inside a measured one, which must not pay for the wrapper.
        var before = GC.GetAllocatedBytesForCurrentThread();
        var wrapper = CreateWrapper(action, standIn);
        Bytes -= GC.GetAllocatedBytesForCurrentThread() - before;
        return wrapper;
    }

    /// <summary>
    /// The accessible constructors leave out part of a context, such as <c>IsGeneratedCode</c>, on which an analyzer may decide.
    /// </summary>
    private static TContext CopyState<TContext>(TContext original, TContext standIn)
    {
        foreach (var field in typeof(TContext).GetFields(BindingFlags.Instance | BindingFlags.NonPublic))
        {
            field.SetValue(standIn, field.GetValue(original));
        }

        return standIn;
    }

    private Action<TContext> CreateWrapper<TContext>(Action<TContext> action, Func<TContext, AllocationMeter, TContext>? standIn) =>
        context => Measure(action, standIn is null ? context : CopyState(context, standIn(context, this)));

    private void Measure<TContext>(Action<TContext> action, TContext context)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        action(context);
        Bytes += GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
