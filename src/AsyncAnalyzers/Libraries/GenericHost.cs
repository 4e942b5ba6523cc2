namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>The generic host and the caches of Microsoft.Extensions.</summary>
    public static readonly Library GenericHost = Add(new()
    {
        [Role.ForeignTokenHolder] =
            ["Microsoft.Extensions.Hosting.IHostApplicationLifetime", "Microsoft.Extensions.Hosting.IApplicationLifetime"],
        [Role.InMemoryNamespace] = ["Microsoft.Extensions.Caching.Memory"],
        [MethodTrait.FalseTwin] = Methods("Microsoft.Extensions.Hosting", "Run", "WaitForShutdown"),
    });
}
