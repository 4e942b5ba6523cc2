namespace AsyncAnalyzers.EndToEnd;

[Collection(nameof(UsesPackage))]
public sealed class RazorFixTests(Package package)
{
    private const string Web = "Microsoft.NET.Sdk.Web";

    private const string Stock = """
        public static class Stock
        {
            public static Task<int> CountAsync(CancellationToken token = default) => Task.FromResult(1);
            public static Task SaveAsync() => Task.CompletedTask;
            public static int Total() => CountAsync().Result;
        }
        """;

    private const string Component = """
        @using Microsoft.AspNetCore.Components.Web

        <button @onclick="Save">Save</button>
        <button @onclick="() => { Stock.SaveAsync(); }">Touch</button>
        <p>@count</p>

        @code {
            private int count;

            private async void Save() => await Stock.SaveAsync();

            protected override async Task OnInitializedAsync()
            {
                await Stock.SaveAsync();
                count = Stock.Total() + Stock.CountAsync().Result;
            }
        }
        """;

    /// <summary>Renders the sample's page to its end, and then once more to leave it early.</summary>
    private const string Visitor = """
        using Departures;
        using Departures.Components;
        using Microsoft.AspNetCore.Components.Web;
        using Microsoft.Extensions.Logging.Abstractions;

        var services = new ServiceCollection().AddSingleton<Timetable>().BuildServiceProvider();
        await using (var patient = new HtmlRenderer(services, NullLoggerFactory.Instance))
        {
            Console.WriteLine(await patient.Dispatcher.InvokeAsync(async () => (await patient.RenderComponentAsync<Board>()).ToHtmlString()));
        }

        var hasty = new HtmlRenderer(services, NullLoggerFactory.Instance);
        await hasty.Dispatcher.InvokeAsync(async () =>
        {
            hasty.BeginRenderingComponent<WatchedBoard>();
            await hasty.DisposeAsync();
        });
        await WatchedBoard.Work.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        Console.WriteLine($"After leaving: {WatchedBoard.Work.Status}");

        sealed class WatchedBoard : Board
        {
            public static Task Work = Task.CompletedTask;

            protected override Task OnInitializedAsync() => Work = base.OnInitializedAsync();
        }
        """;

    [Fact]
    public async Task With_generated_code_included_a_Blazor_app_and_a_Razor_Pages_app_build_without_a_warning()
    {
        var sandbox = package.NewSandbox("razor-fixes");
        AddApp(sandbox, "Blazor", "Panel.razor", Component);
        AddApp(sandbox, "Pages", "Pages/Index.cshtml", "");
        byte[] Page(string count, string total) =>
            [0xEF, 0xBB, 0xBF, .. System.Text.Encoding.UTF8.GetBytes($"@page\r\n<p title=\"é\">\t{count} of {total}</p>\r\n")];
        File.WriteAllBytes(sandbox.PathOf("Pages/Pages/Index.cshtml"), Page("@Stock.CountAsync(default).Result", "@Stock.Total()"));
        sandbox.WriteSolution();

        await sandbox.FormatAsync("analyzers", "--include-generated");

        var log = await sandbox.BuildAsync();
        log.Result.AssertSucceeded();
        Assert.Empty(log.Messages);
        Assert.Contains("count = await Stock.Total() + await Stock.CountAsync();", sandbox.Read("Blazor/Panel.razor"), StringComparison.Ordinal);
        Assert.Equal(Page("@(await Stock.CountAsync(default))", "@(await Stock.Total())"), File.ReadAllBytes(sandbox.PathOf("Pages/Pages/Index.cshtml")));
    }

    [Fact]
    public async Task Without_the_flag_a_chain_that_starts_in_CSharp_still_updates_its_Razor_callers()
    {
        var sandbox = package.NewSandbox("razor-chain");
        AddApp(sandbox, "Pages", "Pages/Index.cshtml", "@page\n<p>@Stock.Total()</p>");

        await sandbox.FormatAsync("analyzers", "Pages", "--diagnostics", "ASYNC302");

        Assert.Equal("@page\n<p>@(await Stock.Total())</p>\n", sandbox.Read("Pages/Pages/Index.cshtml"));
        Assert.Contains("async Task<int> Total()", sandbox.Read("Pages/Stock.cs"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task After_its_fix_the_Blazor_sample_renders_and_leaving_its_page_stops_the_work()
    {
        var sandbox = package.NewSandbox("blazor-mended");
        sandbox.CopyFromCheckout("samples/Blazor", "Blazor");

        await sandbox.FormatAsync("analyzers", "Blazor", "--include-generated", "--diagnostics", "ASYNC101");
        sandbox.Write("Blazor/Program.cs", Visitor);
        var visit = await sandbox.DotnetAsync("run", "--project", "Blazor");

        Assert.Contains("Harbour", visit.Output, StringComparison.Ordinal);
        Assert.Contains("After leaving: Canceled", visit.Output, StringComparison.Ordinal);
    }

    private static void AddApp(Sandbox sandbox, string name, string file, string razor)
    {
        sandbox.WriteProject(name, sdk: Web);
        sandbox.Write($"{name}/Program.cs", "await WebApplication.Create().RunAsync();");
        sandbox.Write($"{name}/Stock.cs", Stock);
        sandbox.Write($"{name}/{file}", razor);
    }
}
