namespace AsyncAnalyzers.Tests.Safety;

/// <summary>A rewrite waits for work that ran beside its starter.</summary>
public sealed class AddedWaitTests : QuestionTests
{
    internal override IEnumerable<Trial> Trials =>
    [
        Safe("work with a counted loop", "ASYNC501", """
            static async Task Fill(Task ready) { for (var i = 0; i < 2; i++) { await ready; Note("x"); } }
            public static async Task<string> RunAsync() { Fill(Task.Delay(900)); return "filled " + log; }
            """, "filled ", "filled xx"),
        Doubtful("a loop two calls away, behind an interface", "ASYNC501", """
            interface IPump { Task Turn(); }
            class Pump : IPump { public bool On = true; public async Task Turn() { while (On) await Task.Delay(500); } }
            static Task Start(IPump pump) => pump.Turn();
            public static async Task<string> RunAsync() { var pump = new Pump(); Start(pump); pump.On = false; return "started"; }
            """, "started", Execution.Hangs, "may never end"),
        Doubtful("the same, where another part of the class names the interface", "ASYNC501", """
            interface IPump { Task Turn(); }
            partial class Pump : IPump { public bool On = true; }
            partial class Pump { public async Task Turn() { while (On) await Task.Delay(500); } }
            static Task Start(IPump pump) => pump.Turn();
            public static async Task<string> RunAsync() { var pump = new Pump(); Start(pump); pump.On = false; return "started"; }
            """, "started", Execution.Hangs, "may never end"),
        Doubtful("polling until a result comes", "ASYNC501", """
            static bool isReady;
            static async Task Poll() { var done = false; while (!done) { await Task.Delay(500); done = isReady; } }
            public static async Task<string> RunAsync() { Poll(); isReady = true; return "ready"; }
            """, "ready", Execution.Hangs, "may never end"),
        Doubtful("a long delay in a field", "ASYNC201", """
            static readonly TimeSpan Life = TimeSpan.FromMinutes(5);
            static async void Expire() { await Task.Delay(Life); Note("gone"); }
            public static async Task<string> RunAsync() { Expire(); return "kept"; }
            """, "kept", Execution.Hangs, "delay"),
        Doubtful("a signal behind a property", "ASYNC501", """
            static readonly TaskCompletionSource opened = new();
            static Task Opened => opened.Task;
            static async Task Enter() { await Opened; }
            public static async Task<string> RunAsync() { Enter(); opened.SetResult(); return "open"; }
            """, "open", Execution.Hangs, "signal"),
        Doubtful("a stored delegate that waits for a channel", "ASYNC501", """
            static readonly Channel<int> jobs = Channel.CreateUnbounded<int>();
            static readonly Func<Task> take = async () => await jobs.Reader.ReadAsync();
            public static async Task<string> RunAsync() { take(); jobs.Writer.TryWrite(1); return "queued"; }
            """, "queued", Execution.Hangs, "other code"),
        Doubtful("a semaphore that a caller holds", "ASYNC501", """
            static readonly SemaphoreSlim gate = new(1);
            static async Task Flush() { await gate.WaitAsync(); try { Note("f"); } finally { gate.Release(); } }
            static void Touch() { Flush(); }
            public static async Task<string> RunAsync() { await gate.WaitAsync(); try { Touch(); } finally { gate.Release(); } return "edited"; }
            """, "edited", Execution.Hangs, "holds 'gate'"),
        Safe("a semaphore that was given back", "ASYNC501", """
            static readonly SemaphoreSlim gate = new(1);
            static async Task Flush() { await gate.WaitAsync(); try { await Task.Delay(900); Note("f"); } finally { gate.Release(); } }
            public static async Task<string> RunAsync() { await gate.WaitAsync(); gate.Release(); Flush(); return "edited " + log; }
            """, "edited ", "edited f"),
        Doubtful("a semaphore that starts closed", "ASYNC501", """
            static readonly SemaphoreSlim gate = new(0);
            static async Task Pass() { await gate.WaitAsync(); gate.Release(); }
            public static async Task<string> RunAsync() { Pass(); gate.Release(); return "open"; }
            """, "open", Execution.Hangs, "other code"),
        Doubtful("the inner task of a worker", "ASYNC503", """
            static bool on = true;
            public static async Task<string> RunAsync() { await Task.Factory.StartNew(async () => { while (on) await Task.Delay(500); }); on = false; return "started"; }
            """, "started", Execution.Hangs, "may never end"),
        Doubtful("a finally that the task needs", "ASYNC502", """
            static readonly TaskCompletionSource sent = new();
            static async Task Reply() { await sent.Task; }
            static Task Ask() { try { return Reply(); } finally { sent.SetResult(); } }
            public static async Task<string> RunAsync() { await Ask(); return "answered"; }
            """, "answered", Execution.Hangs, "clean-up"),
        Safe("a list that its elements leave is copied", "ASYNC202", """
            static readonly List<int> left = [1, 2];
            public static async Task<string> RunAsync() { left.ForEach(async item => { await Task.Delay(450); lock (left) left.Remove(item); }); return $"{left.Count} left"; }
            """, "2 left", "0 left"),
        Doubtful("work that starts itself again", "ASYNC501", """
            static bool on = true;
            static async Task Beat() { await Task.Delay(500); if (on) await Beat(); }
            public static async Task<string> RunAsync() { Beat(); on = false; return "started"; }
            """, "started", Execution.Hangs, "calls itself"),
        Doubtful("the writing end of a pipe whose reader comes later", "ASYNC501", """
            public static async Task<string> RunAsync()
            {
                var pipe = new System.IO.Pipelines.Pipe(new(pauseWriterThreshold: 4, resumeWriterThreshold: 1));
                Stream input = pipe.Reader.AsStream(), output = pipe.Writer.AsStream();
                output.WriteAsync(new byte[64], 0, 64);
                return $"{await input.ReadAsync(new byte[8])}";
            }
            """, "8", Execution.Hangs, "pipe"),
    ];
}
