using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Settings;

namespace AsyncAnalyzers;

/// <summary>
/// ASYNC001: a setting whose value means nothing. A config file is no source, so the report stands on the first file that the value applies
/// to.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class InvalidSettingAnalyzer : DiagnosticAnalyzer
{
    private const string ModeProperty = "AsyncAnalyzersMode";

    private static readonly string[] Modes = ["", "Default", "Essential", "All"];

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(Rules.InvalidSetting);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            var mistakes = Find(ProjectFacts.Of(start.Compilation, start.Options));
            if (mistakes.Count == 0) return;

            start.RegisterSyntaxTreeAction(file =>
            {
                foreach (var diagnostic in mistakes[file.Tree]) file.ReportDiagnostic(diagnostic);
            });
        });
    }

    private static ILookup<SyntaxTree, Diagnostic> Find(ProjectFacts project)
    {
        var mode = project.Options.AnalyzerConfigOptionsProvider.GlobalOptions.TryGetValue("build_property." + ModeProperty, out var value)
            ? UserSettings.Normalize(value)
            : "";
        (string Key, string Value, string Accepted)[] ofProject =
            Modes.Contains(mode, StringComparer.OrdinalIgnoreCase) ? [] : [(ModeProperty, mode, "Default, Essential or All")];
        return (
            from tree in project.Compilation.SyntaxTrees
            where !project.Razor.Trees.Contains(tree)
            from mistake in project.SettingsFor(tree).Mistakes.Concat(ofProject)
            where !GeneratedCode.IsGenerated(tree, project)
            group tree by mistake into files
            let first = files.First()
            select (File: first, Report: Diagnostic.Create(
                Rules.InvalidSetting, Location.Create(first, default), files.Key.Key, files.Key.Value, files.Key.Accepted)))
            .ToLookup(entry => entry.File, entry => entry.Report);
    }
}
