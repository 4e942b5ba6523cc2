namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>Entity Framework Core.</summary>
    public static readonly Library EntityFramework = Add(new()
    {
        [Role.EntitySet] = ["Microsoft.EntityFrameworkCore.DbSet"],
        [Role.EntityOperators] = ["Microsoft.EntityFrameworkCore.EntityFrameworkQueryableExtensions"],
        [Role.CallbackRunner] = ["Microsoft.EntityFrameworkCore"],
        [Role.EntityContext] = ["Microsoft.EntityFrameworkCore.DbContext"],
        [Role.EntityNamespace] = ["Microsoft.EntityFrameworkCore"],
        [Role.InstantEntityCall] = ["AddAsync", "AddRangeAsync", "DisposeAsync", "CreateDbContextAsync"],
        [Role.BlockingEntityCall] = ["SaveChanges", "Find", "Load", "ExecuteDelete", "ExecuteUpdate", "ExecuteSql", "ExecuteSqlRaw"],
        [MethodTrait.FalseTwin] = Methods("Microsoft.EntityFrameworkCore", "Add", "AddRange", "CreateDbContext", "UseTransaction"),
    });
}
