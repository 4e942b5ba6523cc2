using System.Reflection;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AsyncAnalyzers.Tests.Harness;

/// <summary>The analyzers and fixes, found as a host finds them: by their attributes.</summary>
internal static class Product
{
    public static ImmutableArray<DiagnosticAnalyzer> Analyzers { get; } =
        Load<DiagnosticAnalyzer, DiagnosticAnalyzerAttribute>("AsyncAnalyzers");

    public static ImmutableArray<CodeFixProvider> Fixes { get; } =
        Load<CodeFixProvider, ExportCodeFixProviderAttribute>("AsyncAnalyzers.CodeFixes");

    public static DiagnosticAnalyzer AnalyzerOf(string id) =>
        Analyzers.SingleOrDefault(analyzer => analyzer.SupportedDiagnostics.Any(rule => rule.Id == id))
        ?? throw new InvalidOperationException($"No analyzer reports {id}.");

    public static CodeFixProvider FixOf(string id) =>
        Fixes.SingleOrDefault(fix => fix.FixableDiagnosticIds.Contains(id)) ?? throw new InvalidOperationException($"Nothing fixes {id}.");

    public static bool IsOurs(string id) => id.StartsWith("ASYNC", StringComparison.Ordinal);

    private static ImmutableArray<T> Load<T, TExport>(string assembly)
        where TExport : Attribute =>
    [
        .. Assembly.Load(assembly).GetTypes()
            .Where(type => !type.IsAbstract && type.IsDefined(typeof(TExport)))
            .Select(type => (T)Activator.CreateInstance(type)!),
    ];
}
