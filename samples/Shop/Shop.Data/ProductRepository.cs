using Microsoft.Extensions.Logging;

namespace Shop.Data;

public sealed class ProductRepository(Database database, ILogger<ProductRepository> logger) : IProductRepository
{
    public Product? Find(int id) => database.SelectProductAsync(id).Result; // ASYNC302

    public void Save(Product product)
    {
        database.UpsertProductAsync(product).Wait(); // ASYNC302
    }

    public int CountStock(int shelves)
    {
        var items = 0;
        for (var shelf = 1; shelf <= shelves; shelf++)
        {
            items += database.CountShelfAsync(shelf).GetAwaiter().GetResult(); // ASYNC302
            logger.LogInformation("Scanned shelf {Shelf} of {Shelves}", shelf, shelves);
        }

        return items;
    }
}
