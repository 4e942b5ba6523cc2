namespace AsyncAnalyzers.Benchmark.FixAll;

/// <summary>Projects, and the rules to fix in them one after another, each of which must report the given number of times.</summary>
internal sealed record Workload(string Name, ImmutableArray<SourceProject> Projects, ImmutableArray<string> RuleIds, int Reports)
{
    private const int StatementsPerMethod = 10;

    public static IEnumerable<Workload> InOneFile(int reports) =>
    [
        Statements("ASYNC101", reports, "CancellationToken cancellationToken", i => $"await SaveAsync({i}).ConfigureAwait(false);"),
        OneFile("ASYNC201", reports, Code.Repeat(reports, i => $$"""
                public async void Refresh{{i}}()
                {
                    await LoadAsync({{i}}).ConfigureAwait(false);
                }

            """)),
        Statements("ASYNC301", reports, "int sum", i => $"sum += LoadAsync({i}).Result;"),
        Statements("ASYNC303", reports, "int pause", _ => "Thread.Sleep(pause);"),
        Statements("ASYNC401", reports, "int first", i => $"await LoadAsync(first + {i});"),
        Statements("ASYNC501", reports, "int first", i => $"LoadAsync(first + {i});"),
    ];

    private static Workload Statements(string id, int reports, string parameter, Func<int, string> statement) =>
        OneFile(id, reports, Code.Repeat(reports / StatementsPerMethod, method => $$"""
                public async Task Step{{method}}Async({{parameter}})
                {
                    await Task.Yield();
            {{Code.Repeat(StatementsPerMethod, i => $"        {statement(i)}")}}
                }

            """));

    private static Workload OneFile(string id, int reports, string members) =>
        new($"{id} in one file", [Code.OneClass(members)], [id], reports);
}
