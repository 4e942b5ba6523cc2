namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>Entity Framework Core.</summary>
    public static readonly Library EntityFramework = Add(new()
    {
        [Role.EntitySet] = ["Microsoft.EntityFrameworkCore.DbSet"],
        [Role.EntityOperators] = ["Microsoft.EntityFrameworkCore.EntityFrameworkQueryableExtensions"],
        [Role.CallbackRunner] = ["Microsoft.EntityFrameworkCore"],
        [MethodTrait.FalseTwin] = Methods("Microsoft.EntityFrameworkCore", "Add", "AddRange", "CreateDbContext", "UseTransaction"),
    });
}
