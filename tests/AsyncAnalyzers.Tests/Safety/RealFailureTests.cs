namespace AsyncAnalyzers.Tests.Safety;

/// <summary>Each fault is run on the real thing, and seen to fail, before the mended program is.</summary>
public sealed class RealFailureTests : QuestionTests
{
    internal override IEnumerable<Trial> Trials =>
    [
        Safe("work that is started twice", "ASYNC506", """
            static async Task Charge(string who) { Note(who); await Later(); }
            public static async Task<string> RunAsync() { var charges = new[] { "a", "b" }.Select(Charge); await Task.WhenAll(charges); return $"{charges.Count()} {log}"; }
            """, "2 abab", "2 ab"),
        Safe("a release after a cancelled wait", "ASYNC701", """
            static readonly SemaphoreSlim gate = new(1, 1);
            static async Task Work(CancellationToken token) { try { await gate.WaitAsync(token); Note("in"); } finally { gate.Release(); } }
            public static async Task<string> RunAsync() { try { await Work(Fired); return "ran"; } catch (OperationCanceledException) { return $"{gate.CurrentCount} free"; } }
            """, "throws SemaphoreFullException", "1 free"),
        Doubtful("a monitor that another thread leaves", "ASYNC702", """
            static readonly object gate = new();
            public static async Task<string> RunAsync() { Monitor.Enter(gate); try { await Task.Yield(); return "saved"; } finally { Monitor.Exit(gate); } }
            """, "throws SynchronizationLockException", "saved", "entered twice"),
        Safe("a transaction that stays behind", "ASYNC703", """
            public static async Task<string> RunAsync()
            {
                using var scope = new System.Transactions.TransactionScope();
                await Task.Yield();
                return $"{System.Transactions.Transaction.Current?.TransactionInformation.Status}";
            }
            """, "throws InvalidOperationException", "Active"),
        Safe("two queries at once, with EF Core on SQLite", "ASYNC704", """
            public static async Task<string> RunAsync()
            {
                using var db = Shop.Open();
                var count = db.Rows.CountAsync();
                var last = db.Rows.MaxAsync(row => row.Id);
                await Task.WhenAll(count, last);
                return $"{await count} rows up to {await last}";
            }
            """, "throws InvalidOperationException", "2 rows up to 7") with { Kind = ProjectKind.FullStack, Types = Database },
        Doubtful("work that reads a finished request, with Kestrel on loopback", "ASYNC705", """
            static readonly TaskCompletionSource<string> seen = new();
            public static async Task<string> RunAsync()
            {
                var builder = WebApplication.CreateSlimBuilder();
                builder.Logging.ClearProviders();
                await using var app = builder.Build();
                app.Urls.Add("http://127.0.0.1:0");
                app.MapGet("/visit", (HttpContext context, string who) =>
                {
                    _ = Task.Run(async () =>
                    {
                        await Task.Delay(900);
                        try { seen.SetResult(context.Request.Path); } catch (ObjectDisposedException) { seen.SetResult("disposed"); }
                    });
                    return who;
                });
                await app.StartAsync();
                using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
                await client.GetStringAsync(app.Urls.Single() + "/visit?who=me");
                return await seen.Task;
            }
            """, "disposed", "/visit", "response now waits") with { Kind = ProjectKind.Web },
        Safe("a render from the pool, with Blazor's renderer", "ASYNC706", """
            sealed class Counter : ComponentBase
            {
                int count;
                protected override Task OnInitializedAsync() => Task.Run(async () => { await Later(); count++; StateHasChanged(); });
                protected override void BuildRenderTree(Microsoft.AspNetCore.Components.Rendering.RenderTreeBuilder page) => page.AddContent(0, count);
            }
            public static async Task<string> RunAsync()
            {
                await using var renderer = new HtmlRenderer(new ServiceCollection().BuildServiceProvider(), LoggerFactory.Create(_ => { }));
                return await renderer.Dispatcher.InvokeAsync(async () => (await renderer.RenderComponentAsync<Counter>()).ToHtmlString());
            }
            """, "throws InvalidOperationException", "1") with { Kind = ProjectKind.FullStack },
    ];

    /// <summary>SQLite answers at once, so an interceptor gives each query the delay of a network.</summary>
    private static string Database => """
        sealed record Row(int Id);
        sealed class Shop : DbContext
        {
            public DbSet<Row> Rows => Set<Row>();
            public static Shop Open()
            {
                var shop = new Shop();
                shop.Database.OpenConnection();
                shop.Database.EnsureCreated();
                shop.AddRange(new Row(3), new Row(7));
                shop.SaveChanges();
                return shop;
            }
            protected override void OnConfiguring(DbContextOptionsBuilder options) => options.UseSqlite("Data Source=:memory:").AddInterceptors(new Latency());
        }
        sealed class Latency : DbCommandInterceptor
        {
            public override async ValueTask<DbDataReader> ReaderExecutedAsync(DbCommand command, CommandExecutedEventData data, DbDataReader result, CancellationToken token)
            {
                await Task.Delay(900, token);
                return result;
            }
        }
        """;
}
