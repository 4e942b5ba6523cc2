using System.Reflection;

namespace AsyncAnalyzers.Benchmark.Cost;

/// <summary>The async rules of the packages that a team would otherwise combine. The project file has their versions.</summary>
internal static class Peers
{
    public static AnalyzerSet Meziantou { get; } = Load(
        "Meziantou.Analyzer", "analyzers/dotnet/roslyn5.9/cs",
        "MA0004 MA0022 MA0040 MA0042 MA0045 MA0079 MA0100 MA0134 MA0137 MA0147 MA0152 MA0155");

    public static ImmutableArray<AnalyzerSet> All { get; } =
    [
        Load("Microsoft.CodeAnalysis.NetAnalyzers", "analyzers/dotnet/cs", "CA1849 CA2007 CA2012 CA2016 CA2025 CA2247"),
        Meziantou,
        Load("AsyncFixer", "analyzers/dotnet/cs", "AsyncFixer01 AsyncFixer02 AsyncFixer03 AsyncFixer04 AsyncFixer05 AsyncFixer06"),
        Load(
            "Microsoft.VisualStudio.Threading.Analyzers", "analyzers/cs",
            "VSTHRD002 VSTHRD100 VSTHRD101 VSTHRD103 VSTHRD110 VSTHRD111 VSTHRD114 VSTHRD200", "buildTransitive/AdditionalFiles"),
    ];

    private static AnalyzerSet Load(string package, string analyzerFolder, string ruleIds, string? additionalFolder = null)
    {
        var version = RecordedByBuild(package).Trim('[', ']');
        var root = Path.Combine(RecordedByBuild("NuGetPackageRoot"), package.ToLowerInvariant(), version);
        var ids = ruleIds.Split(' ');

        var analyzers = AnalyzerLoader.Open(Directory.GetFiles(Path.Combine(root, analyzerFolder), "*.dll"))
            .SelectMany(reference => reference.GetAnalyzers(LanguageNames.CSharp));
        var rules = AnalyzerSet.Select($"{package} {version}", analyzers, rule => ids.Contains(rule.Id));

        // A rule that failed to load would make its package look fast.
        if (ids.Except(rules.Severities.Keys).FirstOrDefault() is { } missing)
        {
            throw new InvalidOperationException($"{rules.Name} has no analyzer for {missing}.");
        }

        return additionalFolder is null
            ? rules
            : rules with { AdditionalFiles = [.. Directory.GetFiles(Path.Combine(root, additionalFolder)).Select(FileText.Read)] };
    }

    private static string RecordedByBuild(string key) =>
        typeof(Peers).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(metadata => metadata.Key == key).Value!;
}
