using System.Diagnostics;
using System.Reflection;
using System.Runtime.InteropServices;

namespace AsyncAnalyzers.Benchmark;

internal static class Machine
{
    public static string Describe()
    {
        var memory = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / (double)(1 << 30);
        var roslyn = typeof(Compilation).Assembly.GetName().Version?.ToString(3);
        var isDebugBuild = Product.Analyzers.GetCustomAttribute<DebuggableAttribute>() is { IsJITOptimizerDisabled: true };

        return $"{Processor()}, {Environment.ProcessorCount} logical cores, {memory:N0} GiB; {RuntimeInformation.OSDescription}; "
            + $"{RuntimeInformation.FrameworkDescription}; Roslyn {roslyn}."
            + (isDebugBuild ? " **This is a Debug build: pass `-c Release` for figures that mean something.**" : "");
    }

    private static string Processor()
    {
        const string LinuxCpuInfo = "/proc/cpuinfo";
        var model = File.Exists(LinuxCpuInfo)
            ? File.ReadLines(LinuxCpuInfo)
                .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(':', 2)[^1].Trim()
            : Environment.GetEnvironmentVariable("PROCESSOR_IDENTIFIER");
        return model ?? $"{RuntimeInformation.ProcessArchitecture} processor";
    }
}
