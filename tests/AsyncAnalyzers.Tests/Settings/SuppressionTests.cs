namespace AsyncAnalyzers.Tests.Settings;

public sealed class SuppressionTests
{
    private const string Suppress = "System.Diagnostics.CodeAnalysis.SuppressMessage";

    public static TheoryData<string, string> Counterparts => new()
    {
        { "ASYNC101", "CA2016 MA0040" },
        { "ASYNC102", "MA0079" },
        { "ASYNC201", "VSTHRD100 AsyncFixer03 MA0155" },
        { "ASYNC202", "VSTHRD101 AsyncFixer03 MA0147" },
        { "ASYNC301", "CA1849 VSTHRD103 VSTHRD002 MA0042 AsyncFixer02" },
        { "ASYNC302", "VSTHRD002 MA0045" },
        { "ASYNC303", "CA1849 VSTHRD103 MA0042 AsyncFixer02" },
        { "ASYNC401", "CA2007 MA0004 VSTHRD111 RCS1090" },
        { "ASYNC501", "VSTHRD110 MA0134 CA2012" },
        { "ASYNC502", "MA0100 AsyncFixer04 RCS1229 CA2025" },
        { "ASYNC503", "AsyncFixer05 AsyncFixer06 MA0152" },
        { "ASYNC603", "CA2247" },
        { "ASYNC604", "VSTHRD114 MA0022 RCS1210" },
        { "ASYNC605", "VSTHRD200 MA0137 RCS1046" },
        { "ASYNC606", "AsyncFixer01 RCS1174" },
    };

    [Theory]
    [MemberData(nameof(Counterparts))]
    public async Task Suppressing_a_counterpart_silences_the_rule(string id, string counterparts)
    {
        var fault = SampleFaults.ById[id];
        var around = SampleFaults.Around(id);
        await RuleTests.VerifyAsync(id, around.Reports("unrelated pragma", $"#pragma warning disable CA1000\n{fault}"));
        foreach (var other in counterparts.Split(' '))
        {
            await RuleTests.VerifyAsync(id, around.Silent("pragma", $"#pragma warning disable {other}\n{fault}"));
            await RuleTests.VerifyAsync(id, around.Silent("attribute", $"[{Suppress}(\"Usage\", \"{other}:Its title\")]\n{fault}"));
        }
    }

    [Theory]
    [InlineData("#pragma warning disable CA1000, CA2016 // Must finish.\n$$", false)]
    [InlineData("#pragma warning disable CA2016\n#pragma warning restore CA2016\n$$", true)]
    [InlineData("#pragma warning disable CA2016\n#pragma warning restore\n$$", true)]
    [InlineData("#pragma warning disable CA2016, MA0040\n#pragma warning restore CA2016\n$$", false)]
    [InlineData("#if NEVER\n#pragma warning disable CA2016\n#endif\n$$", true)]
    [InlineData("$$\n#pragma warning disable CA2016", true)]
    [InlineData("#pragma warning disable CA2007\n$$", true)]
    [InlineData($"[{Suppress}(\"Usage\", \"CA2016\")] class Inner {{\n$$\n}}", false)]
    [InlineData($"[{Suppress}(checkId: \"CA2016\", category: \"Usage\")]\n$$", false)]
    [InlineData($"[{Suppress}(\"Usage\", \"CA20160\")]\n$$", true)]
    [InlineData($"[{Suppress}(\"Usage\", \"CA2016\")] void Other() {{ }}\n$$", true)]
    public Task A_suppression_has_its_usual_scope(string place, bool reported)
    {
        var around = Members.Around(place);
        var fault = SampleFaults.ById["ASYNC101"];
        return RuleTests.VerifyAsync("ASYNC101", reported ? around.Reports(place, fault) : around.Silent(place, fault));
    }

    [Theory]
    [InlineData("")]
    [InlineData(", Scope = \"type\", Target = \"~T:Subject\"")]
    [InlineData(", Scope = \"member\", Target = \"~M:Subject.RunAsync(System.Threading.CancellationToken)~System.Threading.Tasks.Task\"")]
    public Task A_global_suppression_counts(string target) => RuleTests.VerifyAsync(
        "ASYNC101", Members.Silent(target, SampleFaults.ById["ASYNC101"]).WithFile("GlobalSuppressions.cs", $"[assembly: {Suppress}(\"Usage\", \"CA2016\"{target})]"));
}
