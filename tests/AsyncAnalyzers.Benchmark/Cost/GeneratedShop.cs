namespace AsyncAnalyzers.Benchmark.Cost;

/// <summary>The default project: a library of mostly correct async code, a few faults, and a large generated migration.</summary>
internal static class GeneratedShop
{
    private const int Features = 120;
    private const int FeaturesPerFaultyFile = 10;

    /// <summary>How often each rule must report.</summary>
    public static Dictionary<string, int> Faults { get; } =
        new[] { "ASYNC101", "ASYNC201", "ASYNC301", "ASYNC302", "ASYNC303", "ASYNC401", "ASYNC501" }
            .ToDictionary(id => id, _ => Features / FeaturesPerFaultyFile);

    public static SourceProject Create()
    {
        var entities = Enumerable.Range(0, Features).Select(number => $"Order{number}").ToList();
        return SourceProject.Library("GeneratedShop", [
            .. entities.Select(Model),
            .. entities.Select(Service),
            .. entities.Chunk(FeaturesPerFaultyFile).Select(group => Faulty(group[0])),
            .. GeneratedMigration.Files(entities)]);
    }

    private static FileText Model(string entity) => new($"{entity}.cs", $$"""
        namespace Shop;

        public sealed record {{entity}}Line(string Product, int Quantity, decimal Price);

        public sealed class {{entity}}
        {
            public int Id { get; init; }
            public string Customer { get; set; } = "";
            public DateTimeOffset? Shipped { get; set; }
            public List<{{entity}}Line> Lines { get; } = new();
            public decimal Total => Lines.Sum(line => line.Quantity * line.Price);

            public IEnumerable<string> Validate()
            {
                if (string.IsNullOrWhiteSpace(Customer))
                {
                    yield return "The customer is missing.";
                }

                foreach (var product in Lines.GroupBy(line => line.Product.Trim().ToUpperInvariant()))
                {
                    if (product.Count() > 1 || product.Any(line => line.Quantity <= 0))
                    {
                        yield return $"Check the lines for {product.Key}.";
                    }
                }
            }

            public override string ToString()
            {
                var text = new System.Text.StringBuilder().Append(Id).Append(' ').AppendLine(Customer);
                foreach (var line in Lines.OrderBy(line => line.Product))
                {
                    text.Append(line.Product.PadRight(20)).AppendLine(Math.Round(line.Price, 2).ToString("N2"));
                }

                return text.ToString();
            }
        }

        public interface I{{entity}}Store
        {
            ValueTask<{{entity}}?> FindAsync(int id, CancellationToken cancellationToken = default);
            Task<int> CountAsync(CancellationToken cancellationToken = default);
            Task SaveAsync({{entity}} order, CancellationToken cancellationToken = default);
            IAsyncEnumerable<{{entity}}> ListAsync(CancellationToken cancellationToken = default);
        }
        """);

    private static FileText Service(string entity) => new($"{entity}Service.cs", $$"""
        namespace Shop;

        public sealed class {{entity}}Service(I{{entity}}Store store, HttpClient carrier, Action<string> log)
        {
            private readonly SemaphoreSlim _gate = new(1, 1);
            private readonly Dictionary<int, {{entity}}> _cache = new();

            public Task<int> CountAsync(CancellationToken cancellationToken) => store.CountAsync(cancellationToken);

            public async Task<{{entity}}> GetAsync(int id, CancellationToken cancellationToken)
            {
                ArgumentOutOfRangeException.ThrowIfNegative(id);
                await _gate.WaitAsync(cancellationToken).ConfigureAwait(false);
                try
                {
                    if (!_cache.TryGetValue(id, out var order))
                    {
                        order = await store.FindAsync(id, cancellationToken).ConfigureAwait(false) ?? throw new KeyNotFoundException(id.ToString());
                        _cache.Add(id, order);
                    }

                    return order;
                }
                finally
                {
                    _gate.Release();
                }
            }

            public async Task<bool> ShipAsync({{entity}} order, CancellationToken cancellationToken)
            {
                var problems = order.Validate().ToList();
                if (problems.Count > 0)
                {
                    log(string.Join(Environment.NewLine, problems));
                    return false;
                }

                using var timeout = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
                timeout.CancelAfter(TimeSpan.FromSeconds(30));
                for (var attempt = 1; attempt <= 3; attempt++)
                {
                    try
                    {
                        using var label = new StringContent(order.ToString());
                        using var response = await carrier.PostAsync($"parcels/{order.Id}", label, timeout.Token).ConfigureAwait(false);
                        response.EnsureSuccessStatusCode();
                        order.Shipped = DateTimeOffset.UtcNow;
                        await store.SaveAsync(order, timeout.Token).ConfigureAwait(false);
                        return true;
                    }
                    catch (HttpRequestException exception)
                    {
                        log($"Attempt {attempt} failed: {exception.Message}");
                        await Task.Delay(TimeSpan.FromSeconds(Math.Pow(2, attempt)), timeout.Token).ConfigureAwait(false);
                    }
                }

                return false;
            }

            public async Task<decimal> DifferenceAsync(int firstId, int secondId, CancellationToken cancellationToken)
            {
                var first = GetAsync(firstId, cancellationToken);
                var second = GetAsync(secondId, cancellationToken);
                await Task.WhenAll(first, second).ConfigureAwait(false);
                return Math.Abs(first.Result.Total - second.Result.Total);
            }

            public async Task ExportAsync(TextWriter writer, CancellationToken cancellationToken)
            {
                await foreach (var order in store.ListAsync(cancellationToken).ConfigureAwait(false))
                {
                    var products = order.Lines.Where(line => line.Quantity > 0).Select(line => line.Product).Distinct();
                    var row = string.Join(",", products.Prepend(order.Customer));
                    await writer.WriteLineAsync(row.AsMemory(), cancellationToken).ConfigureAwait(false);
                }

                await writer.FlushAsync(cancellationToken).ConfigureAwait(false);
            }
        }
        """);

    private static FileText Faulty(string entity) => new($"{entity}Jobs.cs", $$"""
        namespace Shop;

        public sealed class {{entity}}Jobs(I{{entity}}Store store)
        {
            public async Task DropsTokenAsync({{entity}} order, CancellationToken cancellationToken)
            {
                await store.SaveAsync(order).ConfigureAwait(false);
            }

            public async void ReturnsVoid({{entity}} order, CancellationToken cancellationToken)
            {
                await store.SaveAsync(order, cancellationToken).ConfigureAwait(false);
            }

            public async Task BlocksAsync({{entity}} order, CancellationToken cancellationToken)
            {
                order.Customer += store.CountAsync(cancellationToken).Result;
                Thread.Sleep(100);
                await store.SaveAsync(order, cancellationToken).ConfigureAwait(false);
            }

            public bool IsEmpty() => store.CountAsync().Result == 0;

            public async Task<bool> KeepsContextAsync(CancellationToken cancellationToken) => await store.CountAsync(cancellationToken) > 0;

            public void Forgets({{entity}} order)
            {
                store.SaveAsync(order);
            }
        }
        """);
}
