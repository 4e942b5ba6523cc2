namespace AsyncAnalyzers.Tests.Docs;

public sealed class ModeConfigTests
{
    private const string UpdateVariable = "UPDATE_MODE_CONFIGS";

    private const string Header = """
        # Made from the rule table; see docs/contributing.md.
        is_global = true
        # Below every config of the user's, so that theirs wins.
        global_level = -50
        """;

    [Fact]
    public void All_raises_every_rule_to_a_warning() => AssertConfigSets("all", RuleTable.Rules, "warning");

    [Fact]
    public void Essential_switches_off_the_rules_without_its_tag() =>
        AssertConfigSets("essential", RuleTable.Rules.Where(rule => !rule.IsEssential()), "none");

    private static void AssertConfigSets(string mode, IEnumerable<DiagnosticDescriptor> rules, string severity)
    {
        var path = Page.InCheckout($"src/AsyncAnalyzers.Package/build/{mode}.globalconfig");
        var expected = $"{Header}\n\n{string.Concat(rules.Select(rule => $"dotnet_diagnostic.{rule.Id}.severity = {severity}\n"))}";
        if (Environment.GetEnvironmentVariable(UpdateVariable) == "1")
        {
            File.WriteAllText(path, expected);
        }

        Assert.True(File.ReadAllText(path) == expected,
            $"{path} differs from the rule table. Run this test with {UpdateVariable}=1 to rewrite it.");
    }
}
