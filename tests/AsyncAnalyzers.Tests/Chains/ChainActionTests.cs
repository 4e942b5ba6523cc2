using System.Reflection;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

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

    /// <summary>The public way in checks the token itself afterwards, which would hide a fix that ignores it.</summary>
    private static Task ComputeAsync(CodeAction action, CancellationToken cancellationToken) => (Task)typeof(CodeAction)
        .GetMethod("GetChangedSolutionAsync", BindingFlags.Instance | BindingFlags.NonPublic, [typeof(IProgress<CodeAnalysisProgress>), typeof(CancellationToken)])!
        .Invoke(action, BindingFlags.DoNotWrapExceptions, binder: null, [new Progress<CodeAnalysisProgress>(), cancellationToken], culture: null)!;
}
