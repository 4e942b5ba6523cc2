namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>The generic host and the caches of Microsoft.Extensions.</summary>
    public static readonly Library GenericHost = Add(new()
    {
        [Role.ForeignTokenHolder] =
            ["Microsoft.Extensions.Hosting.IHostApplicationLifetime", "Microsoft.Extensions.Hosting.IApplicationLifetime"],
        [Role.InMemoryNamespace] = ["Microsoft.Extensions.Caching.Memory"],
        [Role.SignalWait] =
        [
            "Microsoft.Extensions.Hosting.HostingAbstractionsHostExtensions.RunAsync",
            "Microsoft.Extensions.Hosting.HostingAbstractionsHostExtensions.Run",
            "Microsoft.Extensions.Hosting.HostingAbstractionsHostExtensions.WaitForShutdownAsync",
            "Microsoft.Extensions.Hosting.HostingHostBuilderExtensions.RunConsoleAsync",
            "Microsoft.Extensions.Hosting.BackgroundService.ExecuteTask",
        ],
        [Role.HostedService] = ["Microsoft.Extensions.Hosting.BackgroundService"],
        [MethodTrait.FalseTwin] = Methods("Microsoft.Extensions.Hosting", "Run", "WaitForShutdown"),
    });
}
