using System.Text.Json.Nodes;

namespace AsyncAnalyzers.EndToEnd;

/// <summary>The SDK's own suggestions beside our warnings, as the compiler's log has them.</summary>
[Collection(nameof(UsesPackage))]
public sealed class DuplicateTests(DuplicateTests.Build build) : IClassFixture<DuplicateTests.Build>
{
    [Theory]
    [InlineData("Unset", "ASYNC101 ASYNC301 ASYNC501 ASYNC501 ASYNC505 CS4014")]
    [InlineData("TheirsSet", "ASYNC101 ASYNC301 ASYNC501 ASYNC501 ASYNC505 CA2016 CS4014")]
    [InlineData("OursOff", "ASYNC301 ASYNC501 ASYNC501 ASYNC505 CA2016 CS4014")]
    public void A_default_suggestion_gives_way_only_to_a_warning_of_ours(string project, string shown)
    {
        var results = JsonNode.Parse(build.Sandbox.Read($"{project}/log.sarif"))!["runs"]![0]!["results"]!.AsArray();

        Assert.Equal(shown, string.Join(' ', results.Where(result => result!["suppressions"] is null).Select(result => (string)result!["ruleId"]!).Order()));
        Assert.Contains(results, result => (string)result!["ruleId"]! == "CA2012");
    }

    public sealed class Build(Package package) : SharedBuild(package, "duplicates")
    {
        protected override void WriteProjects()
        {
            Add("Unset", "");
            Add("TheirsSet", "dotnet_diagnostic.CA2016.severity = suggestion");
            Add("OursOff", "dotnet_diagnostic.ASYNC101.severity = none");
        }

        private void Add(string name, string setting)
        {
            Sandbox.WriteProject(name, "<ErrorLog>log.sarif,version=2.1</ErrorLog>");
            Sandbox.Write($"{name}/.editorconfig", $"[*.cs]\nasync_analyzers.configure_await = never\n{setting}");
            Sandbox.Write($"{name}/Faults.cs", """
                namespace Faults;

                public static class Work
                {
                    public static Task PauseAsync(CancellationToken token) => Task.Delay(1);
                    public static void Drop(Func<ValueTask> flush) { flush(); }
                    public static async Task DropAsync(Func<Task> save) { save(); await Task.Yield(); }
                    public static Task<int> ReadAsync(Func<ValueTask<int>> peek) => Task.FromResult(peek().Result);
                    public static async Task<int> TwiceAsync(Func<ValueTask<int>> peek) { var value = peek(); return await value + await value; }
                }
                """);
        }
    }
}
