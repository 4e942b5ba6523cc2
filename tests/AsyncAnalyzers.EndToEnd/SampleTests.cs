namespace AsyncAnalyzers.EndToEnd;

[Collection(nameof(UsesPackage))]
public sealed class SampleTests(Package package)
{
    [Fact]
    public void The_Tour_shows_every_rule_once_in_a_file_for_each_family()
    {
        var shown = new Sandbox(Sandbox.Checkout).MarkedIn("samples/Tour");

        Assert.Equal(package.Assemblies.CodeRuleIds, shown.Select(report => report.Id).Order());
        Assert.Equal(
            ["ASYNC1 Cancellation", "ASYNC2 AsyncVoid", "ASYNC3 Blocking", "ASYNC4 ConfigureAwait", "ASYNC5 Unawaited", "ASYNC6 TaskShape", "ASYNC7 SharedState"],
            shown.Select(report => $"{report.Id[..^2]} {Path.GetFileNameWithoutExtension(report.File)}").Distinct().Order());
    }

    [Fact]
    public async Task The_Tour_builds_in_a_fresh_clone_and_prints_just_the_warnings_that_it_marks()
    {
        var clone = package.NewClone("tour-clone");

        var log = await clone.BuildAsync("samples/Tour");

        log.Result.AssertSucceeded();
        Report.AssertSame(clone.MarkedIn("samples/Tour"), log.Messages.Select(message => message.Report));
    }

    [Fact]
    public async Task The_Blazor_page_is_told_to_pass_the_token_of_its_base_component()
    {
        var sandbox = package.NewSandbox("blazor-sample");
        sandbox.CopyFromCheckout("samples/Blazor", "Blazor");

        var log = await sandbox.BuildAsync("Blazor");

        Report.AssertSame(sandbox.MarkedIn("Blazor"), log.Reports);
        Assert.Contains("'GetDeparturesAsync': DisposalToken", Assert.Single(log.Messages).Text, StringComparison.Ordinal);
    }
}
