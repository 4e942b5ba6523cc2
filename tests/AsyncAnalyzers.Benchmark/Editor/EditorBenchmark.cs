using System.Diagnostics;
using AsyncAnalyzers.Benchmark.Cost;
using AsyncAnalyzers.Benchmark.FixAll;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace AsyncAnalyzers.Benchmark.Editor;

/// <summary>The waits that follow a keystroke in a file with a report: for the compiler, for the squiggles, for the light bulb.</summary>
internal static class EditorBenchmark
{
    private const int FilesPerRule = 5;

    public static async Task RunAsync(IReadOnlyList<ProjectName> names, Report report)
    {
        var keystrokes = new List<Keystroke>();
        foreach (var name in names.DefaultIfEmpty())
        {
            using var workspace = new AdhocWorkspace();
            var solution = workspace.CurrentSolution.AddLayers([name is null ? GeneratedShop.Create() : await ProjectLoader.LoadAsync(name)]);
            var places = await ChoosePlacesAsync(solution);

            // The first visit warms up.
            foreach (var (index, (file, id)) in places.Concat(places).Index())
            {
                var keystroke = await TypeAsync(file, id);
                if (index >= places.Count)
                {
                    keystrokes.Add(keystroke);
                }
            }
        }

        Report.Heading("## Editor", $"{keystrokes.Count} keystrokes, each in a file that has a report; one thread, warm.");
        if (keystrokes.Count > 0)
        {
            Print(keystrokes, report);
        }
    }

    private static async Task<List<(Document File, string Id)>> ChoosePlacesAsync(Solution solution) =>
    [
        .. from found in await new ReportFinder(Product.DefaultRules).FindAllAsync(solution)
           let file = solution.GetDocument(found.Location.SourceTree)
           where file is not null && !file.Name.EndsWith(".g.cs", StringComparison.Ordinal) && Product.FixFor(found.Id) is not null
           group file by found.Id into rule
           from file in rule.Distinct().Take(FilesPerRule)
           select (file, rule.Key),
    ];

    private static async Task<Keystroke> TypeAsync(Document file, string id)
    {
        var text = await file.GetTextAsync();
        var clock = Stopwatch.StartNew();
        var edited = file.WithText(text.Replace(new TextSpan(text.Length, 0), "\n"));
        var model = (await edited.GetSemanticModelAsync())!;
        model.GetDiagnostics();
        var compiler = clock.Elapsed;

        var (reports, ours) = await AnalyzeAsync(model, Product.DefaultRules);
        var (_, theirs) = await AnalyzeAsync(model, Peers.Meziantou);

        var fix = Product.FixFor(id)!;
        var context = new CodeFixContext(edited, reports.First(found => found.Id == id), (_, _) => { }, CancellationToken.None);
        clock.Restart();
        await fix.RegisterCodeFixesAsync(context);
        return new Keystroke(compiler, ours, theirs, clock.Elapsed);
    }

    private static async Task<(ImmutableArray<Diagnostic> Reports, TimeSpan Time)> AnalyzeAsync(SemanticModel model, AnalyzerSet rules)
    {
        var options = new CompilationWithAnalyzersOptions(
            new AnalyzerOptions([]), onAnalyzerException: null, concurrentAnalysis: false, logAnalyzerExecutionTime: true);
        var result = await model.Compilation.WithAnalyzers(rules.Analyzers, options)
            .GetAnalysisResultAsync(model, filterSpan: null, CancellationToken.None);
        return (result.GetAllDiagnostics(), TimeSpan.FromTicks(result.AnalyzerTelemetryInfo.Values.Sum(info => info.ExecutionTime.Ticks)));
    }

    private static void Print(List<Keystroke> keystrokes, Report report)
    {
        var (compiler, ours, theirs, bulb) = (Of(k => k.Compiler), Of(k => k.Squiggles), Of(k => k.PeerSquiggles), Of(k => k.LightBulb));
        Report.Table(["Wait", "Median", "95th percentile", "Worst"], [
            compiler.Row("The compiler's own squiggles"), ours.Row("Our squiggles"), theirs.Row($"{Peers.Meziantou.Name}'s squiggles"),
            bulb.Row("Our light bulb"),
        ]);
        Report.Table(["Ratio", "Measured", "Target"], [
            Judged($"Our squiggles to {Peers.Meziantou.Name}'s, 95th percentile", ours.High / theirs.High, 0.5),
            Judged("The light bulb to the compiler, median", bulb.Median / compiler.Median, 1),
            Judged("The light bulb to the compiler, worst", bulb.Worst / compiler.Worst, 3),
        ]);

        Spread Of(Func<Keystroke, TimeSpan> wait)
        {
            var times = keystrokes.Select(wait).Order().ToList();
            return new Spread(times[times.Count / 2], times[times.Count * 95 / 100], times[^1]);
        }

        string[] Judged(string name, double ratio, double most) => [name, report.Judge($"{ratio:N2}", ratio <= most), $"at most {most}"];
    }

    private sealed record Keystroke(TimeSpan Compiler, TimeSpan Squiggles, TimeSpan PeerSquiggles, TimeSpan LightBulb);

    private sealed record Spread(TimeSpan Median, TimeSpan High, TimeSpan Worst)
    {
        public string[] Row(string name) => [name, Report.Milliseconds(Median), Report.Milliseconds(High), Report.Milliseconds(Worst)];
    }
}
