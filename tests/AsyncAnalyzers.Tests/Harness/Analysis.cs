using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AsyncAnalyzers.Tests.Harness;

internal sealed record Finding(Project Project, Diagnostic Diagnostic)
{
    public string Id => Diagnostic.Id;

    public string Message => Diagnostic.GetMessage(System.Globalization.CultureInfo.InvariantCulture);

    public FileLinePositionSpan Lines => Diagnostic.Location.GetLineSpan();

    public Document Document => Project.GetDocument(Diagnostic.Location.SourceTree)!;

    public override string ToString() => Diagnostic.ToString();
}

/// <summary>What the compiler and all the rules say about a solution, and what the fixes make of it.</summary>
internal sealed record Analysis(Sources Sources, Solution Solution, ImmutableArray<Finding> Findings)
{
    private const string NoEntryPoint = "CS5001";
    private const string MissingDocumentation = "CS1591";

    public IEnumerable<Finding> Errors => Findings.Where(finding =>
        finding.Diagnostic.Severity == DiagnosticSeverity.Error && finding.Id != NoEntryPoint && !Product.IsOurs(finding.Id));

    public static async Task<Analysis> OfAsync(Sources sources)
    {
        var solution = sources.ToSolution();
        var findings = new List<Finding>();
        foreach (var project in solution.Projects)
        {
            var compilation = (await project.GetCompilationAsync())!;
            var diagnostics = Product.Analyzers.IsEmpty
                ? compilation.GetDiagnostics()
                : await WithAnalyzers(compilation, project, Product.Analyzers).GetAllDiagnosticsAsync();
            findings.AddRange(diagnostics
                .Where(diagnostic =>
                    !diagnostic.IsSuppressed && diagnostic.Severity != DiagnosticSeverity.Hidden && diagnostic.Id != MissingDocumentation)
                .OrderBy(diagnostic => diagnostic.Location.SourceTree?.FilePath, StringComparer.Ordinal)
                .ThenBy(diagnostic => diagnostic.Location.SourceSpan.Start)
                .Select(diagnostic => new Finding(project, diagnostic)));
        }

        var crashes = findings.Where(finding => finding.Id == "AD0001")
            .Select(crash => crash.Diagnostic.Descriptor.Description + crash.Message).ToList();
        Require.That(crashes.Count == 0, $"An analyzer threw: {string.Join('\n', crashes)}", sources);
        return new(sources, solution, [.. findings]);
    }

    public static async Task<Analysis> OfValidAsync(Sources sources)
    {
        var analysis = await OfAsync(sources);
        Require.None(analysis.Errors, "The test's input does not compile", sources);
        return analysis;
    }

    /// <summary>Analyzes one document and nothing else, as an editor does.</summary>
    public static async Task<IEnumerable<Diagnostic>> OfDocumentAsync(Document document, string id)
    {
        var model = (await document.GetSemanticModelAsync())!;
        var driver = WithAnalyzers(
            model.Compilation, document.Project, [Product.AnalyzerOf(id), .. Product.Analyzers.OfType<DiagnosticSuppressor>()]);
        var syntactic = await driver.GetAnalyzerSyntaxDiagnosticsAsync(model.SyntaxTree, CancellationToken.None);
        var semantic = await driver.GetAnalyzerSemanticDiagnosticsAsync(model, filterSpan: null, CancellationToken.None);
        return syntactic.Concat(semantic).Where(diagnostic => !diagnostic.IsSuppressed);
    }

    public static async Task<List<CodeAction>> ActionsAsync(Finding finding)
    {
        var actions = new List<CodeAction>();
        await Product.FixOf(finding.Id).RegisterCodeFixesAsync(new CodeFixContext(
            finding.Document, finding.Diagnostic,
            (action, _) => actions.AddRange(action.NestedActions.IsEmpty ? [action] : action.NestedActions), CancellationToken.None));
        return actions;
    }

    public List<Finding> Of(string id) => [.. Findings.Where(finding => finding.Id == id)];

    public async Task<Sources> ApplyAsync(CodeAction? action)
    {
        var operations = action is null ? [] : await action.GetOperationsAsync(CancellationToken.None);
        return await Sources.SavedFromAsync(operations.OfType<ApplyChangesOperation>().SingleOrDefault()?.ChangedSolution ?? Solution);
    }

    /// <summary>Fix All, started from the first report that offers the action.</summary>
    public async Task<Sources> FixAllAsync(string id, FixAllScope scope = FixAllScope.Solution, int actionIndex = 0)
    {
        foreach (var finding in Of(id))
        {
            if ((await ActionsAsync(finding)).ElementAtOrDefault(actionIndex) is { } action)
            {
                return await ApplyAsync(await FixAllActionAsync(finding, scope, action.EquivalenceKey, CancellationToken.None));
            }
        }

        return Sources;
    }

    public Task<CodeAction?> FixAllActionAsync(
        Finding start, FixAllScope scope, string? equivalenceKey, CancellationToken cancellationToken)
    {
        var fix = Product.FixOf(start.Id);
        var context = new FixAllContext(
            start.Document, start.Diagnostic.Location.SourceSpan, fix, scope, equivalenceKey, [start.Id], new KnownDiagnostics(Of(start.Id)),
            cancellationToken);
        return fix.GetFixAllProvider()!.GetFixAsync(context);
    }

    private static CompilationWithAnalyzers WithAnalyzers(
        Compilation compilation, Project project, ImmutableArray<DiagnosticAnalyzer> analyzers) =>
        compilation.WithAnalyzers(analyzers, new CompilationWithAnalyzersOptions(
            project.AnalyzerOptions, onAnalyzerException: null, concurrentAnalysis: false, logAnalyzerExecutionTime: false));

    private sealed class KnownDiagnostics(List<Finding> findings) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) =>
            Where(finding => finding.Document.Id == document.Id);

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Where(finding => finding.Project.Id == project.Id && !finding.Diagnostic.Location.IsInSource);

        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Where(finding => finding.Project.Id == project.Id);

        private Task<IEnumerable<Diagnostic>> Where(Func<Finding, bool> matches) =>
            Task.FromResult(findings.Where(matches).Select(finding => finding.Diagnostic));
    }
}
