namespace AsyncAnalyzers.Tests.Properties;

/// <summary>The lines that a fix adds follow the file's own style, and the rest of the file stays as it is.</summary>
public sealed class LayoutTests
{
    private const string OddlySpaced = "int   Größe( )=>1 ;   // 大きさ  ";

    public static TheoryData<string> Rules => [.. SampleFaults.ById.Keys];

    [Theory]
    [MemberData(nameof(Rules))]
    public async Task Fix_keeps_tabs_and_line_ends_and_reformats_nothing(string id)
    {
        var member = SampleFaults.ById[id].Replace(") { ", ")\n    {\n        ", StringComparison.Ordinal);
        var input = SampleFaults.Around(id).Silent(
            id, $"{(member.Contains('\n', StringComparison.Ordinal) ? member.Insert(member.LastIndexOf('}') - 1, "\n   ") : member)}\n\n    {OddlySpaced}").Input
            .Select(file => file.Text.Replace("    ", "\t", StringComparison.Ordinal).ReplaceLineEndings("\r\n"))
            .FixingAllGrades();

        var after = (await EveryFix.FixAllHoldsAsync(id, await Analysis.OfValidAsync(input))).Sources.Files[0].Text;

        Assert.NotEqual(input.Files[0].Text, after);
        Assert.Equal(after.ReplaceLineEndings("\r\n"), after);
        Assert.DoesNotMatch("\n\t* ", after);
        Assert.Contains($"\r\n\r\n\t{OddlySpaced}\r\n", after, StringComparison.Ordinal);
    }
}
