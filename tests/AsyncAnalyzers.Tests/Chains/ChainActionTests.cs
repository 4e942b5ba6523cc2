using System.Reflection;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace AsyncAnalyzers.Tests.Chains;

public sealed class ChainActionTests
{
    public static TheoryData<string, string> Faults => new()
    {
        { "ASYNC103", "Task LoadAsync() => store.SendAsync(); Task RunAsync() => LoadAsync();" },
        { "ASYNC201", "async void Load() { await store.SaveAsync(); } void Run() => Load();" },
        { "ASYNC302", "int Load() => store.CountAsync().Result; int Run() => Load();" },
        { "ASYNC501", "void Load() { store.SaveAsync(); } void Run() => Load();" },
        { "ASYNC605", "Task Load() => store.SaveAsync(); Task RunAsync() => Load();" },
    };

    [Theory]
    [MemberData(nameof(Faults))]
    public async Task Computing_a_fix_can_be_cancelled(string id, string members)
    {
        var analysis = await Analysis.OfValidAsync(Members.Reports(id, members).Input);
        var report = Assert.Single(analysis.Of(id));
        var action = (await Analysis.ActionsAsync(report))[0];
        var cancelled = new CancellationToken(canceled: true);

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => ComputeAsync(action, cancelled));
        await Assert.ThrowsAnyAsync<OperationCanceledException>(async () =>
        {
            var fixAll = await analysis.FixAllActionAsync(report, FixAllScope.Solution, action.EquivalenceKey, cancelled);
            await ComputeAsync(fixAll!, cancelled);
        });
    }

    [Fact]
    public async Task Fix_All_can_be_cancelled_while_it_follows_a_chain()
    {
        const string Caller = "class App { int Run(Job job) => job.Load(); }";
        var analysis = await Analysis.OfValidAsync(WholeFile.In(ProjectKind.Library)
            .Reports("chain", "public class Job { public int Load() => Task.Run(Console.Read).Result; }").WithProject("App", ProjectKind.Console, Caller).Input);
        var report = Assert.Single(analysis.Of("ASYNC302"));
        var key = (await Analysis.ActionsAsync(report))[0].EquivalenceKey;
        using var cancellation = new CancellationTokenSource();
        var callerId = Assert.Single(analysis.Solution.GetDocumentIdsWithFilePath(Sources.PathOf("App", "App.cs")));
        var solution = analysis.Solution.WithDocumentTextLoader(callerId, new CancellingLoader(Caller, cancellation), PreservationMode.PreserveValue);
        var start = report with { Project = solution.GetProject(report.Project.Id)! };

        Assert.False(cancellation.IsCancellationRequested);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => analysis.FixAllActionAsync(start, FixAllScope.Solution, key, cancellation.Token));
    }

    [Fact]
    public async Task The_second_token_fix_changes_only_the_family()
    {
        var analysis = await Analysis.OfValidAsync(Types.Reports("family", """
            interface IJob { Task LoadAsync(); }
            class Job : IJob { public Task LoadAsync() => Task.Delay(1); }
            class User { Task RunAsync(IJob job) => job.LoadAsync(); }
            """).Input);

        var actions = await Analysis.ActionsAsync(Assert.Single(analysis.Of("ASYNC103")));
        var after = await Analysis.OfValidAsync(await analysis.ApplyAsync(actions[1]));

        Assert.Contains("IJob { Task LoadAsync(CancellationToken cancellationToken = default); }", after.Sources.Code, StringComparison.Ordinal);
        Assert.Contains("Task RunAsync(IJob job) => job.LoadAsync();", after.Sources.Code, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_chain_that_is_planned_late_warns_in_its_preview_of_what_to_check()
    {
        var callers = string.Concat(Enumerable.Range(1, 100).Select(step => $"int Step{step}() => Step{step - 1}();\n"));
        var analysis = await Analysis.OfValidAsync(Members.Reports("late", $$"""
            int Step0() => store.CountAsync().Result; // !
            {{callers}}
            int Top() { try { return Step100(); } catch (AggregateException) { return 0; } }
            """).Input);
        var report = Assert.Single(analysis.Of("ASYNC302"));

        var action = (await Analysis.ActionsAsync(report))[0];
        var changed = Assert.Single((await action.GetPreviewOperationsAsync(default)).OfType<ApplyChangesOperation>()).ChangedSolution;

        var root = (await changed.GetDocument(report.Document.Id)!.GetSyntaxRootAsync())!;
        var warning = Assert.Single(root.GetAnnotatedTokens(WarningAnnotation.Kind)).GetAnnotations(WarningAnnotation.Kind).Single();
        Assert.DoesNotContain("check: ", action.Title, StringComparison.Ordinal);
        Assert.Contains("'Top' counts on the AggregateException", WarningAnnotation.GetDescription(warning), StringComparison.Ordinal);
    }

    /// <summary>The public way in checks the token itself afterwards, which would hide a fix that ignores it.</summary>
    private static Task ComputeAsync(CodeAction action, CancellationToken cancellationToken) => (Task)typeof(CodeAction)
        .GetMethod("GetChangedSolutionAsync", BindingFlags.Instance | BindingFlags.NonPublic, [typeof(IProgress<CodeAnalysisProgress>), typeof(CancellationToken)])!
        .Invoke(action, BindingFlags.DoNotWrapExceptions, binder: null, [new Progress<CodeAnalysisProgress>(), cancellationToken], culture: null)!;

    /// <summary>Cancels at the moment when a fix first reads the file.</summary>
    private sealed class CancellingLoader(string text, CancellationTokenSource cancellation) : TextLoader
    {
        public override async Task<TextAndVersion> LoadTextAndVersionAsync(LoadTextOptions options, CancellationToken cancellationToken)
        {
            await cancellation.CancelAsync();
            return TextAndVersion.Create(SourceText.From(text), VersionStamp.Default);
        }
    }
}
