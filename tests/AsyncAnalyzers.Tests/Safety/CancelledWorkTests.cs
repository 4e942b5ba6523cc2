namespace AsyncAnalyzers.Tests.Safety;

/// <summary>A rewrite lets work be cancelled.</summary>
public sealed class CancelledWorkTests : QuestionTests
{
    internal override IEnumerable<Trial> Trials =>
    [
        Safe("plain work", "ASYNC101", """
            static async Task Work(CancellationToken token) { await Step("a"); }
            public static Task<string> RunAsync() => Outcome(Work(Fired));
            """, "RanToCompletion a", "Canceled"),
        Safe("a release in a finally", "ASYNC101", """
            static int busy;
            static async Task Work(CancellationToken token) { busy++; try { await Step("a"); } finally { Note($"{--busy}"); } }
            public static Task<string> RunAsync() => Outcome(Work(Fired));
            """, "RanToCompletion a0", "Canceled 0"),
        Doubtful("a flag with no finally", "ASYNC101", """
            static bool busy;
            static async Task Work(CancellationToken token) { busy = true; await Step(""); busy = false; }
            public static async Task<string> RunAsync() => $"{await Outcome(Work(Fired))} {busy}";
            """, "RanToCompletion False", "Canceled True", "reset of 'busy'"),
        Doubtful("a signal in a helper", "ASYNC101", """
            static readonly TaskCompletionSource done = new();
            static void Announce() => done.SetResult();
            static async Task Work(CancellationToken token) { await Step(""); Announce(); }
            public static async Task<string> RunAsync() { await Outcome(Work(Fired)); await done.Task; return "done"; }
            """, "done", Execution.Hangs, "skip 'Announce'"),
        Doubtful("a caller's flag", "ASYNC101", """
            static bool busy;
            static async Task Work(CancellationToken token) { await Step(""); }
            static async Task Guarded(CancellationToken token) { busy = true; await Work(token); busy = false; }
            public static async Task<string> RunAsync() => $"{await Outcome(Guarded(Fired))} {busy}";
            """, "RanToCompletion False", "Canceled True", "reset of 'busy'"),
        Doubtful("a step after a commit", "ASYNC101", """
            static void Commit() => Note("saved ");
            static void Finish() => Commit();
            static async Task Work(CancellationToken token) { Finish(); await Step("evicted"); }
            public static Task<string> RunAsync() => Outcome(Work(Fired));
            """, "RanToCompletion saved evicted", "Canceled saved", "whose change is made"),
        Doubtful("a task that a cache keeps", "ASYNC101", """
            static readonly Dictionary<int, Task> cache = [];
            static async Task Work(CancellationToken token) { await Step("a"); }
            static Task Get(CancellationToken token) => cache.TryGetValue(1, out var known) ? known : cache[1] = Work(token);
            public static async Task<string> RunAsync() { await Outcome(Get(Fired)); return await Outcome(Get(CancellationToken.None)); }
            """, "RanToCompletion a", "Canceled", "cached"),
        Doubtful("a delay in a race", "ASYNC101", """
            static async Task<string> Race(CancellationToken token)
            {
                var work = Later();
                return await Task.WhenAny(work, Task.Delay(20_000)) == work ? "answered" : "timed out";
            }
            public static Task<string> RunAsync() => Race(Fired);
            """, "answered", "timed out", "WhenAny"),
        Safe("a continuation that reads the result is cancelled too", "ASYNC101", """
            static async Task<int> Read(CancellationToken token = default) { await Step("", token); return 1; }
            static Task Work(CancellationToken token) => Read().ContinueWith(read => read.Result + 1);
            public static Task<string> RunAsync() => Outcome(Work(Fired));
            """, "RanToCompletion", "Canceled"),
        Safe("another call's time limit gives way to the parameter", "ASYNC101", """
            static async Task Work(CancellationToken token)
            {
                using var limit = CancellationTokenSource.CreateLinkedTokenSource(token);
                limit.CancelAfter(1);
                await Task.Delay(100, limit.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                await Step("saved");
            }
            public static Task<string> RunAsync() => Outcome(Work(CancellationToken.None));
            """, "RanToCompletion saved"),
        Safe("a retry gets the token", "ASYNC103", """
            static async Task Push(int tries) { try { await Step("sent"); } catch (Exception) { if (tries == 0) throw; await Push(tries - 1); } }
            static Task Work(CancellationToken token) => Push(2);
            public static Task<string> RunAsync(CancellationToken token) => Outcome(Work(Fired));
            """, "RanToCompletion sent", "Canceled"),
        Doubtful("a token that a subscription keeps", "ASYNC105", """
            static readonly TaskCompletionSource ended = new();
            static void Watch(CancellationToken until) => until.Register(ended.SetResult);
            static void Begin() { var period = new CancellationTokenSource(200); Watch(period.Token); }
            public static async Task<string> RunAsync() { Begin(); await ended.Task; return "ended"; }
            """, "ended", Execution.Hangs, "keeps the token"),
        Safe("a chain goes through a continuation that reads the result", "ASYNC103", """
            static async Task<int> Read() { await Step(""); return 1; }
            public static Task<int> Measure() => Read().ContinueWith(read => read.Result + 1);
            static Task Work(CancellationToken token) => Measure();
            public static Task<string> RunAsync(CancellationToken token) => Outcome(Work(Fired));
            """, "RanToCompletion", "Canceled"),
        Doubtful("a call outside the catch for cancellations", "ASYNC101", """
            static async Task Work(CancellationToken token)
            {
                try { await Step("a"); try { await Step("b", token); } catch (OperationCanceledException) { Note(" stopped"); } }
                catch (Exception) { Console.Error.Flush(); log = "crashed"; }
            }
            public static Task<string> RunAsync() => Outcome(Work(Fired));
            """, "RanToCompletion a stopped", "RanToCompletion crashed", "catch"),
        Doubtful("a task that a helper shares among callers", "ASYNC101", """
            static Task? running;
            static Task Once(Func<Task> start) => running ??= start();
            static Task Load(CancellationToken token) => Once(() => Step("loaded"));
            public static async Task<string> RunAsync() { await Outcome(Load(Fired)); return await Outcome(Load(CancellationToken.None)); }
            """, "RanToCompletion loaded", "Canceled", "cached"),
        Doubtful("what a stopped producer has left to drain", "ASYNC102", """
            static async Task Fill(ChannelWriter<int> queue, CancellationToken token) { queue.TryWrite(1); await Task.Yield(); queue.Complete(); }
            static async Task Work(CancellationToken token)
            {
                var queue = Channel.CreateUnbounded<int>();
                IAsyncEnumerable<int> items = Read(queue.Reader);
                var producer = Fill(queue.Writer, token);
                await foreach (var item in Keep(items)) Note($"{item}");
            }
            static IAsyncEnumerable<int> Read(ChannelReader<int> queue) => queue.ReadAllAsync();
            static IAsyncEnumerable<int> Keep(IAsyncEnumerable<int> items) => items;
            public static Task<string> RunAsync() => Outcome(Work(Fired));
            """, "RanToCompletion 1", "Canceled", "left unread"),
        Doubtful("a token that is kept inside an object", "ASYNC101", """
            record Job(CancellationToken Until);
            static readonly Queue<Job> jobs = new();
            static Task Submit(CancellationToken token = default) { jobs.Enqueue(new Job(token)); return Task.CompletedTask; }
            static Task Work(CancellationToken token) => Submit();
            public static async Task<string> RunAsync() { await Work(Fired); return jobs.Peek().Until.IsCancellationRequested ? "dropped" : "runs"; }
            """, "runs", "dropped", "keeps the token"),
        Safe("a member that gets the call's result", "ASYNC101", """
            static async Task<string> Load(CancellationToken token = default) { await Step("", token); return "rows"; }
            static async Task Work(CancellationToken token) { log = ""; log = await Load(); }
            public static Task<string> RunAsync() => Outcome(Work(Fired));
            """, "RanToCompletion rows", "Canceled"),
    ];
}
