using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Roslyn;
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
            var project = ProjectFacts.Of(start.Compilation, start.Options);
            var ofMode = MistakeInMode(project);
            ILookup<SyntaxTree, Diagnostic>? reports = null;
            start.RegisterSyntaxTreeAction(file =>
            {
                // Only a file with a mistake makes us read the settings of all the others.
                if (ofMode is null && project.SettingsFor(file.Tree).Mistakes.Count == 0) return;
                foreach (var diagnostic in (reports ??= Find(project, ofMode))[file.Tree]) file.ReportDiagnostic(diagnostic);
            });
        });
    }

    private static Mistake? MistakeInMode(ProjectFacts project) =>
        project.Options.AnalyzerConfigOptionsProvider.GlobalOptions.TryGetValue("build_property." + ModeProperty, out var value)
        && UserSettings.Normalize(value) is var mode && !Modes.Contains(mode, StringComparer.OrdinalIgnoreCase)
            ? new Mistake(ModeProperty, mode, "Default, Essential or All")
            : null;

    private static ILookup<SyntaxTree, Diagnostic> Find(ProjectFacts project, Mistake? ofMode) => (
        from tree in project.Compilation.SyntaxTrees
        where !project.Razor.Trees.Contains(tree)
        from mistake in project.SettingsFor(tree).Mistakes.Append(ofMode).OfType<Mistake>()
        where !GeneratedCode.IsGenerated(tree, project)
        group tree by mistake into files
        select Diagnostic.Create(
            Rules.InvalidSetting, Location.Create(files.First(), default), files.Key.Key, files.Key.Value, files.Key.Accepted))
        .ToLookup(report => report.Location.SourceTree!);
}
