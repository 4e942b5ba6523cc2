using System.Reflection;
using System.Runtime.CompilerServices;
using AsyncAnalyzers.Tests.Docs;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace AsyncAnalyzers.Tests.Editor;

/// <summary>What an editor needs of the rules while the user types.</summary>
public sealed class TypingTests
{
    [Fact]
    public async Task Edits_to_a_referenced_project_leave_no_old_compilation_in_memory()
    {
        var solution = WholeFile.In(ProjectKind.Library).Silent("", "public class Store { public Task SaveAsync(CancellationToken token = default) => Task.CompletedTask; }")
            .WithProject("App", ProjectKind.Console, "class App { Task RunAsync(Store store, CancellationToken token) => store.SaveAsync(); }").Input.ToSolution();
        var old = new List<WeakReference>();

        for (var edit = 0; edit < 10; edit++) solution = await TypeAndAnalyzeAsync(solution, old);
        for (var pass = 0; pass < 3; pass++)
        {
            await Task.Yield();
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }

        Assert.InRange(old.Count(compilation => compilation.IsAlive), 0, 2);
        GC.KeepAlive(solution);
    }

    [Fact]
    public async Task A_rule_stops_inside_a_member_once_it_is_cancelled()
    {
        Assert.Single(await ReportsWhenCancelledAtFirstPlaceAsync("await Task.Delay(1);"));
        await Assert.ThrowsAsync<OperationCanceledException>(() => ReportsWhenCancelledAtFirstPlaceAsync("await Task.Delay(1); await Task.Delay(2);"));
    }

    private static async Task<List<Diagnostic>> ReportsWhenCancelledAtFirstPlaceAsync(string statements)
    {
        var document = TokenBody.Silent("", statements).Input.ToSolution().Projects.Single().Documents.First();
        var model = (await document.GetSemanticModelAsync())!;
        var method = (await document.GetSyntaxRootAsync())!.DescendantNodes().OfType<MethodDeclarationSyntax>().Single();
        using var cancellation = new CancellationTokenSource();
        var options = new AnalyzerOptions([], new CancelWhenRead(document.Project.AnalyzerOptions.AnalyzerConfigOptionsProvider, cancellation));
        var reports = new List<Diagnostic>();
#pragma warning disable CS0618 // The compiler's driver would notice the cancellation by itself.
        var context = new OperationBlockAnalysisContext(
            [model.GetOperation(method.Body!)!], model.GetDeclaredSymbol(method)!, model.Compilation, options, reports.Add, _ => true, cancellation.Token);
#pragma warning restore CS0618
        var facts = RuleTable.Analyzers.GetType("AsyncAnalyzers.Facts.Members.ProjectFacts")!.GetMethod("Of")!.Invoke(null, [model.Compilation, options]);
        var run = Activator.CreateInstance(RuleTable.Analyzers.GetType("AsyncAnalyzers.Hosting.RuleRun")!, Product.AnalyzerOf("ASYNC101"), facts)!;

        run.GetType().GetMethod("OnMember", BindingFlags.Instance | BindingFlags.NonPublic)!.Invoke(run, BindingFlags.DoNotWrapExceptions, null, [context], null);
        return reports;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static async Task<Solution> TypeAndAnalyzeAsync(Solution solution, List<WeakReference> compilations)
    {
        var typedIn = solution.Projects.First().Documents.First();
        var open = typedIn.WithText(SourceText.From(await typedIn.GetTextAsync() + " ")).Project.Solution.Projects.Last().Documents.First();
        var report = Assert.Single(await Analysis.OfDocumentAsync(open, "ASYNC101"));
        Assert.NotEmpty(await Analysis.ActionsAsync(new Finding(open.Project, report)));
        compilations.Add(new WeakReference(await open.Project.GetCompilationAsync()));
        return open.Project.Solution;
    }

    /// <summary>A rule first reads a file's settings while it checks a place.</summary>
    private sealed class CancelWhenRead(AnalyzerConfigOptionsProvider inner, CancellationTokenSource cancellation) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions => inner.GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => inner.GetOptions(textFile);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree)
        {
            cancellation.Cancel();
            return inner.GetOptions(tree);
        }
    }
}
