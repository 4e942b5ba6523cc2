using System.Reflection;
using Microsoft.CodeAnalysis.CodeFixes;

namespace AsyncAnalyzers.Benchmark.Analysis;

/// <summary>Our analyzers and fixes, found by their attributes as a host finds them.</summary>
internal static class Product
{
    public static Assembly Analyzers { get; } = Assembly.Load("AsyncAnalyzers");

    public static AnalyzerSet DefaultRules { get; } = AnalyzerSet.Select(
        "AsyncAnalyzers", Instantiate<DiagnosticAnalyzer, DiagnosticAnalyzerAttribute>(Analyzers), rule => rule.IsEnabledByDefault);

    public static AnalyzerSet Rule(string id) => AnalyzerSet.Select(id, DefaultRules.Analyzers, rule => rule.Id == id);

    public static CodeFixProvider? FixFor(string id) =>
        Instantiate<CodeFixProvider, ExportCodeFixProviderAttribute>(Assembly.Load("AsyncAnalyzers.CodeFixes"))
            .FirstOrDefault(fix => fix.FixableDiagnosticIds.Contains(id));

    private static IEnumerable<T> Instantiate<T, TAttribute>(Assembly assembly) =>
        assembly.GetTypes()
            .Where(type => !type.IsAbstract && type.IsDefined(typeof(TAttribute)))
            .Select(type => (T)Activator.CreateInstance(type, nonPublic: true)!);
}
