namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>ADO.NET and its SQLite drivers.</summary>
    public static readonly Library AdoNet = Add(new()
    {
        [Role.SynchronousNamespace] = ["Microsoft.Data.Sqlite", "System.Data.SQLite"],
        [Role.InstantDisposal] = ["System.Data.Common.DbCommand", "System.Data.DataTableReader"],
        [MethodTrait.FalseTwin] = Methods("System.Data", "IsDBNull", "GetFieldValue"),
    });
}
