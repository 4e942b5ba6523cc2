using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Testing;

namespace AsyncAnalyzers.Tests;

/// <summary>The headline rules under Roslyn's own test library, which checks things that our harness does not.</summary>
public sealed class TestingLibraryTests
{
    [Theory]
    [InlineData("ASYNC101", "Task RunAsync(CancellationToken token) => Task.Delay(1);", "Task RunAsync(CancellationToken token) => Task.Delay(1, token);")]
    [InlineData("ASYNC201", "async void Run() => await Task.Yield();", "async Task Run() => await Task.Yield();")]
    [InlineData("ASYNC301", "async Task<int> RunAsync(Task<int> work) => work.Result;", "async Task<int> RunAsync(Task<int> work) => await work.ConfigureAwait(false);")]
    [InlineData("ASYNC401", "async Task RunAsync(Task work) => await work;", "async Task RunAsync(Task work) => await work.ConfigureAwait(false);")]
    [InlineData("ASYNC501", "async Task RunAsync() { Task.Delay(1); }", "async Task RunAsync() { await Task.Delay(1).ConfigureAwait(false); }")]
    public async Task Reports_and_fixes(string id, string member, string fixedMember)
    {
        var around = WholeFile.In(ProjectKind.Library).Around(Usings + "class Worker\n{\n    $$\n}");
        var test = around.FixesExactly(id, member, fixedMember);

        // The library wants an exact span, and ours are specified only by line.
        var analysis = await Analysis.OfValidAsync(test.Input);
        await EveryRule.ReportsAsMarkedAsync(id, test, analysis);
        var (start, end) = (analysis.Of(id)[0].Lines.StartLinePosition, analysis.Of(id)[0].Lines.EndLinePosition);

        var run = new ProductTest(id) { TestCode = test.Input.Code, FixedCode = test.ExactText!, ReferenceAssemblies = new ReferenceAssemblies("net10.0") };
        run.TestState.AdditionalReferences.AddRange(ProjectKind.Library.Empty.Value.References);
        run.ExpectedDiagnostics.Add(new DiagnosticResult(id, DiagnosticSeverity.Warning)
            .WithSpan(start.Line + 1, start.Character + 1, end.Line + 1, end.Character + 1)
            .WithOptions(DiagnosticOptions.IgnoreAdditionalLocations));
        await run.RunAsync();
    }

    private sealed class ProductTest(string id) : CSharpCodeFixTest<EmptyDiagnosticAnalyzer, EmptyCodeFixProvider, DefaultVerifier>
    {
        protected override IEnumerable<DiagnosticAnalyzer> GetDiagnosticAnalyzers() => [Product.AnalyzerOf(id)];

        protected override IEnumerable<CodeFixProvider> GetCodeFixProviders() => [Product.FixOf(id)];
    }
}
