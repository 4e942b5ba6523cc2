namespace AsyncAnalyzers.Facts.Members;

/// <summary>The severity that the user has given to a rule.</summary>
internal static class Severities
{
    /// <summary>What .editorconfig sets for the file, by the rule's id, by its category or for all analyzers.</summary>
    public static ReportDiagnostic OfFile(this ProjectFacts project, DiagnosticDescriptor rule, SyntaxTree tree)
    {
        var provider = project.Compilation.Options.SyntaxTreeOptionsProvider;
        if (provider?.TryGetDiagnosticValue(tree, rule.Id, default, out var level) == true) return level;
        if (!rule.IsEnabledByDefault || provider?.TryGetGlobalDiagnosticValue(rule.Id, default, out _) == true)
        {
            return ReportDiagnostic.Default;
        }

        var options = project.Options.AnalyzerConfigOptionsProvider.GetOptions(tree);
        return options.TryGetValue($"dotnet_analyzer_diagnostic.category-{rule.Category}.severity", out var word)
            || options.TryGetValue("dotnet_analyzer_diagnostic.severity", out word)
            ? word.ToLowerInvariant() switch
            {
                "error" => ReportDiagnostic.Error,
                "warning" => ReportDiagnostic.Warn,
                "suggestion" => ReportDiagnostic.Info,
                "silent" or "refactoring" => ReportDiagnostic.Hidden,
                "none" => ReportDiagnostic.Suppress,
                _ => ReportDiagnostic.Default,
            }
            : ReportDiagnostic.Default;
    }

    /// <summary>Whether the rule is off where no .editorconfig speaks of it: by its default, a mode or <c>NoWarn</c>.</summary>
    public static bool IsOffUnlessFileSays(this ProjectFacts project, DiagnosticDescriptor rule) =>
        IsOff(rule, project.OfProject(rule));

    /// <summary>Whether a build would show the rule's report here, given the severity that the report itself has.</summary>
    public static bool Warns(this ProjectFacts project, DiagnosticDescriptor rule, SyntaxTree tree, bool isSuggestion)
    {
        var level = project.LevelOf(rule, tree);
        return level == ReportDiagnostic.Default ? !isSuggestion : level is ReportDiagnostic.Warn or ReportDiagnostic.Error;
    }

    /// <summary>Whether a rule that is on by default has been left on for this file.</summary>
    public static bool Reports(this ProjectFacts project, DiagnosticDescriptor rule, SyntaxTree tree) =>
        !IsOff(rule, project.LevelOf(rule, tree));

    public static bool IsSetByUser(this ProjectFacts project, DiagnosticDescriptor rule, SyntaxTree tree) =>
        project.LevelOf(rule, tree) != ReportDiagnostic.Default;

    private static ReportDiagnostic OfProject(this ProjectFacts project, DiagnosticDescriptor rule)
    {
        var options = project.Compilation.Options;
        return options.SpecificDiagnosticOptions.TryGetValue(rule.Id, out var specific) && specific != ReportDiagnostic.Default ? specific
            : options.SyntaxTreeOptionsProvider?.TryGetGlobalDiagnosticValue(rule.Id, default, out var global) == true ? global
            : ReportDiagnostic.Default;
    }

    private static bool IsOff(DiagnosticDescriptor rule, ReportDiagnostic level) =>
        level == ReportDiagnostic.Suppress || (level == ReportDiagnostic.Default && !rule.IsEnabledByDefault);

    private static ReportDiagnostic LevelOf(this ProjectFacts project, DiagnosticDescriptor rule, SyntaxTree tree) =>
        project.OfFile(rule, project.Razor.GoverningTree(tree)) is var own and not ReportDiagnostic.Default ? own : project.OfProject(rule);
}
