namespace AsyncAnalyzers.Benchmark.Scaling;

/// <summary>Code that tempts an analyzer into quadratic work. At size N it holds N faults of one rule.</summary>
internal sealed record Shape(string Name, string RuleId, Func<int, string> Members)
{
    public static ImmutableArray<Shape> All { get; } =
    [
        // Only the second read of each task blocks, and it takes flow analysis to tell.
        new("Tasks read behind a branch, in one method", "ASYNC301", size => $$"""
            public async Task<int> SumAsync()
            {
                await Task.Yield();
                var sum = 0;
            {{Code.Repeat(size, i => $"var task{i} = LoadAsync({i}); if (task{i}.IsCompleted) sum += task{i}.Result; else sum -= task{i}.Result;")}}
                return sum;
            }
            """),
        new("Calls with as many locals in scope", "ASYNC101", size => $$"""
            public async Task SaveAllAsync(int first, CancellationToken cancellationToken)
            {
            {{Code.Repeat(size, i => $"var id{i} = first + {i};")}}
            {{Code.Repeat(size, i => $"await SaveAsync(id{i}).ConfigureAwait(false);")}}
            }
            """),
        new("`async void` methods in one type", "ASYNC201", size =>
            Code.Repeat(size, i => $"public async void Refresh{i}() {{ await LoadAsync({i}).ConfigureAwait(false); }}")),
        new("Operands of one expression", "ASYNC301", size => $$"""
            public async Task<int> SumAsync()
            {
                await Task.Yield();
                return 0
            {{Code.Repeat(size, i => $"+ LoadAsync({i}).Result")}};
            }
            """),
    ];
}
