namespace AsyncAnalyzers.Benchmark.Cost;

/// <summary>Our default rules beside the peers' async rules and the floor.</summary>
internal static class CostBenchmark
{
    public static async Task RunAsync(IReadOnlyList<ProjectName> projects, int rounds, Report report)
    {
        if (projects.Count == 0)
        {
            await MeasureAsync(GeneratedShop.Create(), GeneratedShop.Faults, rounds, report);
        }

        foreach (var name in projects)
        {
            await MeasureAsync(await ProjectLoader.LoadAsync(name), knownFaults: [], rounds, report);
        }
    }

    private static async Task MeasureAsync(SourceProject project, Dictionary<string, int> knownFaults, int rounds, Report report)
    {
        Report.Heading(
            $"## Cost: {project.Name}",
            $"{project.Lines:N0} lines in {project.Files.Length:N0} files; one thread, warm, best of {rounds}. "
            + "The whole pass and its allocation include the compiler's binding: read them against the floor.");
        report.ExpectNone(project.Name, "compiler errors", project.Errors());

        // Roslyn caches the symbols of references weakly. Holding them spares whichever pass follows their collection a reload.
        var referenced = project.Compile().SourceModule.ReferencedAssemblySymbols;

        var best = await BestRunsAsync(project, [Product.DefaultRules, .. Peers.All, FloorAnalyzer.Rules], rounds, report);
        var ours = best[Product.DefaultRules];
        foreach (var (id, count) in knownFaults)
        {
            report.ExpectReports(project.Name, id, count, ours.ReportedIds);
        }

        Report.Table(
            ["Package", "In analyzers", "Whole pass", "Allocated", "Reports"],
            best.Select(entry => new[]
            {
                entry.Key.Name,
                Report.Milliseconds(entry.Value.TimeInAnalyzers),
                Report.Seconds(entry.Value.Elapsed),
                $"{entry.Value.AllocatedBytes / 1e6:N1} MB",
                $"{entry.Value.ReportedIds.Length:N0}",
            }));
        PrintRatios(best, report);
        await PrintRulesAsync(project, ours, report);
        GC.KeepAlive(referenced);
    }

    private static async Task<OrderedDictionary<AnalyzerSet, AnalyzerRun>> BestRunsAsync(
        SourceProject project, AnalyzerSet[] packages, int rounds, Report report)
    {
        var best = new OrderedDictionary<AnalyzerSet, AnalyzerRun>();

        // Round 0 warms up. The packages take turns, so that a busy spell of the machine does not fall on one alone.
        for (var round = 0; round <= rounds; round++)
        {
            foreach (var package in packages)
            {
                var run = await AnalyzerRun.MeasureAsync(project, package);
                if (package == Product.DefaultRules)
                {
                    report.ExpectNone(project.Name, "analyzer crashes", run.Crashes);
                }
                else if (round == 0 && run.Crashes is [var crash, ..])
                {
                    Console.WriteLine($"{package.Name} threw, so its figures may be off: {crash.GetMessage().Split('\n')[0].Trim()}\n");
                }

                if (round == 1 || (round > 1 && run.TimeInAnalyzers < best[package].TimeInAnalyzers))
                {
                    best[package] = run;
                }
            }
        }

        return best;
    }

    private static void PrintRatios(OrderedDictionary<AnalyzerSet, AnalyzerRun> best, Report report)
    {
        var ours = best[Product.DefaultRules];
        var fastest = Peers.All.MinBy(peer => best[peer].TimeInAnalyzers)!;
        var toFastest = ours.TimeInAnalyzers / best[fastest].TimeInAnalyzers;
        var toMeziantou = ours.TimeInAnalyzers / best[Peers.Meziantou].TimeInAnalyzers;
        var toFloor = (double)ours.AllocatedBytes / best[FloorAnalyzer.Rules].AllocatedBytes;

        Report.Table(["Ours, divided by", "Ratio", "Target"], [
            [$"the time of the fastest peer, {fastest.Name}", report.Judge($"{toFastest:N3}", toFastest <= 0.5), "at most 0.5"],
            [$"the time of {Peers.Meziantou.Name}", report.Judge($"{toMeziantou:N3}", toMeziantou <= 0.25), "at most 0.25"],
            ["the floor's allocation", report.Judge($"{toFloor:N3}", toFloor <= 1.1), "at most 1.1"],
        ]);
    }

    private static async Task PrintRulesAsync(SourceProject project, AnalyzerRun timed, Report report)
    {
        // Counting takes time, so it has a pass of its own.
        var meters = Product.DefaultRules.Analyzers.Select(analyzer => new AllocationMeter(analyzer)).ToList();
        var metered = await AnalyzerRun.MeasureAsync(project, Product.DefaultRules with { Analyzers = [.. meters] });
        report.ExpectNone(project.Name, "analyzer crashes while allocation was counted", metered.Crashes);
        if (!metered.ReportedIds.Order().SequenceEqual(timed.ReportedIds.Order()))
        {
            report.Wrong(project.Name, "the rules reported differently while allocation was counted");
        }

        Console.WriteLine("Work that several rules share is charged to the one that asks first.\n");
        Report.Table(
            ["Rule", "In analyzer", "Allocated", "Reports"],
            from meter in meters
            let rule = meter.SupportedDiagnostics[0]
            orderby rule.Id
            select new[]
            {
                $"{rule.Id} {rule.Title}",
                Report.Milliseconds(timed.TimeByAnalyzer[meter.Analyzer]),
                $"{meter.Bytes / 1e3:N0} kB",
                $"{timed.ReportedIds.Count(id => id == rule.Id):N0}",
            });
    }
}
