using Shop.Data;

namespace Shop.Services;

public sealed class Catalog(IProductRepository products) : ICatalog
{
    public Product? GetProduct(int id) => products.Find(id);

    public bool Discount(int id, int percent)
    {
        if (GetProduct(id) is not { } product)
        {
            return false;
        }

        products.Save(new Product(id, product.Name, product.Price * (100 - percent) / 100));
        return true;
    }

    public StockReport TakeStock(int shelves)
    {
        return new StockReport(shelves, products.CountStock(shelves));
    }
}
