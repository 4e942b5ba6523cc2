namespace AsyncAnalyzers.Tests.Harness;

/// <summary>
/// Surroundings that make a case of a snippet, which takes the place of <c>$$</c>.
/// Where a report is expected, a snippet without a mark gets one on its last line.
/// </summary>
internal sealed record Scaffold(string Template, ProjectKind Kind, string? Support = null)
{
    public const string SupportFile = "Support.cs";

    private const string ProjectName = "Subject";

    public Scaffold In(ProjectKind kind) => this with { Kind = kind };

    public Scaffold Around(string inner) => this with { Template = Fill(inner) };

    /// <summary>Adds types to the project, in a file of their own.</summary>
    public Scaffold Declaring(string types) => this with { Support = $"{Support}\n{types}" };

    public Case Silent(string name, string code) => Build(name, Expectation.Silent, code);

    public Case Reports(string name, string code) => Build(name, Expectation.Reports, Marked(code));

    public Case Warns(string name, string code) => Reports(name, code).As(DiagnosticSeverity.Warning);

    public Case Suggests(string name, string code) => Reports(name, code).As(DiagnosticSeverity.Info);

    public Case OffersNoFix(string name, string code) => Build(name, Expectation.OffersNoFix, Marked(code));

    /// <summary>Checks each report's own fix, and Fix All.</summary>
    public Case Fixes(string name, string code, params string[] expected) =>
        Build(name, Expectation.Fixes, Marked(code)) with { Expected = expected };

    public Case Reviews(string name, string code, params string[] expected) =>
        Build(name, Expectation.NeedsReview, Marked(code)) with { Expected = expected };

    public Case FixesExactly(string name, string code, string fixedCode) => Fixes(name, code) with { ExactText = Fill(fixedCode) };

    /// <summary>For a case whose marks are in files that are added later.</summary>
    public Case FixesElsewhere(string name, string code, params string[] expected) =>
        Build(name, Expectation.Fixes, code) with { Expected = expected };

    private static string Marked(string code) => Marks.AreIn(code) ? code : code + " // !";

    private string Fill(string code) => Template.Replace("$$", code, StringComparison.Ordinal);

    private Case Build(string name, Expectation expectation, string code)
    {
        var built = new Case(name, expectation, new([new(ProjectName, [Kind])], [new(ProjectName, "Subject.cs", Fill(code))]));
        return Support is null ? built : built.WithFile(SupportFile, Support);
    }
}
