using System.Globalization;
using System.Text.RegularExpressions;

namespace AsyncAnalyzers.EndToEnd.Harness;

/// <summary>A warning or an error as a build prints it. The framework is named only in a multi-targeted project.</summary>
public sealed record BuildMessage(Report Report, string Severity, string Text, string Project, string Framework)
{
    public string Id => Report.Id;

    public bool IsOurs => Id.StartsWith("ASYNC", StringComparison.Ordinal);
}

/// <summary>What a build printed, which must not tell of an analyzer of ours that crashed or did not load.</summary>
public sealed partial class BuildLog
{
    public BuildLog(CommandResult result, string sandboxName)
    {
        Result = result;

        // MSBuild repeats every message in its summary.
        var beforeSummary = result.Output.Split('\n').TakeWhile(line => line is not ("Build succeeded." or "Build FAILED."));
        Messages = [.. beforeSummary.Select(line => MessageLine().Match(line)).Where(match => match.Success)
            .Select(match => Parse(match, sandboxName))];

        Assert.DoesNotContain(Messages, message => message.Id is "AD0001" or "CS8032" or "CS8033" or "CS8034" or "CS9057"
            && message.Text.Contains("AsyncAnalyzers", StringComparison.Ordinal));
        var onlyOursFailedIt =
            Messages.Where(message => message.Severity == "error").Select(message => message.IsOurs).Distinct().SequenceEqual([true]);
        if (!onlyOursFailedIt)
        {
            result.AssertSucceeded();
        }
    }

    public CommandResult Result { get; }

    public IReadOnlyList<BuildMessage> Messages { get; }

    /// <summary>Our reports, each once however many frameworks its project has.</summary>
    public IEnumerable<Report> Reports => Messages.Where(message => message.IsOurs)
        .GroupBy(message => message.Report)
        .SelectMany(same => same.Where(message => message.Framework == same.First().Framework))
        .Select(message => message.Report);

    public IEnumerable<BuildMessage> Of(string project) => Messages.Where(message => message.IsOurs && message.Project == project);

    public IEnumerable<Report> ReportsIn(string folder) =>
        Reports.Where(report => report.File.StartsWith(folder + "/", StringComparison.Ordinal));

    public void AssertClean() => Assert.True(Result.ExitCode == 0 && Messages.Count == 0, Result.Output);

    private static BuildMessage Parse(Match match, string sandboxName)
    {
        // Not Path.GetRelativePath: the compiler may spell the temp folder with its links resolved.
        var file = match.Groups["file"].Value.Replace('\\', '/').Split($"/{sandboxName}/", 2)[^1];
        var line = match.Groups["line"].Success ? int.Parse(match.Groups["line"].Value, CultureInfo.InvariantCulture) : 0;
        return new BuildMessage(
            new Report(file, line, match.Groups["id"].Value),
            match.Groups["severity"].Value,
            match.Groups["text"].Value,
            Path.GetFileNameWithoutExtension(match.Groups["project"].Value),
            match.Groups["framework"].Value);
    }

    [GeneratedRegex(@"^\s*(?<file>.+?)(\((?<line>\d+)[\d,]*\))? ?: (?<severity>warning|error) (?<id>\w*): (?<text>.*?)( \[(?<project>[^\[\]]+?)(::TargetFramework=(?<framework>[^\]]+))?\])?$")]
    private static partial Regex MessageLine();
}
