namespace AsyncAnalyzers.Benchmark.Scaling;

/// <summary>Whether the cost of our default rules grows in line with the code.</summary>
internal static class ScalingBenchmark
{
    private const int Small = 300;
    private const int Large = 3_000;
    private const int MaxGrowth = 15;

    public static async Task RunAsync(int rounds, Report report)
    {
        Report.Heading(
            "## Scaling", $"Time in all our default rules; one thread, warm, best of {rounds}. Target: growth of at most {MaxGrowth}.");

        var rows = new List<string[]>();
        foreach (var shape in Shape.All)
        {
            var small = await BestTimeAsync(shape, Small, rounds, report);
            var large = await BestTimeAsync(shape, Large, rounds, report);
            var growth = large / small;
            rows.Add([shape.Name, shape.RuleId, Report.Milliseconds(small), Report.Milliseconds(large),
                report.Judge($"{growth:N1}", growth <= MaxGrowth)]);
        }

        Report.Table(["Shape", "Rule", $"{Small:N0}", $"{Large:N0}", "Growth"], rows);
    }

    private static async Task<TimeSpan> BestTimeAsync(Shape shape, int size, int rounds, Report report)
    {
        var subject = $"{shape.Name}, {size:N0}";
        var project = Code.OneClass(shape.Members(size));
        report.ExpectNone(subject, "compiler errors", project.Errors());

        var times = new List<TimeSpan>();
        for (var round = 0; round <= rounds; round++)
        {
            var run = await AnalyzerRun.MeasureAsync(project, Product.DefaultRules);
            report.ExpectNone(subject, "analyzer crashes", run.Crashes);
            report.ExpectReports(subject, shape.RuleId, size, run.ReportedIds);
            times.Add(run.TimeInAnalyzers);
        }

        // The first round warms up.
        return times.Skip(1).Min();
    }
}
