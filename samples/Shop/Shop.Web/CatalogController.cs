using Microsoft.AspNetCore.Mvc;
using Shop.Data;
using Shop.Services;

namespace Shop.Web;

[ApiController]
public sealed class CatalogController(ICatalog catalog) : ControllerBase
{
    [HttpGet("products/{id:int}")]
    public ActionResult<Product> GetProduct(int id)
    {
        var product = catalog.GetProduct(id);
        return product is null ? NotFound("No such product") : product;
    }

    [HttpPost("products/{id:int}/discount/{percent:range(1,99)}")]
    public IActionResult Discount(int id, int percent)
    {
        return catalog.Discount(id, percent) ? NoContent() : NotFound("No such product");
    }

    [HttpGet("stock")]
    public StockReport TakeStock(int shelves) => catalog.TakeStock(shelves);
}
