using System.Text.RegularExpressions;

namespace AsyncAnalyzers.Tests.Docs;

public sealed partial class PeerMapTests
{
    private static readonly string[] Peers =
        ["The .NET SDK", "Meziantou.Analyzer", "Microsoft.VisualStudio.Threading.Analyzers", "AsyncFixer", "Roslynator"];

    public static TheoryData<string> PeerNames => [.. Peers];

    [Fact]
    public void The_map_has_the_pairs_whose_suppressions_carry_over() => Assert.Equal(
        RuleTable.Counterparts.SelectMany(entry => entry.Value.Select(theirs => $"{theirs} {entry.Key}")).Order(StringComparer.Ordinal),
        Peers.SelectMany(peer => SectionOf(peer).TableRows).SelectMany(row => IdsIn(row[1]).Select(ours => $"{row[0]} {ours}"))
            .Order(StringComparer.Ordinal));

    [Theory]
    [MemberData(nameof(PeerNames))]
    public void The_config_switches_off_just_the_rules_that_have_no_reason_to_stay(string peer)
    {
        var section = SectionOf(peer);

        Assert.Equal(
            section.TableRows.Where(row => row[2].Length == 0).Select(row => $"dotnet_diagnostic.{row[0]}.severity = none")
                .Prepend("[*.cs]"),
            section.FirstCodeBlock.Split('\n', StringSplitOptions.RemoveEmptyEntries));
    }

    [Fact]
    public void Each_rule_page_names_its_counterparts() => Assert.All(RuleTable.Rules, rule =>
        Assert.Equal(RuleTable.Counterparts.GetValueOrDefault(rule.Id, []), IdsIn(Page.OfRule(rule.Id).Section("Counterparts").Text)));

    private static Page SectionOf(string peer) => Page.Read("docs/peers.md").Section(peer);

    private static IEnumerable<string> IdsIn(string text) => RuleId().Matches(text).Select(id => id.Value).Distinct();

    [GeneratedRegex(@"\b[A-Za-z]+\d+\b")]
    private static partial Regex RuleId();
}
