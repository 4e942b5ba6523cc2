using System.Collections.Immutable;
using Microsoft.AspNetCore.Components;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace AsyncAnalyzers.EndToEnd;

/// <summary>Plays an IDE on Roslyn 4.8 that has the Tour open.</summary>
[Collection(nameof(UsesPackage))]
public sealed class OldestRoslynTests(Package package) : IDisposable
{
    private const string TourFolder = "samples/Tour";

    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Net.Http;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly Sandbox Checkout = new(Sandbox.Checkout);

    // Not every assembly of this process: xunit would make the Tour a test project.
    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(file => new[] { typeof(object), typeof(ComponentBase) }
                .Any(framework => Path.GetDirectoryName(file) == Path.GetDirectoryName(framework.Assembly.Location)))
            .Append(typeof(Microsoft.EntityFrameworkCore.DbContext).Assembly.Location)
            .Select(file => MetadataReference.CreateFromFile(file)),
    ];

    private readonly AdhocWorkspace workspace = new();

    public static TheoryData<string> RuleIds => [.. Checkout.MarkedIn(TourFolder).Select(report => report.Id).Order()];

    [Fact]
    public async Task Every_rule_reports()
    {
        Assert.Equal(new Version(4, 8, 0, 0), typeof(Compilation).Assembly.GetName().Version);

        Report.AssertSame(Checkout.MarkedIn(TourFolder), (await AnalyzeAsync(OpenTour())).Select(ToReport));
    }

    [Fact]
    public async Task Each_document_analyzed_alone_gets_the_reports_of_the_build()
    {
        var tour = OpenTour();
        var live = new List<Diagnostic>();
        foreach (var document in tour.Documents)
        {
            var analysis = await NewAnalysisAsync(tour);
            var model = analysis.Compilation.GetSemanticModel((await document.GetSyntaxTreeAsync())!);
            live.AddRange(await analysis.GetAnalyzerSyntaxDiagnosticsAsync(model.SyntaxTree, CancellationToken.None));
            live.AddRange(await analysis.GetAnalyzerSemanticDiagnosticsAsync(model, filterSpan: null, CancellationToken.None));
        }

        Report.AssertSame(Checkout.MarkedIn(TourFolder), Warnings(live).Select(ToReport));
    }

    [Theory]
    [MemberData(nameof(RuleIds))]
    public async Task The_first_fix_mends_its_fault_and_raises_no_other_warning(string id)
    {
        var tour = OpenTour();
        var before = await AnalyzeAsync(tour);
        var diagnostic = Assert.Single(before, candidate => candidate.Id == id);
        var actions = new List<CodeAction>();
        var context = new CodeFixContext(
            tour.GetDocument(diagnostic.Location.SourceTree)!, diagnostic, (action, _) => actions.Add(action), CancellationToken.None);
        foreach (var fix in package.Assemblies.Fixes.Where(fix => fix.FixableDiagnosticIds.Contains(id)))
        {
            await fix.RegisterCodeFixesAsync(context);
        }

        Assert.NotEmpty(actions);
        var change = Assert.Single((await actions[0].GetOperationsAsync(CancellationToken.None)).OfType<ApplyChangesOperation>());

        var after = await AnalyzeAsync(await ReparseAsync(change.ChangedSolution.GetProject(tour.Id)!));
        Assert.Equal(before.Where(other => other != diagnostic).Select(other => other.Id).Order(), after.Select(other => other.Id).Order());
    }

    public void Dispose() => workspace.Dispose();

    private static List<Diagnostic> Warnings(IEnumerable<Diagnostic> diagnostics) =>
        [.. diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)];

    private static Report ToReport(Diagnostic diagnostic)
    {
        var place = diagnostic.Location.GetLineSpan();
        return new Report($"{TourFolder}/{Path.GetFileName(place.Path)}", place.StartLinePosition.Line + 1, diagnostic.Id);
    }

    /// <summary>A fix may leave a tree that its own text does not parse to, and only the text is saved.</summary>
    private static async Task<Project> ReparseAsync(Project project)
    {
        var solution = project.Solution;
        foreach (var document in project.Documents)
        {
            solution = solution.WithDocumentText(document.Id, SourceText.From((await document.GetTextAsync()).ToString()));
        }

        return solution.GetProject(project.Id)!;
    }

    private Project OpenTour()
    {
        var project = workspace.AddProject("Tour", LanguageNames.CSharp)
            .WithCompilationOptions(
                new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable))
            .WithMetadataReferences(References)
            .AddDocument("Usings.cs", ImplicitUsings, filePath: Checkout.PathOf($"{TourFolder}/Usings.cs")).Project;
        foreach (var file in Directory.GetFiles(Checkout.PathOf(TourFolder), "*.cs"))
        {
            project = project.AddDocument(Path.GetFileName(file), File.ReadAllText(file), filePath: file).Project;
        }

        var config = Checkout.PathOf($"{TourFolder}/.editorconfig");
        return project.AddAnalyzerConfigDocument(".editorconfig", SourceText.From(File.ReadAllText(config)), filePath: config).Project;
    }

    private async Task<CompilationWithAnalyzers> NewAnalysisAsync(Project project) =>
        (await project.GetCompilationAsync())!.WithAnalyzers(package.Assemblies.Analyzers.ToImmutableArray(), project.AnalyzerOptions);

    /// <summary>The compiler's warnings and errors, and ours.</summary>
    private async Task<List<Diagnostic>> AnalyzeAsync(Project project) =>
        Warnings(await (await NewAnalysisAsync(project)).GetAllDiagnosticsAsync());
}
