namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>MongoDB's driver.</summary>
    public static readonly Library MongoDb = Add(new()
    {
        [MethodTrait.FalseTwin] = Methods("MongoDB.Driver", "Find", "Aggregate"),
    });
}
