using System.Collections.Concurrent;

namespace Shop.Data;

/// <summary>An in-memory store with the API and the latency of a database driver, so that the sample needs no server.</summary>
public sealed class Database
{
    private static readonly TimeSpan RoundTrip = TimeSpan.FromMilliseconds(25);

    private readonly ConcurrentDictionary<int, Product> products = new()
    {
        [1] = new Product(1, "Kettle", 30m),
        [2] = new Product(2, "Teapot", 18m),
    };

    public async Task<Product?> SelectProductAsync(int id, CancellationToken cancellationToken = default)
    {
        await Task.Delay(RoundTrip, cancellationToken).ConfigureAwait(false);
        return products.TryGetValue(id, out var product) ? product : null;
    }

    public async Task UpsertProductAsync(Product product, CancellationToken cancellationToken = default)
    {
        await Task.Delay(RoundTrip, cancellationToken).ConfigureAwait(false);
        products[product.Id] = product;
    }

    public async Task<int> CountShelfAsync(int shelf, CancellationToken cancellationToken = default)
    {
        await Task.Delay(RoundTrip, cancellationToken).ConfigureAwait(false);
        return products.Count * (shelf % 7);
    }
}
