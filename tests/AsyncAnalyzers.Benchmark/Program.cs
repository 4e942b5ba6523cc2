using AsyncAnalyzers.Benchmark;
using AsyncAnalyzers.Benchmark.Cost;
using AsyncAnalyzers.Benchmark.Editor;
using AsyncAnalyzers.Benchmark.FixAll;
using AsyncAnalyzers.Benchmark.Scaling;

if (args.Contains("--help") || args.Contains("-h"))
{
    Console.WriteLine(Arguments.Usage);
    return 0;
}

try
{
    if (args is [ColdBenchmark.ChildSwitch, var package, ..])
    {
        await ColdBenchmark.RunAsChildAsync(package, args.ElementAtOrDefault(2));
        return 0;
    }

    var arguments = Arguments.Parse(args);
    var report = new Report();
    Report.Heading("# Benchmark", Machine.Describe());

    if (arguments.Parts.Contains(Part.Cost))
    {
        await CostBenchmark.RunAsync(arguments.Projects, arguments.Rounds, report);
    }

    if (arguments.Parts.Contains(Part.Cold))
    {
        await ColdBenchmark.RunAsync(arguments.Projects, arguments.Rounds, report);
    }

    if (arguments.Parts.Contains(Part.Editor))
    {
        await EditorBenchmark.RunAsync(arguments.Projects, report);
    }

    if (arguments.Parts.Contains(Part.Scaling))
    {
        await ScalingBenchmark.RunAsync(arguments.Rounds, report);
    }

    if (arguments.Parts.Contains(Part.FixAll))
    {
        await FixAllBenchmark.RunAsync(arguments.Rounds, report);
    }

    report.PrintSummary();
    return report.HasWrongResults ? 1 : 0;
}
catch (InputException exception)
{
    Console.Error.WriteLine($"error: {exception.Message}");
    return 2;
}
