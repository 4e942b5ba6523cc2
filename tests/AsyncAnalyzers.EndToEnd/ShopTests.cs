namespace AsyncAnalyzers.EndToEnd;

[Collection(nameof(UsesPackage))]
public sealed class ShopTests(Package package)
{
    private const int FewShelves = 40;

    /// <summary>So many that the scan ends only by being cancelled.</summary>
    private const int EndlessShelves = int.MaxValue;

    private static readonly (HttpMethod Method, string Path, string Response)[] Conversation =
    [
        (HttpMethod.Get, "products/1", """200 {"id":1,"name":"Kettle","price":30}"""),
        (HttpMethod.Get, "products/9", "404 No such product"),
        (HttpMethod.Post, "products/1/discount/10", "204 "),
        (HttpMethod.Post, "products/9/discount/10", "404 No such product"),
        (HttpMethod.Get, "products/1", """200 {"id":1,"name":"Kettle","price":27}"""),
        (HttpMethod.Get, "stock?shelves=3", """200 {"shelves":3,"items":12}"""),
    ];

    [Fact]
    public async Task After_the_three_fix_steps_it_answers_as_before_and_a_dropped_request_stops_the_repository()
    {
        var sandbox = package.NewSandbox("shop-sample");
        sandbox.CopyFromCheckout("samples/Shop", "Shop");

        var blocking = await sandbox.BuildAsync("Shop");

        Assert.True(await ServesThenFinishesDroppedScanAsync(sandbox, FewShelves));
        Report.AssertSame(sandbox.MarkedIn("Shop"), blocking.Reports);

        await sandbox.FixAsync("Shop", "-t:FixAsync;FixConfigureAwait;FixTokens", "--no-restore");

        (await sandbox.BuildAsync("Shop", "--no-restore")).AssertClean();
        Assert.Contains(
            "Task<int> CountStock(int shelves, CancellationToken", sandbox.Read("Shop/Shop.Data/IProductRepository.cs"),
            StringComparison.Ordinal);
        Assert.False(await ServesThenFinishesDroppedScanAsync(sandbox, EndlessShelves));
    }

    /// <summary>
    /// Checks the shop's responses, then drops a request under way and tells whether its scan still reached the last shelf.
    /// </summary>
    private static async Task<bool> ServesThenFinishesDroppedScanAsync(Sandbox sandbox, int shelves)
    {
        using var server =
            new DotnetProcess(sandbox.PathOf("Shop/Shop.Web"), "bin/Debug/net10.0/Shop.Web.dll", "--urls", "http://127.0.0.1:0");
        var address = (await server.WaitForLineAsync("Now listening on: ")).Split(' ')[^1];
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(address) };

        foreach (var (method, path, expected) in Conversation)
        {
            using var request = new HttpRequestMessage(method, path);
            using var response = await client.SendAsync(request);
            Assert.Equal(expected, $"{(int)response.StatusCode} {await response.Content.ReadAsStringAsync()}");
        }

        var scan = $"stock?shelves={shelves}";
        var dropped = client.GetAsync(scan);
        await server.WaitForLineAsync($"Scanned shelf 1 of {shelves}");
        client.CancelPendingRequests();
        await Task.WhenAny(dropped);

        // Kestrel logs this once the action has returned or thrown, whether or not the client is still there.
        await server.WaitForLineAsync($"Request finished HTTP/1.1 GET {address}/{scan}");
        return server.Output.Contains($"Scanned shelf {shelves} of {shelves}", StringComparison.Ordinal);
    }
}
