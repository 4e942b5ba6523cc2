using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace AsyncAnalyzers.Tests.Editor;

public sealed class LightBulbTests
{
    [Fact]
    public async Task Two_waits_on_one_line_have_titles_that_tell_them_apart()
    {
        var analysis = await Analysis.OfValidAsync(AsyncBody.Silent("", "Use(store.CountAsync().Result + store.NameAsync().Result);").Input);

        var titles = await Task.WhenAll(analysis.Of("ASYNC301").Select(async report => (await Analysis.ActionsAsync(report)).Single().Title));

        Assert.Equal(["Await 'CountAsync'", "Await 'NameAsync'"], titles);
    }

    [Fact]
    public async Task Remedies_that_make_the_same_edits_are_offered_once()
    {
        var analysis = await Analysis.OfValidAsync(Members.Silent("", "public Task LoadAsync() => store.SendAsync();").Input);

        Assert.Single(await Analysis.ActionsAsync(Assert.Single(analysis.Of("ASYNC103"))));
    }

    [Fact]
    public async Task A_title_counts_only_the_files_that_get_an_edit_and_Fix_All_says_the_same()
    {
        var analysis = await Analysis.OfValidAsync(Members.Silent("", "public static Task LoadAsync() => store.SendAsync();")
            .WithFile("User.cs", "class User { User() { _ = Subject.LoadAsync(); } }").Input);
        var report = Assert.Single(analysis.Of("ASYNC103"));

        var action = (await Analysis.ActionsAsync(report))[0];
        var fixAll = await analysis.FixAllActionAsync(report, FixAllScope.Solution, action.EquivalenceKey, default);

        Assert.EndsWith("(changes 1 signature in 1 file)", action.Title, StringComparison.Ordinal);
        Assert.Equal("Fix all ASYNC103 (changes 1 signature in 1 file)", fixAll!.Title);
    }

    [Theory]
    [InlineData(FixAllScope.ContainingMember, 2)]
    [InlineData(FixAllScope.ContainingType, 1)]
    public async Task Fix_All_can_keep_to_the_member_or_the_type(FixAllScope scope, int left)
    {
        var analysis = await Analysis.OfValidAsync(WholeFile.Silent("", """
            class First
            {
                async Task TwoAsync(CancellationToken token) { await Task.Delay(1); await Task.Delay(2); }
                Task OneAsync(CancellationToken token) => Task.Delay(3);
            }
            class Second { Task OneAsync(CancellationToken token) => Task.Delay(4); }
            """).Input);

        var after = await Analysis.OfValidAsync(await analysis.FixAllAsync("ASYNC101", scope));

        Assert.Contains(scope, Product.FixOf("ASYNC101").GetFixAllProvider()!.GetSupportedFixAllScopes());
        Assert.Equal(left, after.Of("ASYNC101").Count);
    }

    [Fact]
    public async Task In_a_large_project_a_fix_is_checked_when_chosen_and_tells_its_progress()
    {
        var analysis = await InLargeProjectAsync(AsyncBody.Silent("", "Use(store.CountAsync().Result);"));
        var action = Assert.Single(await Analysis.ActionsAsync(Assert.Single(analysis.Of("ASYNC301"))));
        var progress = new Steps();

        var operations = await action.GetOperationsAsync(analysis.Solution, progress, default);

        var after = await analysis.Sources.SavedFromAsync(operations.OfType<ApplyChangesOperation>().Single().ChangedSolution);
        Assert.Contains("Use(await store.CountAsync());", after.Code, StringComparison.Ordinal);
        Assert.Equal(2, progress.Count);
    }

    [Fact]
    public async Task There_a_fix_that_would_break_the_build_changes_nothing_and_its_preview_says_so()
    {
        var analysis = await InLargeProjectAsync(AsyncBody.Silent("", """
            using var scope = new System.Transactions.TransactionScope(default, default(System.Transactions.TransactionOptions), default(System.Transactions.EnterpriseServicesInteropOption));
            await store.SaveAsync();
            """));
        var report = Assert.Single(analysis.Of("ASYNC703"));
        var action = Assert.Single(await Analysis.ActionsAsync(report));

        var changed = (await action.GetPreviewOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution;

        var root = (await changed.GetDocument(report.Document.Id)!.GetSyntaxRootAsync())!;
        Assert.Equal(analysis.Sources.Files[0].Text, root.ToFullString());
        Assert.Single(root.GetAnnotatedTokens(WarningAnnotation.Kind));
    }

    [Fact]
    public async Task Offering_a_fix_does_not_compile_a_large_project_that_depends_on_this_one()
    {
        var test = WholeFile.In(ProjectKind.Library).Silent("", "public class Job { public Task RunAsync() => Task.Delay(1); }")
            .WithProject("App", ProjectKind.Console, "class App { Task GoAsync(Job job, CancellationToken token) => job.RunAsync(); }");
        var solution = Enumerable.Range(0, 100).Aggregate(test, (grown, number) => grown.WithFile($"Part{number}.cs", "")).Input.ToSolution();
        var (library, app) = (solution.Projects.First(), solution.Projects.Last());
        var report = (await Analysis.OfDocumentAsync(library.Documents.First(), "ASYNC103")).Single();
        var actions = new List<CodeAction>();

        await Product.FixOf(report.Id).RegisterCodeFixesAsync(new CodeFixContext(library.Documents.First(), report, (action, _) => actions.Add(action), default));

        Assert.False(app.TryGetCompilation(out _));
        Assert.EndsWith("(worked out when chosen)", actions[0].Title, StringComparison.Ordinal);
        var changed = (await actions[0].GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution;
        Assert.Contains("job.RunAsync(token)", (await changed.GetProject(app.Id)!.Documents.First().GetTextAsync()).ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0, "may never end)", false)]
    [InlineData(3000, "(worked out when chosen)", true)]
    public async Task A_doubt_stands_in_the_title_or_else_in_the_code(int statements, string titleEnd, bool isNoted)
    {
        var work = string.Concat(Enumerable.Repeat("Use(flag); ", statements));
        var analysis = await InLargeProjectAsync(Members.Silent("", $$"""
            bool isOn = true;
            async Task TurnAsync(bool flag) { while (isOn) { await Task.Delay(1); {{work}}} }
            Task PumpAsync(bool flag) => TurnAsync(flag);
            async Task RunAsync()
            {
                await Task.Yield();
                PumpAsync(true);
            }
            """));
        var action = (await Analysis.ActionsAsync(Assert.Single(analysis.Of("ASYNC501"))))
            .Single(offer => offer.Title.StartsWith("Await", StringComparison.Ordinal));

        var changed = (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution;

        var after = (await analysis.Sources.SavedFromAsync(changed)).Code;
        Assert.EndsWith(titleEnd, action.Title, StringComparison.Ordinal);
        Assert.Contains("await PumpAsync(true)", after, StringComparison.Ordinal);
        Assert.Equal(isNoted, after.Contains("// TODO ASYNC501: check this: ", StringComparison.Ordinal));
    }

    private static Task<Analysis> InLargeProjectAsync(Case test) =>
        Analysis.OfValidAsync(Enumerable.Range(0, 20).Aggregate(test, (grown, number) => grown.WithFile($"Part{number}.cs", "")).Input);

    private sealed class Steps : IProgress<CodeAnalysisProgress>
    {
        public int Count { get; private set; }

        public void Report(CodeAnalysisProgress value) => Count++;
    }
}
