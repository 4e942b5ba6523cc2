using System.Diagnostics;
using System.Globalization;

namespace AsyncAnalyzers.Benchmark.Cost;

/// <summary>A package's first pass in a new process, which pays for JIT-compiling it, as a build in CI does.</summary>
internal static class ColdBenchmark
{
    /// <summary>The first argument of the process that this benchmark starts for one measurement.</summary>
    public const string ChildSwitch = "--one-cold-pass";

    private static AnalyzerSet[] Packages => [Product.DefaultRules, .. Peers.All];

    public static async Task RunAsync(IReadOnlyList<ProjectName> projects, int rounds, Report report)
    {
        foreach (var project in projects.DefaultIfEmpty())
        {
            Report.Heading(
                $"## Cold: {(project is null ? "the generated project" : Path.GetFileNameWithoutExtension(project.FullPath))}",
                $"The first pass in a new process; one thread, best of {rounds}.");
            var best = Packages.ToDictionary(package => package, _ => TimeSpan.MaxValue);
            for (var round = 0; round < rounds; round++)
            {
                foreach (var package in Packages)
                {
                    best[package] = new[] { best[package], await MeasureInChildAsync(package, project) }.Min();
                }
            }

            var ratio = best[Product.DefaultRules] / best[Peers.Meziantou];
            Report.Table(["Package", "In analyzers"], best.Select(entry => new[] { entry.Key.Name, Report.Milliseconds(entry.Value) }));
            Console.WriteLine($"Ours, divided by {Peers.Meziantou.Name}: {report.Judge($"{ratio:N2}", ratio <= 0.8)}; at most 0.8.\n");
        }
    }

    public static async Task RunAsChildAsync(string packageName, string? projectName)
    {
        var project = projectName is null ? GeneratedShop.Create() : await ProjectLoader.LoadAsync(ProjectName.Parse(projectName)!);

        // The SDK's compiler is compiled ahead of time and this one is not, so its own code is made to run first.
        await AnalyzerRun.MeasureAsync(project, FloorAnalyzer.Rules);
        var run = await AnalyzerRun.MeasureAsync(project, Packages.Single(package => package.Name == packageName));
        Console.WriteLine(run.TimeInAnalyzers.Ticks.ToString(CultureInfo.InvariantCulture));
    }

    private static async Task<TimeSpan> MeasureInChildAsync(AnalyzerSet package, ProjectName? project)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(ColdBenchmark).Assembly.Location, ChildSwitch, package.Name])
        {
            RedirectStandardOutput = true,
            // As in the compiler, whose first JIT pass does not optimize.
            Environment = { ["DOTNET_TieredCompilation"] = "1" },
        };
        if (project is not null)
        {
            start.ArgumentList.Add(project.Framework is null ? project.FullPath : $"{project.FullPath}@{project.Framework}");
        }

        using var child = Process.Start(start)!;
        var output = await child.StandardOutput.ReadToEndAsync();
        await child.WaitForExitAsync();
        return child.ExitCode == 0
            ? TimeSpan.FromTicks(long.Parse(output.TrimEnd().Split('\n')[^1], CultureInfo.InvariantCulture))
            : throw new InputException($"The cold pass of {package.Name} failed.");
    }
}
