namespace Shop.Data;

public sealed class Product(int id, string name, decimal price)
{
    public int Id { get; } = id;

    public string Name { get; } = name;

    public decimal Price { get; } = price;
}
