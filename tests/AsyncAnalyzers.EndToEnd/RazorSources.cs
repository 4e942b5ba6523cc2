namespace AsyncAnalyzers.EndToEnd;

/// <summary>Razor files with their reports marked.</summary>
internal static class RazorSources
{
    public const string Component = $$"""
        @using Microsoft.AspNetCore.Components.Web

        @{ int Peek() => CountAsync().Result; } <p>@Peek()</p> @* ASYNC302 *@
        <button @onclick="RefreshAsync">Refresh</button>
        <input @bind="title" />

        @code {
            private string title = "";

            private async Task RefreshAsync()
            {
                await CountAsync().ConfigureAwait(false); // ASYNC402
                StateHasChanged();
            }

            private Task RefreshLaterAsync() => Task.Run(() => StateHasChanged(), CancellationToken.None); // ASYNC706

        {{Members}}
        }
        """;

    // The tag helper makes the Razor compiler write awaits and async lambdas of its own.
    public const string View = $$"""
        @addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers

        <p>@CountAsync().Result</p> @* ASYNC301 *@
        <environment include="Development"><p>Draft</p></environment>

        @functions {
        {{Members}}
        }
        """;

    public const string Options = """
        async_analyzers.configure_await = always
        async_analyzers.token_sources = parameters
        async_analyzers.ASYNC101.excluded_methods = System.IO.Stream.FlushAsync
        """;

    public const string ComponentUnderOptions = """
        @code {
            public CancellationToken Stopping { get; }
            public Task FromPropertyAsync() => Task.Delay(1);
            public Task ExcludedAsync(Stream stream, CancellationToken token) => stream.FlushAsync();
            public Task FromParameterAsync(CancellationToken token) => Task.Delay(1); // ASYNC101
            public async Task NeedsItsContextAsync(Task work) => await work;
        }
        """;

    public const string ViewUnderOptions = """
        @addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers
        <environment include="Development"><p>Draft</p></environment>
        @functions {
            public static async Task ResumeAsync(Task work) => await work; // ASYNC401
        }
        """;

    // Static, so that a view's own request gives them no token.
    private const string Members = """
            public static async Task<int> CountAsync() { await Task.Yield(); return 1; }

            public static Task PauseAsync(CancellationToken token) => Task.Delay(1); // ASYNC101

            public static async Task ListAsync(IAsyncEnumerable<int> rows, List<int> list, CancellationToken token)
            {
                await foreach (var row in rows) { list.Add(row); } // ASYNC102
            }

            public static Task NapAsync() => Task.Delay(1); // ASYNC103

            public static async Task TryPauseAsync(CancellationToken token)
            {
                try { await Task.Delay(1, token); }
                catch (Exception) { } // ASYNC104
            }

            public static async Task<int> PauseBrieflyAsync(CancellationToken token)
            {
                var linked = CancellationTokenSource.CreateLinkedTokenSource(token); // ASYNC105
                await Task.Delay(1, linked.Token);
                return 1;
            }

            public static async Task PollAsync(CancellationToken token)
            {
                while (true) { await CountAsync(); } // ASYNC106
            }

            public static async void Start() => await CountAsync(); // ASYNC201

            public static void CountEach(List<int> rows) => rows.ForEach(async row => await CountAsync()); // ASYNC202

            public static async void OnTick(object sender, EventArgs e) => await CountAsync(); // ASYNC203

            public static async Task<int> AddAsync(Task<int> other) => await CountAsync() + other.Result; // ASYNC301

            public static int Total(Task<int> count) => count.Result; // ASYNC302

            public static async Task<int> MeasureAsync(CancellationToken token)
            {
                await CountAsync();
                return File.ReadAllText("file").Length; // ASYNC303
            }

            public static async Task CloseAsync(FileStream file, CancellationToken token)
            {
                await CountAsync();
                file.Dispose(); // ASYNC304
            }

            public static void Forget() { CountAsync(); } // ASYNC501

            public static Task<string> ReadAsync(CancellationToken token)
            {
                using var reader = new StreamReader("file");
                return reader.ReadToEndAsync(token); // ASYNC502
            }

            public static async Task<int> NestAsync()
            {
                await Task.FromResult(CountAsync()); // ASYNC503
                return 1;
            }

            public static string Describe() => $"{CountAsync()} rows"; // ASYNC504

            public static async Task<int> DoubleAsync(ValueTask<int> count)
            {
                var first = await count;
                return first + await count; // ASYNC505
            }

            public static void SortLater(List<int> rows) { _ = Task.Factory.StartNew(() => rows.Sort()); } // ASYNC601

            public static readonly Task<int> Ready = Task.Run(() => 1); // ASYNC602

            public static readonly TaskCompletionSource<int> Done = new TaskCompletionSource<int>(TaskContinuationOptions.None); // ASYNC603

            public static Task SkipAsync() => null; // ASYNC604

            public static Task<int> Recount() => CountAsync(); // ASYNC605

            public static async Task<int> RelayAsync() => await CountAsync(); // ASYNC606

            public static async Task GuardAsync(Action abort, CancellationToken token)
            {
                token.Register(abort); // ASYNC107
                await CountAsync();
                abort();
            }

            public static Task RaceAsync(Task work, CancellationToken token) => Task.WhenAny(work, Task.Delay(-1, token)).Unwrap(); // ASYNC108

            public static void Check(CancellationToken token) { if (token.IsCancellationRequested) throw new OperationCanceledException(); } // ASYNC109

            public static void Skip(CancellationToken token, int rows) { } // ASYNC110

            public static int CountTwice(int[] rows)
            {
                var counts = rows.Select(row => CountAsync());
                return counts.Count() + counts.Count(); // ASYNC506
            }

            public static event Func<Task> Counted = () => Task.CompletedTask;

            public static Task AnnounceAsync() => Counted(); // ASYNC507

            public static async Task<int> EitherAsync()
            {
                await Task.WhenAny(CountAsync(), CountAsync()); // ASYNC508
                return 1;
            }

            public static Task LogAsync(Task work) => work.ContinueWith(Console.WriteLine); // ASYNC607

            public static void Enter(SemaphoreSlim gate, CancellationToken token) { try { gate.Wait(token); } finally { gate.Release(); } } // ASYNC701

            public static Task LockAsync(object gate) =>
                Task.Run(async () => { Monitor.Enter(gate); await CountAsync(); Monitor.Exit(gate); }, CancellationToken.None); // ASYNC702

            public static async Task CommitAsync() { using var scope = new System.Transactions.TransactionScope(); await CountAsync(); } // ASYNC703

            public static Task SaveTwiceAsync(Microsoft.EntityFrameworkCore.DbContext db, CancellationToken token) =>
                Task.WhenAll(db.SaveChangesAsync(token), db.SaveChangesAsync(token)); // ASYNC704

            public static void Note(Microsoft.AspNetCore.Http.HttpContext context) { _ = Task.Run(() => context.Request.Path.Value); } // ASYNC705
        """;
}
