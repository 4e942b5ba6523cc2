namespace AsyncAnalyzers.Tests.Properties;

public sealed class AllRulesTogetherTests
{
    private const int ShareCount = 16;
    private const int MostPasses = 20;

    /// <summary>Rules that can see the same fault, of which only one may report it.</summary>
    private static readonly string[][] Rivals =
    [
        ["ASYNC101", "ASYNC102", "ASYNC106"],
        ["ASYNC201", "ASYNC202", "ASYNC203"],
        ["ASYNC301", "ASYNC302", "ASYNC303", "ASYNC304", "ASYNC505"],
        ["ASYNC401", "ASYNC402"],
        ["ASYNC501", "ASYNC503", "ASYNC504"],
        ["ASYNC503", "ASYNC601", "ASYNC602"],
        ["ASYNC601", "ASYNC607"],
    ];

    public static TheoryData<int> Shares => Seeded.Seeds(ShareCount);

    [Theory]
    [MemberData(nameof(Shares))]
    public async Task Fixes_settle_in_any_order_and_no_fault_is_reported_twice(int share)
    {
        var failures = new List<string>();
        foreach (var (id, test) in RuleTests.AllCases.Where(entry => entry.Case.Expectation == Expectation.Fixes).Share(share, ShareCount))
        {
            if (await Record.ExceptionAsync(() => CheckAsync(test.Input, share)) is { } failure)
            {
                failures.Add($"{id}, {test.Name}: {failure.Message}");
            }
        }

        Assert.True(failures.Count == 0, string.Join("\n\n", failures));
    }

    private static async Task CheckAsync(Sources input, int seed)
    {
        var start = await Analysis.OfValidAsync(input);
        Require.None(
            start.Findings.Where(finding => Product.IsOurs(finding.Id)).GroupBy(finding => (finding.Project.Id, finding.Lines))
                .Where(sameSpan => Rivals.Any(rivals => sameSpan.Count(finding => rivals.Contains(finding.Id)) > 1))
                .SelectMany(sameSpan => sameSpan),
            "One fault is reported twice", input);

        string[] ascending = [.. SampleFaults.ById.Keys.Order(StringComparer.Ordinal)];
        var states = new Dictionary<string, Analysis> { [input.Code] = start };
        var steps = new Dictionary<(string Code, string Id), Analysis>();
        foreach (var order in new[] { ascending, [.. ascending.Reverse()], CsCheck.Gen.Shuffle(ascending.ToArray()).Draw(seed) })
        {
            var settled = await SettleAsync(start, order, StepAsync);
            Require.None(
                EveryFix.NewCompilerProblems(start, settled), $"Fixing in the order {string.Join(' ', order)} brought", settled.Sources);
        }

        // The orders mostly pass through the same states, so each step is computed once.
        async Task<Analysis> StepAsync(Analysis from, string id)
        {
            if (!steps.TryGetValue((from.Sources.Code, id), out var to))
            {
                var sources = await from.FixAllAsync(id);
                to = states.GetValueOrDefault(sources.Code) ?? await Analysis.OfAsync(sources);
                steps[(from.Sources.Code, id)] = states[sources.Code] = to;
            }

            return to;
        }
    }

    private static async Task<Analysis> SettleAsync(Analysis current, string[] order, Func<Analysis, string, Task<Analysis>> step)
    {
        for (var pass = 1; ; pass++)
        {
            var changed = false;
            foreach (var id in order.Where(id => current.Of(id).Count > 0))
            {
                var next = await step(current, id);
                changed |= next != current;
                current = next;
            }

            if (!changed)
            {
                return current;
            }

            Require.That(pass < MostPasses, "The fixes undo one another", current.Sources);
        }
    }
}
