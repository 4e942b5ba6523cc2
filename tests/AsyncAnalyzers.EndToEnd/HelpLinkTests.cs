using System.Text.Json.Nodes;

namespace AsyncAnalyzers.EndToEnd;

/// <summary>Where a build of this repository makes the help links lead. Nothing connects to the remotes.</summary>
[Collection(nameof(UsesPackage))]
public sealed class HelpLinkTests(Package package)
{
    private const string Commit = "0123456789012345678901234567890123456789";

    [Theory]
    [InlineData("https://me:secret@git.example.test/team/rules.git", "", $"https://git.example.test/team/rules/blob/{Commit}/docs/rules/")]
    [InlineData("git@git.example.test:team/rules.git", "", $"https://git.example.test/team/rules/blob/{Commit}/docs/rules/")]
    [InlineData("https://git.example.test/team/rules", Package.HelpLinkBase, Package.HelpLinkBase)]
    [InlineData(null, "", null)]
    public async Task The_property_comes_first_then_the_remote_and_else_there_is_no_link(string? remote, string property, string? expected)
    {
        var sandbox = package.NewSandbox($"links-{Guid.NewGuid():N}");
        sandbox.WriteProject("Rules", $"<HelpLinkBase>{property}</HelpLinkBase>");
        sandbox.CopyFromCheckout("src/AsyncAnalyzers", "Source");
        sandbox.Write("Directory.Build.targets", """<Project><Import Project="Source/HelpLinks.targets" /></Project>""");
        sandbox.Write(".git/HEAD", Commit);
        sandbox.Write(".git/config", remote is null ? "" : $"[remote \"origin\"]\nurl = {remote}");

        await sandbox.DotnetAsync("msbuild", "Rules", "-t:AddHelpLinkBase", "-getItem:AssemblyMetadata", "-getResultOutputFile:items.json");

        var items = JsonNode.Parse(sandbox.Read("items.json"))!["Items"]!["AssemblyMetadata"]!.AsArray();
        Assert.Equal(expected, (string?)items.SingleOrDefault(item => (string?)item!["Identity"] == "HelpLinkBase")?["Value"]);
    }
}
