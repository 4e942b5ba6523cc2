namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>Microsoft.Extensions.DependencyInjection.</summary>
    public static readonly Library DependencyInjection = Add(new()
    {
        [Role.ScopeFactory] =
        [
            "Microsoft.Extensions.DependencyInjection.IServiceScopeFactory.CreateScope",
            "Microsoft.Extensions.DependencyInjection.ServiceProviderServiceExtensions.CreateScope",
        ],
        [Role.AsyncScopeFactory] = ["Microsoft.Extensions.DependencyInjection.ServiceProviderServiceExtensions"],
    });
}
