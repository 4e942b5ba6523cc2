using Microsoft.CodeAnalysis.Diagnostics;

namespace AsyncAnalyzers.Tests.Properties;

/// <summary>The caches and indexes that rules share hold when they grow, and when several threads fill them.</summary>
public sealed class LargeProjectTests
{
    private const int Files = 100;
    private const int MethodsPerFile = 50;

    [Fact]
    public async Task Concurrent_rules_tell_each_handler_from_its_neighbours()
    {
        var methods = Enumerable.Range(0, Files * MethodsPerFile).ToList();
        var subscribed = methods.Where(number => number % 7 == 0).ToList();
        var test = methods.Chunk(MethodsPerFile).Aggregate(
            WholeFile.Silent("", $$"""
                class Wiring { event Action? Tick; void Wire() { {{string.Concat(subscribed.Select(number => $"Tick += Part{number / MethodsPerFile}.On{number};\n"))}} Tick(); } }
                """),
            (grown, chunk) => grown.WithFile($"Part{chunk[0]}.cs", $$"""
                class Part{{chunk[0] / MethodsPerFile}}
                {
                {{string.Concat(chunk.Select(number => $"public static async void On{number}() => await Work{number}(); static Task Work{number}() => Task.CompletedTask;\n"))}}
                }
                """));
        var compilation = (await test.Input.ToSolution().Projects.Single().GetCompilationAsync())!;

        var reports = await compilation.WithOptions(compilation.Options.WithConcurrentBuild(true)).WithAnalyzers(
            Product.Analyzers,
            new CompilationWithAnalyzersOptions(new AnalyzerOptions([]), null, concurrentAnalysis: true, logAnalyzerExecutionTime: false))
            .GetAnalyzerDiagnosticsAsync();

        Assert.DoesNotContain(reports, report => report.Id == "AD0001");
        Assert.Equal(
            methods.Except(subscribed).Select(number => $"On{number}").Order(),
            reports.Where(report => report.Id == "ASYNC201")
                .Select(report => report.Location.SourceTree!.GetText().ToString(report.Location.SourceSpan)).Order());
    }
}
