using System.Globalization;
using AsyncAnalyzers.Facts.Members;

namespace AsyncAnalyzers.Hosting;

/// <summary>Gives a report in a Razor file the severity that .editorconfig sets for the C# files beside it.</summary>
internal static class RazorSeverity
{
    /// <summary>
    /// Tells the compiler, from 4.9 on, that the severity is settled, so that a mode's global config does not override it.
    /// </summary>
    private static readonly string[] Settled = ["CustomSeverityConfigurable"];

    public static Diagnostic? Apply(Diagnostic diagnostic, ProjectFacts project)
    {
        var rule = diagnostic.Descriptor;
        var level = project.OfFile(rule, project.Razor.GoverningTree(diagnostic.Location.SourceTree!));
        DiagnosticSeverity? severity = level switch
        {
            ReportDiagnostic.Error => DiagnosticSeverity.Error,
            ReportDiagnostic.Warn => DiagnosticSeverity.Warning,
            ReportDiagnostic.Info => DiagnosticSeverity.Info,
            ReportDiagnostic.Hidden => DiagnosticSeverity.Hidden,
            _ => null,
        };
        if (severity is null) return level == ReportDiagnostic.Suppress ? null : diagnostic;

        return Diagnostic.Create(
            rule.Id, rule.Category, diagnostic.GetMessage(CultureInfo.InvariantCulture), severity.Value, rule.DefaultSeverity,
            isEnabledByDefault: true,
            warningLevel: severity == DiagnosticSeverity.Error ? 0 : 1, rule.Title, rule.Description, rule.HelpLinkUri, diagnostic.Location,
            customTags: Settled);
    }
}
