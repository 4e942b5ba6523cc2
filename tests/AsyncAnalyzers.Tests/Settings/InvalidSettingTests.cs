namespace AsyncAnalyzers.Tests.Settings;

public sealed class InvalidSettingTests
{
    private static readonly Case TwoFiles = WholeFile.Silent("two files", "// The first.\nclass First;").WithFile("Ui/Second.cs", "class Second;");

    [Theory]
    [InlineData("async_analyzers.configure_await", "sometimes", "always")]
    [InlineData("async_analyzers.token_sources", "fields", "parameters")]
    [InlineData("async_analyzers.fix_public_api", "yes", "false")]
    [InlineData("async_analyzers.fix_all", "everything", "safe")]
    [InlineData("async_analyzers.ASYNC101.excluded_methods", "Delay", "Type.Method")]
    public async Task Bad_value_is_reported_once_at_the_start_of_the_first_file(string key, string value, string validValue)
    {
        var report = Assert.Single(await ReportsAsync(TwoFiles.WithSettings($"{key} = {value}")));

        Assert.Equal(("Subject.cs", 0), (report.Document.Name, report.Diagnostic.Location.SourceSpan.Start));
        Assert.Contains(key, report.Message, StringComparison.OrdinalIgnoreCase);
        Assert.Contains(value, report.Message, StringComparison.OrdinalIgnoreCase);
        Assert.Contains(validValue, report.Message, StringComparison.Ordinal);
        Assert.Single(await Analysis.OfDocumentAsync(report.Document, report.Id));
    }

    [Fact]
    public async Task Each_bad_value_is_reported_in_the_first_file_that_it_applies_to()
    {
        var reports = await ReportsAsync(TwoFiles
            .WithSettings("async_analyzers.configure_await = often")
            .WithFile("Ui/.editorconfig", "[*.cs]\nasync_analyzers.configure_await = seldom\n"));

        Assert.Equal([("Subject.cs", true), ("Ui/Second.cs", false)], reports.Select(report => (report.Document.Name, report.Message.Contains("often", StringComparison.Ordinal))));
    }

    [Theory]
    [InlineData("async_analyzers.configure_await = Never")]
    [InlineData("async_analyzers.configure_await = unset")]
    [InlineData("async_analyzers.token_sources =   PARAMETERS  ")]
    [InlineData("async_analyzers.fix_public_api = False")]
    [InlineData("async_analyzers.context_types = Game.Actor | Game.Scene, Other")]
    [InlineData("async_analyzers.ASYNC303.excluded_methods = Game.Actor.* | Game.Scene.Load")]
    public async Task Good_value_is_not_reported(string line) => Assert.Empty(await ReportsAsync(TwoFiles.WithSettings(line)));

    [Theory]
    [InlineData("Essential", 0)]
    [InlineData("all", 0)]
    [InlineData("", 0)]
    [InlineData("Strict", 1)]
    public async Task Mode_is_checked_too(string mode, int expected)
    {
        var reports = await ReportsAsync(TwoFiles.WithFile("Mode.editorconfig", $"is_global = true\nbuild_property.AsyncAnalyzersMode = {mode}\n"));

        Assert.Equal(expected, reports.Count);
    }

    private static async Task<List<Finding>> ReportsAsync(Case test) => (await Analysis.OfValidAsync(test.Input)).Of("ASYNC001");
}
