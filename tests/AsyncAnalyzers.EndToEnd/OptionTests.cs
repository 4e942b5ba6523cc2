namespace AsyncAnalyzers.EndToEnd;

/// <summary>Each case is a folder with its own <c>.editorconfig</c>, so the cases also show that options apply by folder.</summary>
[Collection(nameof(UsesPackage))]
public sealed class OptionTests(OptionTests.Build build) : IClassFixture<OptionTests.Build>
{
    public static TheoryData<string> Folders => [.. OptionCases.All.Select(option => option.Folder)];

    [Theory]
    [MemberData(nameof(Folders))]
    public void The_settings_of_a_folder_decide_its_reports(string folder) =>
        Report.AssertSame(build.Sandbox.MarkedIn(folder), build.Log.ReportsIn(folder).Where(report => report.Id != "ASYNC001"));

    [Theory]
    [InlineData("async_analyzers.configure_await", "sometimes", "auto", "always", "never")]
    [InlineData("async_analyzers.token_sources", "fields", "all", "parameters")]
    [InlineData("async_analyzers.fix_public_api", "maybe", "true", "false")]
    public void A_value_that_means_nothing_is_reported_once_with_the_values_that_the_key_takes(
        string key, string value, params string[] takes)
    {
        var message = Assert.Single(build.Log.Of("Misspelt"), message =>
            message.Id == "ASYNC001" && message.Text.Contains(key, StringComparison.Ordinal));

        Assert.Equal("warning", message.Severity);
        Assert.All(takes.Append(value), word => Assert.Contains(word, message.Text, StringComparison.Ordinal));
    }

    [Fact]
    public void Only_the_values_that_mean_nothing_are_reported() =>
        Assert.Equal(
            ["Misspelt", "Misspelt", "Misspelt"],
            build.Log.Messages.Where(message => message.Id == "ASYNC001").Select(message => message.Project));

    public sealed class Build(Package package) : SharedBuild(package, "options")
    {
        protected override void WriteProjects()
        {
            Sandbox.WriteProject("Library");
            Sandbox.WriteProject("Misspelt");
            Sandbox.WriteProject("App", "<OutputType>Exe</OutputType>");
            Sandbox.Write("App/Program.cs", "return 0;");
            foreach (var (folder, settings, members) in OptionCases.All)
            {
                Sandbox.Write($"{folder}/.editorconfig", $"[*.cs]\n{settings}");
                Sandbox.Write($"{folder}/Code.cs", $"namespace {folder.Replace('/', '.')};\n\npublic class Code\n{{\n{members}\n}}");
            }
        }
    }
}
