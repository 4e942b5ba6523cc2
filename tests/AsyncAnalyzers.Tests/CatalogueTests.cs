using Microsoft.CodeAnalysis.CodeFixes;

namespace AsyncAnalyzers.Tests;

/// <summary>What <c>dotnet format</c> relies on, and that no rule goes untested.</summary>
public sealed class CatalogueTests
{
    public static TheoryData<string> Rules => [.. SampleFaults.ById.Keys];

    [Fact]
    public void Each_analyzer_has_one_id_and_each_id_a_sample() => Assert.Equal(
        SampleFaults.ById.Keys.Prepend("ASYNC001"),
        Product.Analyzers.Where(analyzer => !analyzer.SupportedDiagnostics.IsEmpty)
            .Select(analyzer => Assert.Single(analyzer.SupportedDiagnostics).Id).Order(StringComparer.Ordinal));

    [Theory]
    [MemberData(nameof(Rules))]
    public void Fix_all_has_every_scope_and_merges_no_text_edits(string id)
    {
        var fixAll = Product.FixOf(id).GetFixAllProvider();

        Assert.NotNull(fixAll);
        Assert.NotSame(WellKnownFixAllProviders.BatchFixer, fixAll);
        Assert.Superset(
            new HashSet<FixAllScope> { FixAllScope.Document, FixAllScope.Project, FixAllScope.Solution },
            fixAll.GetSupportedFixAllScopes().ToHashSet());
    }

    [Theory]
    [InlineData("ASYNC101", "Task FirstAsync(CancellationToken a) => Task.Delay(1); Task SecondAsync(CancellationToken b) => Task.Delay(1);")]
    [InlineData("ASYNC302", "int Load() => store.CountAsync().Result; int Total => store.CountAsync().Result;")]
    [InlineData("ASYNC501", "void Save() { store.SaveAsync(); } Task<int> Read() { store.SaveAsync(); return store.CountAsync(); }")]
    public async Task First_actions_of_a_rule_share_one_key_which_null_also_means(string id, string members)
    {
        var analysis = await Analysis.OfValidAsync(Members.Silent(id, members).Input);
        var reports = analysis.Of(id);

        Assert.Equal(
            (await Analysis.ActionsAsync(reports[0]))[0].EquivalenceKey, (await Analysis.ActionsAsync(reports[1]))[0].EquivalenceKey);
        var withNullKey = await analysis.ApplyAsync(
            await analysis.FixAllActionAsync(reports[0], FixAllScope.Solution, equivalenceKey: null, CancellationToken.None));
        Assert.Empty((await Analysis.OfValidAsync(withNullKey)).Of(id));
    }
}
