using System.Reflection;

namespace AsyncAnalyzers.Tests.Docs;

/// <summary>What the product says of its rules, which the docs and the mode configs must repeat.</summary>
internal static class RuleTable
{
    public static ImmutableArray<DiagnosticDescriptor> Rules { get; } =
        [.. Product.Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics).OrderBy(rule => rule.Id, StringComparer.Ordinal)];

    /// <summary>For each of our ids, the peers' ids whose suppressions it honours.</summary>
    public static IReadOnlyDictionary<string, string[]> Counterparts =>
        (IReadOnlyDictionary<string, string[]>)Analyzers.GetType("AsyncAnalyzers.Hosting.PeerSuppressions", throwOnError: true)!
            .GetField("Counterparts", BindingFlags.NonPublic | BindingFlags.Static)!.GetValue(null)!;

    public static Assembly Analyzers => Product.Analyzers[0].GetType().Assembly;

    public static bool IsEssential(this DiagnosticDescriptor rule) => rule.CustomTags.Contains("Essential");

    public static string InEssentialMode(this DiagnosticDescriptor rule) => rule.IsEssential() ? "on" : "off";

    public static string ByDefault(this DiagnosticDescriptor rule) => rule switch
    {
        { IsEnabledByDefault: false } => "off",
        { DefaultSeverity: DiagnosticSeverity.Info } => "suggestion",
        _ => rule.DefaultSeverity.ToString().ToLowerInvariant(),
    };
}
