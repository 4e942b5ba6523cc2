using Shop.Data;

namespace Shop.Services;

public interface ICatalog
{
    Product? GetProduct(int id);

    /// <summary>Lowers the price that <see cref="GetProduct(int)"/> gives; false if there is no such product.</summary>
    bool Discount(int id, int percent);

    StockReport TakeStock(int shelves);
}

public sealed record StockReport(int Shelves, int Items);
