namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>ADO.NET and its SQLite drivers.</summary>
    public static readonly Library AdoNet = Add(new()
    {
        [Role.SynchronousNamespace] = ["Microsoft.Data.Sqlite", "System.Data.SQLite"],
        [MethodTrait.FalseTwin] = Methods("System.Data.Common", "IsDBNull", "GetFieldValue"),
    });
}
