using System.Text.RegularExpressions;

namespace AsyncAnalyzers.EndToEnd.Harness;

/// <summary>A rule's report at a line of a file, which is named relative to its sandbox.</summary>
public sealed partial record Report(string File, int Line, string Id)
{
    /// <summary>The reports that a text expects, by comments such as <c>// ASYNC101</c> or <c>@* ASYNC301 *@</c> on their lines.</summary>
    public static IEnumerable<Report> MarkedIn(string file, string text) =>
        text.Split('\n').SelectMany((line, index) =>
            Marker().Matches(line).Select(match => new Report(file, index + 1, match.Groups[1].Value)));

    /// <summary>Fails on a missing, an extra or a repeated report, and if nothing is expected: silence proves nothing.</summary>
    public static void AssertSame(IEnumerable<Report> expected, IEnumerable<Report> actual)
    {
        var missing = expected.ToList();
        Assert.NotEmpty(missing);
        var extra = actual.Where(report => !missing.Remove(report)).ToList();
        Assert.True(missing.Count + extra.Count == 0, $"Missing: {string.Join(", ", missing)}\nUnexpected: {string.Join(", ", extra)}");
    }

    public override string ToString() => $"{File}({Line}) {Id}";

    [GeneratedRegex(@"(?://|@\*) (ASYNC\d{3})")]
    private static partial Regex Marker();
}
