namespace AsyncAnalyzers.Tests.SharedState;

public sealed class AwaitUnderThreadLockTests() : RuleTests("ASYNC702")
{
    private static readonly Scaffold Window = Types.In(ProjectKind.Desktop).Around("class Editor : Window\n{\n    $$\n}");

    internal override IEnumerable<Case> Cases =>
    [
        Members.Reviews("monitor, with a lock statement elsewhere", """
            readonly object own = new object();
            async Task SaveAsync() { Monitor.Enter(own); try { await store.SaveAsync(); // !
                await store.SaveAsync(); } finally { Monitor.Exit(own); } }
            void Count() { lock (own) { Use(1); } }
            """, "readonly SemaphoreSlim own = new SemaphoreSlim(1, 1);", "await own.WaitAsync();", "own.Wait(); try { Use(1); } finally { own.Release(); }").Never("Monitor"),
        Members.Reviews("timed", "readonly ReaderWriterLockSlim own = new(); async Task SaveAsync() { if (!own.TryEnterWriteLock(5)) return; await store.SaveAsync(); own.ExitWriteLock(); }", "if (!await own.WaitAsync(5)) return;"),
        Members.OffersNoFix("entered again", "readonly Lock own = new(); void Count() { lock (own) Use(1); } async Task SaveAsync() { own.Enter(); Count(); await store.SaveAsync(); own.Exit(); }"),
        Members.OffersNoFix("handed out", "readonly object own = new(); object Root => own; async Task SaveAsync() { Monitor.Enter(own); await store.SaveAsync(); Monitor.Exit(own); }"),
        AsyncBody.OffersNoFix("named and owned from the start", "using var only = new Mutex(true, \"app\"); await store.SaveAsync(); only.ReleaseMutex();"),
        Window.Reports("window that drops its context", "async Task SaveAsync(IStore store, Mutex file) { file.WaitOne(); await store.SaveAsync().ConfigureAwait(false); file.ReleaseMutex(); }"),
        Window.Silent("window", "async Task SaveAsync(IStore store, Mutex file) { file.WaitOne(); await store.SaveAsync(); file.ReleaseMutex(); }"),
        AsyncBody.Silent("let go around it", "Monitor.Enter(sync); Monitor.Exit(sync); await store.SaveAsync(); Monitor.Enter(sync); Monitor.Exit(sync);"),
        AsyncBody.Silent("between attempts", "while (!Monitor.TryEnter(sync)) await Task.Yield(); Monitor.Exit(sync);"),
        AsyncBody.Silent("finished task", "var count = store.CountAsync(); await count; Monitor.Enter(sync); Use(await count); Monitor.Exit(sync);"),
    ];
}
