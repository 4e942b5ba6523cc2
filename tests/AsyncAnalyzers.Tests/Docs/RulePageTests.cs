using System.Globalization;
using System.Reflection;

namespace AsyncAnalyzers.Tests.Docs;

public sealed class RulePageTests
{
    private const string InvalidSetting = "ASYNC001";

    public static TheoryData<string> Ids => [.. RuleTable.Rules.Select(rule => rule.Id)];

    public static TheoryData<string> IdsWithAFix => [.. RuleTable.Rules.Select(rule => rule.Id).Where(id => id != InvalidSetting)];

    [Fact]
    public void There_is_a_page_for_each_rule_and_no_other() => Assert.Equal(
        RuleTable.Rules.Select(rule => $"{rule.Id}.md"),
        Directory.GetFiles(Page.InCheckout("docs/rules")).Select(Path.GetFileName).Order(StringComparer.Ordinal));

    [Fact]
    public void The_readme_has_the_rule_table_by_family() => Assert.Equal(
        RuleTable.Rules.Select(rule =>
            $"{(rule.Id.EndsWith("01", StringComparison.Ordinal) ? $"**{rule.Category}**" : "")} | [{rule.Id}](docs/rules/{rule.Id}.md) | {rule.Title} | {rule.ByDefault()} | {rule.InEssentialMode()}"),
        Page.Read("README.md").Section("Rules").TableRows.Select(cells => string.Join(" | ", cells)));

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_page_describes_its_rule_and_the_help_link_names_it(string id)
    {
        var rule = RuleTable.Rules.Single(candidate => candidate.Id == id);
        var page = Page.OfRule(id);
        var linkBase = RuleTable.Analyzers.GetCustomAttributes<AssemblyMetadataAttribute>().SingleOrDefault(metadata => metadata.Key == "HelpLinkBase")?.Value;

        Assert.Equal([$"{id}: {rule.Title}", "Before", "After", "When it is silent", "The fix", "Options", "Counterparts"],
            page.Headings.Where(heading => heading != "When it is a suggestion"));
        Assert.Contains(
            $"Default: {rule.ByDefault()}. `Essential` mode: {rule.InEssentialMode()}. Category: `{rule.Category}`.", page.Lines);
        Assert.Equal(linkBase is null ? "" : linkBase + Path.GetFileName(page.Path), rule.HelpLinkUri);
        Assert.Matches(@"^[A-Z].{30,}\.$", rule.Description.ToString(CultureInfo.InvariantCulture));
    }

    [Theory]
    [MemberData(nameof(IdsWithAFix))]
    public async Task Fix_all_turns_the_Before_into_the_After(string id)
    {
        var page = Page.OfRule(id);
        var example = page.Section("Before");
        var input = new Scaffold("$$", KindNamedIn(example)).Silent(id, example.FirstCodeBlock).Input;
        var needsReview = page.Section("After").FirstCodeBlock.Contains("// TODO", StringComparison.Ordinal);
        var before = await Analysis.OfValidAsync(needsReview ? input.FixingAllGrades() : input);
        Assert.NotEmpty(before.Of(id));

        var after = await EveryFix.FixAllHoldsAsync(id, before);

        Assert.Equal(page.Section("After").FirstCodeBlock, after.Sources.Code);
        Assert.Empty(after.Of(id));
    }

    [Theory]
    [InlineData("Before", 1)]
    [InlineData("After", 0)]
    public async Task Only_the_bad_config_of_the_settings_rule_is_reported(string section, int reports)
    {
        var config = Page.OfRule(InvalidSetting).Section(section).FirstCodeBlock;

        var analysis = await Analysis.OfValidAsync(WholeFile.Silent(section, "class Empty;").WithFile(".editorconfig", config).Input);

        Assert.Equal(reports, analysis.Of(InvalidSetting).Count);
    }

    internal static ProjectKind KindNamedIn(Page example) => example.Lines.First(line => line.Length > 0) switch
    {
        "In a web app:" => ProjectKind.FullStack,
        "In a class library:" => ProjectKind.Library,
        "In a Windows Forms app:" => ProjectKind.Desktop with { Output = OutputKind.WindowsApplication },
        _ => ProjectKind.Console,
    };
}
