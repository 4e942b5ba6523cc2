using AsyncAnalyzers.Tests.Docs;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Testing;

namespace AsyncAnalyzers.Tests;

/// <summary>
/// Each rule page's example under Roslyn's own test library, which checks the exact spans, each fix, and Fix All in every scope.
/// </summary>
public sealed class TestingLibraryTests
{
    /// <summary>Enough of the example to find each report, with its span in the library's markup.</summary>
    private static readonly Dictionary<string, string[]> Spans = new()
    {
        ["ASYNC101"] = ["[|GetStringAsync|]"],
        ["ASYNC102"] = ["in [|lines|]"],
        ["ASYNC103"] = ["Task<string> [|DownloadAsync|]"],
        ["ASYNC104"] = ["[|catch|]"],
        ["ASYNC105"] = ["[|CreateLinkedTokenSource|]"],
        ["ASYNC106"] = ["[|while|]"],
        ["ASYNC107"] = ["[|Register|]"],
        ["ASYNC108"] = ["[|Delay|]"],
        ["ASYNC109"] = ["throw [|new|]"],
        ["ASYNC110"] = ["(CancellationToken [|token|], "],
        ["ASYNC201"] = ["void [|Append|]"],
        ["ASYNC202"] = ["[|async|] address"],
        ["ASYNC203"] = ["[|OnSaveClicked|]"],
        ["ASYNC301"] = [".[|Result|]"],
        ["ASYNC302"] = [".[|Result|]"],
        ["ASYNC303"] = ["[|ReadAllText|]"],
        ["ASYNC304"] = ["[|using|] var"],
        ["ASYNC401"] = ["[|await|]"],
        ["ASYNC402"] = ["[|ConfigureAwait|]"],
        ["ASYNC501"] = ["[|WriteAllTextAsync|]"],
        ["ASYNC502"] = ["[|reader.ReadToEndAsync()|]"],
        ["ASYNC503"] = ["[|StartNew|]"],
        ["ASYNC504"] = ["{[|countUnread|]"],
        ["ASYNC505"] = ["return await [|read|]"],
        ["ASYNC506"] = ["return [|sends|]"],
        ["ASYNC507"] = ["[|Invoke|]"],
        ["ASYNC601"] = ["[|StartNew|]"],
        ["ASYNC602"] = ["[|Run|]"],
        ["ASYNC603"] = ["[|new()|]"],
        ["ASYNC604"] = ["[|onSaved?.Invoke()|]", "=> [|null|]"],
        ["ASYNC605"] = ["Task [|Save|]"],
        ["ASYNC606"] = ["[|await|]"],
        ["ASYNC607"] = ["[|ContinueWith|]"],
        ["ASYNC701"] = ["[|WaitAsync|]"],
        ["ASYNC703"] = ["[|new|] "],
        ["ASYNC704"] = ["[|MaxAsync|]"],
        ["ASYNC706"] = ["[|StateHasChanged|]"],
    };

    /// <summary>The library expects one action and Fix All to write the same, which a rewrite for review does not.</summary>
    public static TheoryData<string> IdsWithASafeFix =>
        [.. SampleFaults.ById.Keys.Where(id => !Page.OfRule(id).Section("After").FirstCodeBlock.Contains("// TODO", StringComparison.Ordinal))];

    [Theory]
    [MemberData(nameof(IdsWithASafeFix))]
    public Task Reports_fixes_and_fixes_all(string id)
    {
        var page = Page.OfRule(id);
        var example = page.Section("Before");
        var kind = RulePageTests.KindNamedIn(example);
        var run = new ProductTest(id, kind)
        {
            TestCode = Spans[id].Aggregate(example.FirstCodeBlock, (code, marked) => code.Replace(Unmarked(marked), marked)),
            FixedCode = page.Section("After").FirstCodeBlock,
            ReferenceAssemblies = new ReferenceAssemblies("net10.0"),
        };
        var rest = string.Concat(kind.Usings.Select(name => $"global using {name};\n")) + "static class Start { static void Main() { } }";
        run.TestState.Sources.Add(rest);
        run.FixedState.Sources.Add(rest);
        run.TestState.OutputKind = kind.Output;
        run.TestState.AdditionalReferences.AddRange(kind.Empty.Value.References);
        return run.RunAsync();
    }

    [Fact]
    public Task Reports_a_bad_setting()
    {
        const string Id = "ASYNC001";
        var run = new ProductTest(Id, ProjectKind.Library) { TestCode = "class Empty;", ReferenceAssemblies = new ReferenceAssemblies("net10.0") };
        run.TestState.AdditionalReferences.AddRange(ProjectKind.Library.Empty.Value.References);
        run.TestState.AnalyzerConfigFiles.Add(("/.editorconfig", Page.OfRule(Id).Section("Before").FirstCodeBlock));
        run.ExpectedDiagnostics.Add(new DiagnosticResult(Id, DiagnosticSeverity.Warning).WithSpan(1, 1, 1, 1));

        // The library would put its pragma above the report, which stands at the very start of the file.
        run.TestBehaviors = TestBehaviors.SkipSuppressionCheck;
        return run.RunAsync();
    }

    private static string Unmarked(string marked) => marked.Replace("[|", "").Replace("|]", "");

    private sealed class ProductTest(string id, ProjectKind kind) : CSharpCodeFixTest<EmptyDiagnosticAnalyzer, EmptyCodeFixProvider, DefaultVerifier>
    {
        protected override IEnumerable<DiagnosticAnalyzer> GetDiagnosticAnalyzers() => [Product.AnalyzerOf(id)];

        protected override IEnumerable<CodeFixProvider> GetCodeFixProviders() =>
            Product.Fixes.Where(fix => fix.FixableDiagnosticIds.Contains(id));

        protected override ParseOptions CreateParseOptions() => new CSharpParseOptions(kind.Language);

        protected override CompilationOptions CreateCompilationOptions() =>
            new CSharpCompilationOptions(kind.Output, nullableContextOptions: kind.Nullable);
    }
}
