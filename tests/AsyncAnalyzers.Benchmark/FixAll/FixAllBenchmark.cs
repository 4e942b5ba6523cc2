namespace AsyncAnalyzers.Benchmark.FixAll;

/// <summary>How long Fix All takes on many reports in one file, and along call chains through a solution.</summary>
internal static class FixAllBenchmark
{
    private const int Small = 200;
    private const int Large = 2_000;
    private const int MaxGrowth = 15;
    private const int OneFileSeconds = 10;
    private const int ChainSeconds = 30;
    private const string WrongResult = "**wrong result**";

    public static async Task RunAsync(int rounds, Report report)
    {
        await OneFileAsync(rounds, report);
        await ChainsAsync(rounds, report);
    }

    private static async Task OneFileAsync(int rounds, Report report)
    {
        Report.Heading(
            "## Fix All in one file",
            $"{Large:N0} reports, found beforehand; all cores, warm, best of {rounds}. Target: under {OneFileSeconds} s.");

        var rows = new List<string[]>();
        foreach (var (warmUp, workload) in Workload.InOneFile(Small).Zip(Workload.InOneFile(Large)))
        {
            await BestTimesAsync(warmUp, rounds: 1, report);
            var best = await BestTimesAsync(workload, rounds, report);
            rows.AddRange(
                workload.RuleIds.Select(id =>
                    new[] { id, best.TryGetValue(id, out var times) ? Judge(times.Fix, OneFileSeconds, report) : WrongResult }));
        }

        Report.Table(["Rule", "Fix All"], rows);
    }

    private static async Task ChainsAsync(int rounds, Report report)
    {
        Report.Heading(
            "## Fix All along call chains",
            $"Four projects; chains of {CallChains.MethodsPerChain} methods behind interfaces, with one report each, found beforehand. "
            + $"The second rule is fixed in the result of the first. All cores, warm, best of {rounds}. "
            + $"Targets: under {ChainSeconds} s, and growth of at most {MaxGrowth}.");

        var smallChains = CallChains.Create(Small);
        await BestTimesAsync(smallChains, rounds: 1, report);
        var bestSmall = await BestTimesAsync(smallChains, rounds, report);
        var bestLarge = await BestTimesAsync(CallChains.Create(Large), rounds, report);

        string[] Row(string id)
        {
            if (!bestSmall.TryGetValue(id, out var small) || !bestLarge.TryGetValue(id, out var large))
            {
                return [id, WrongResult, "", "", ""];
            }

            var growth = large.Fix / small.Fix;
            return [id, Report.Seconds(small.Fix), Judge(large.Fix, ChainSeconds, report),
                report.Judge($"{growth:N1}", growth <= MaxGrowth), Report.Milliseconds(large.Offer)];
        }

        Report.Table(
            ["Rule", $"{Small:N0} methods", $"{Large:N0} methods", "Growth", $"Offering one fix among {Large:N0}"],
            smallChains.RuleIds.Select(Row));
    }

    /// <summary>By rule. A rule whose result is wrong gets no time, nor do those after it.</summary>
    private static async Task<Dictionary<string, (TimeSpan Offer, TimeSpan Fix)>> BestTimesAsync(
        Workload workload, int rounds, Report report)
    {
        var times = new List<(string Id, TimeSpan Offer, TimeSpan Fix)>();
        var ids = workload.RuleIds;
        for (var round = 0; round < rounds && !ids.IsEmpty; round++)
        {
            using var workspace = new AdhocWorkspace();
            var solution = workspace.CurrentSolution.AddLayers(workload.Projects);
            report.ExpectNone(workload.Name, "compiler errors before any fix", await solution.ErrorsAsync());

            foreach (var id in ids)
            {
                if (await FixAllRun.MeasureAsync(solution, id, workload.Reports, workload.Name, report) is not { } run)
                {
                    ids = ids[..ids.IndexOf(id)];
                    break;
                }

                times.Add((id, run.OfferTime, run.FixTime));
                solution = run.Result;
            }
        }

        var byRule = times.ToLookup(time => time.Id);
        return ids.ToDictionary(id => id, id => (byRule[id].Min(time => time.Offer), byRule[id].Min(time => time.Fix)));
    }

    private static string Judge(TimeSpan time, int maxSeconds, Report report) =>
        report.Judge(Report.Seconds(time), time.TotalSeconds < maxSeconds);
}
