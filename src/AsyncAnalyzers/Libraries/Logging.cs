namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    public const string Logger = "Microsoft.Extensions.Logging.ILogger";
    public const string LoggerExtensions = "Microsoft.Extensions.Logging.LoggerExtensions";

    /// <summary>Microsoft.Extensions.Logging, Serilog, NLog and log4net.</summary>
    public static readonly Library Logging = Add(new()
    {
        [Role.ValueSink] = [LoggerExtensions, "Serilog.ILogger", "Serilog.Log", "NLog.ILogger", "NLog.Logger", "log4net.ILog"],
        [Role.Log] = [LoggerExtensions, Logger, "Serilog.ILogger", "Serilog.Log", "NLog.ILogger", "log4net.ILog"],
        [Role.AmbientScope] = [Logger + ".BeginScope", LoggerExtensions + ".BeginScope", "Serilog.Context.LogContext.PushProperty"],
    });
}
