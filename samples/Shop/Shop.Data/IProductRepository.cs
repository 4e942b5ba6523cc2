namespace Shop.Data;

public interface IProductRepository
{
    Product? Find(int id);

    void Save(Product product);

    /// <summary>Counts the items on the first shelves of the warehouse. It is slow: one query for each shelf.</summary>
    /// <param name="shelves">How many shelves to scan.</param>
    int CountStock(int shelves);
}
