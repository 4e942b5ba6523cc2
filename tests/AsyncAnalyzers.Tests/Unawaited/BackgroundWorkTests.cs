namespace AsyncAnalyzers.Tests.Unawaited;

/// <summary>Dropped tasks that a fix must not make anyone wait for.</summary>
public sealed class BackgroundWorkTests() : RuleTests("ASYNC501")
{
    internal override IEnumerable<Case> Cases =>
    [
        AsyncBody.Reviews("endless loop", "Task.Run(async () => { while (true) await store.SaveAsync(); });", "_ = Task.Run("),
        AsyncBody.Reviews("long-running work", "Task.Factory.StartNew(() => Use(1), TaskCreationOptions.LongRunning);", "_ = Task.Factory"),
        Members.Reviews("method that loops until it is stopped", """
            async Task PumpAsync(CancellationToken stop) { while (!stop.IsCancellationRequested) await store.SendAsync(stop); }
            async Task StartAsync(CancellationToken stop) { await store.SaveAsync(); PumpAsync(stop); }
            """, "_ = PumpAsync(stop)"),
        AsyncBody.Reviews("loop that ends", "Task.Run(async () => { while (true) { if (await store.ExistsAsync()) break; } });", "await Task.Run("),
        Members.Reviews("work that a constructor would have to wait for", "Subject() { Warm(); }\nvoid Warm() { Task.Run(() => Use(1)); }", "_ = Task.Run(").Never("GetResult"),
        VoidBody.Reviews("work that synchronous code hands to another thread", "Task.Run(() => Use(1));", "void Run()", "_ = Task.Run("),
        AsyncBody.Fixes("task that runs beside later waits", "var producer = store.SaveAsync(); // !\nawait store.PutAsync(1);", "var producer = store.SaveAsync(); await store.PutAsync(1); await producer;"),
        VoidBody.Silent("loop whose every round is guarded", "Task.Run(() => { foreach (var n in numbers) { try { Use(n); } catch { } } });"),
        ComponentMembers.Reviews("caller that would block the renderer", """
            protected override void OnInitialized() => Load();
            void Load() { store.SaveAsync(); }
            """, "_ = store.SaveAsync()").Never("GetResult"),
        AsyncBody.Fixes("file whose awaits all drop the context",
            $"{string.Concat(Enumerable.Repeat("await store.SaveAsync().ConfigureAwait(false); ", 3))}store.PutAsync(1);", "await store.PutAsync(1).ConfigureAwait(false);"),

        AsyncBody.Fixes("file whose awaits differ",
            $"{string.Concat(Enumerable.Repeat("await store.SaveAsync().ConfigureAwait(false); ", 3))}await store.CountAsync(); store.PutAsync(1);", "await store.PutAsync(1);"),
        Members.Silent("guarded method given to Task.Run", "void Work() { try { Use(1); } catch (Exception ex) { Use(ex); } } void Start() { Task.Run(Work); }"),
    ];
}
