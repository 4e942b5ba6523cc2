using System.Text.Json.Nodes;

namespace AsyncAnalyzers.EndToEnd;

/// <summary>Builds the Tour, which has a fault for every rule, under each mode and with severities set against it.</summary>
[Collection(nameof(UsesPackage))]
public sealed class ModeTests(Package package, ModeTests.Build build) : IClassFixture<ModeTests.Build>
{
    [Theory]
    [InlineData("Unset")]
    [InlineData("Default")]
    public void By_default_the_default_warnings_are_on(string project) => Assert.Equal(Modes.DefaultWarnings, Printed(project, "warning"));

    [Fact]
    public void Essential_leaves_only_the_essential_rules_even_among_suggestions()
    {
        Assert.Equal(Modes.EssentialWarnings, Printed("Essential", "warning"));
        Assert.Equal(Modes.EssentialWarnings, IdsOf(SarifResults("Essential")));
    }

    [Fact]
    public void All_makes_every_rule_a_warning() => Assert.Equal(package.Assemblies.CodeRuleIds, Printed("All", "warning"));

    [Fact]
    public void A_mode_that_means_nothing_is_reported_and_the_default_holds()
    {
        Assert.Equal(Modes.DefaultWarnings.Prepend("ASYNC001"), Printed("Meaningless", "warning"));
        var text = Assert.Single(build.Log.Of("Meaningless"), message => message.Id == "ASYNC001").Text;
        Assert.All(["AsyncAnalyzersMode", "Strict", "Default", "Essential",
            "All"], word => Assert.Contains(word, text, StringComparison.OrdinalIgnoreCase));
    }

    [Fact]
    public void A_severity_beats_Essential_both_ways() =>
        Assert.Equal(
            Modes.EssentialWarnings.Except(["ASYNC201"]).Concat(["ASYNC101", "ASYNC605"]).Order(), Printed("AgainstEssential", "warning"));

    [Fact]
    public void A_severity_beats_All_both_ways_also_from_a_global_config()
    {
        Assert.Equal(
            package.Assemblies.CodeRuleIds.Except(["ASYNC301", "ASYNC401", "ASYNC605", "ASYNC606"]), Printed("AgainstAll", "warning"));
        Assert.Equal(["ASYNC301"], Printed("AgainstAll", "error"));
    }

    [Fact]
    public void ErrorLog_writes_warnings_and_suggestions_as_SARIF_at_their_lines()
    {
        var results = SarifResults("Unset");
        var warnings = results.Where(result => (string?)result["level"] is "warning" or null).ToList();

        Assert.Equal(Modes.DefaultSuggestions, IdsOf(results.Except(warnings)));
        Report.AssertSame(build.Sandbox.MarkedIn("Unset").Where(report => Modes.DefaultWarnings.Contains(report.Id)),
            warnings.Select(result =>
        {
            var place = result["locations"]![0]!["physicalLocation"]!;
            return new Report(
                $"Unset/{Path.GetFileName((string?)place["artifactLocation"]!["uri"])}", (int)place["region"]!["startLine"]!, IdOf(result));
        }));
    }

    [Fact]
    public void SARIF_describes_every_rule_and_links_to_its_page()
    {
        var rules = SarifRun("Unset")["tool"]!["driver"]!["rules"]!.AsArray();

        Assert.All(package.Assemblies.CodeRuleIds, id =>
        {
            var rule = rules.Single(rule => (string?)rule!["id"] == id)!;
            Assert.Equal($"{Package.HelpLinkBase}{id}.md", (string?)rule["helpUri"]);
            Assert.NotEmpty((string)rule["fullDescription"]!["text"]!);
        });
    }

    private static string IdOf(JsonNode result) => (string)result["ruleId"]!;

    private static IEnumerable<string> IdsOf(IEnumerable<JsonNode> results) => results.Select(IdOf).Distinct().Order();

    private IEnumerable<string> Printed(string project, string severity) =>
        build.Log.Of(project).Where(message => message.Severity == severity).Select(message => message.Id).Distinct().Order();

    private JsonNode SarifRun(string project) => JsonNode.Parse(build.Sandbox.Read($"{project}/log.sarif"))!["runs"]![0]!;

    private List<JsonNode> SarifResults(string project) =>
        [.. SarifRun(project)["results"]!.AsArray().OfType<JsonNode>()
            .Where(result => IdOf(result).StartsWith("ASYNC", StringComparison.Ordinal))];

    public sealed class Build(Package package) : SharedBuild(package, "modes")
    {
        protected override void WriteProjects()
        {
            AddTour("Unset", "");
            AddTour("Default", Modes.Property("Default"));
            AddTour("Essential", Modes.Property("Essential"));
            AddTour("All", Modes.Property(" aLL "));
            AddTour("Meaningless", Modes.Property("Strict"));
            AddTour("AgainstEssential", Modes.Property("Essential"), """
                dotnet_diagnostic.ASYNC101.severity = warning
                dotnet_diagnostic.ASYNC605.severity = warning
                dotnet_diagnostic.ASYNC201.severity = none
                """);
            AddTour("AgainstAll", Modes.Property("All"), """
                dotnet_diagnostic.ASYNC301.severity = error
                dotnet_diagnostic.ASYNC401.severity = suggestion
                dotnet_diagnostic.ASYNC605.severity = none
                """);
            Sandbox.Write("AgainstAll/.globalconfig", "is_global = true\ndotnet_diagnostic.ASYNC606.severity = none");
        }

        private void AddTour(string name, string properties, string severities = "")
        {
            Sandbox.CopyTour(name, $"<PropertyGroup>{properties}<ErrorLog>log.sarif,version=2.1</ErrorLog></PropertyGroup>");
            Sandbox.Write($"{name}/.editorconfig", $"[*.cs]\nasync_analyzers.configure_await = always\n{severities}");
        }
    }
}
