namespace AsyncAnalyzers.EndToEnd;

/// <summary>A report that is only a suggestion, of a rule that warns, in a C# file and in a Razor file.</summary>
[Collection(nameof(UsesPackage))]
public sealed class SuggestionTests(Package package, SuggestionTests.Build build) : IClassFixture<SuggestionTests.Build>
{
    private const string Save = "public async Task SaveAsync(Stream file) { var unawaited = file.FlushAsync(); await Task.Yield(); }";

    [Theory]
    [InlineData("Unset", 0)]
    [InlineData("Raised", 2)]
    [InlineData("All", 2)]
    public void A_build_prints_it_only_under_a_severity_or_the_All_mode(string project, int warnings) =>
        Assert.Equal(warnings, build.Log.Of(project).Where(message => message.Id == "ASYNC501").DistinctBy(message => message.Report).Count());

    [Fact]
    public async Task Dotnet_format_mends_it_only_when_asked_for_suggestions()
    {
        var sandbox = package.NewSandbox("suggestion-format");
        sandbox.WriteProject("Layer", "<IsPackable>false</IsPackable>");
        sandbox.Write("Layer/Job.cs", "public class Job { public async Task RunAsync(Task work) => await work; }");

        await sandbox.FormatAsync("analyzers", "Layer/Layer.csproj");
        Assert.DoesNotContain("ConfigureAwait", sandbox.Read("Layer/Job.cs"), StringComparison.Ordinal);

        await sandbox.FormatAsync("analyzers", "Layer/Layer.csproj", "--no-restore", "--diagnostics", "ASYNC401", "--severity", "info");
        Assert.Contains("await work.ConfigureAwait(false)", sandbox.Read("Layer/Job.cs"), StringComparison.Ordinal);
    }

    public sealed class Build(Package package) : SharedBuild(package, "suggestions")
    {
        protected override void WriteProjects()
        {
            Add("Unset");
            Add("Raised", settings: "dotnet_diagnostic.ASYNC501.severity = warning");
            Add("All", Modes.Property("All"));
        }

        private void Add(string name, string properties = "", string settings = "")
        {
            Sandbox.WriteProject(name, $"<OutputType>Library</OutputType>{properties}", sdk: "Microsoft.NET.Sdk.Web");
            Sandbox.Write($"{name}/.editorconfig", $"[*.cs]\n{settings}");
            Sandbox.Write($"{name}/Job.cs", $"public class Job {{ {Save} }}");
            Sandbox.Write($"{name}/Page.razor", $"@code {{\n    {Save}\n}}");
        }
    }
}
