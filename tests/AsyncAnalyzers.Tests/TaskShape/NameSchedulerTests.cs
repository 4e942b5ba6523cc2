namespace AsyncAnalyzers.Tests.TaskShape;

public sealed class NameSchedulerTests() : RuleTests("ASYNC607")
{
    internal override IEnumerable<Case> Cases =>
    [
        TaskBody.Fixes("continuation", "return store.SaveAsync().ContinueWith(Use);", "ContinueWith(Use, TaskScheduler.Default)"),
        TaskBody.Fixes("options", "return store.SaveAsync().ContinueWith(Use, TaskContinuationOptions.OnlyOnFaulted);", "(Use, CancellationToken.None, TaskContinuationOptions.OnlyOnFaulted, TaskScheduler.Default)"),
        TokenBody.Fixes("named token", "await store.SaveAsync().ContinueWith(Use, cancellationToken: token);", "token, continuationOptions: TaskContinuationOptions.None, scheduler: TaskScheduler.Default)"),
        TaskBody.Fixes("start with state", "return Task.Factory.StartNew(Use, path);", "(Use, path, CancellationToken.None, TaskCreationOptions.None, TaskScheduler.Default)"),
        Members.Reviews("called from a scheduler", """
            Task Log() => store.SaveAsync().ContinueWith(Use); // !
            Task Run(ConcurrentExclusiveSchedulerPair pair) => new TaskFactory(pair.ExclusiveScheduler).StartNew(() => { _ = Log(); });
            """, "TaskScheduler.Default"),
        TaskBody.Silent("named", "return store.SaveAsync().ContinueWith(Use, TaskScheduler.Current);"),
        TaskBody.Silent("Task.Run would do", "return Task.Factory.StartNew(stream.Close);"),
        Members.Silent("own factory", "Task Run(TaskFactory own) => own.StartNew(() => { _ = store.SaveAsync().ContinueWith(Use); });"),
    ];
}
