namespace AsyncAnalyzers.Tests.Safety;

/// <summary>A rewrite changes what is thrown or returned.</summary>
public sealed class OutcomeTests : QuestionTests
{
    internal override IEnumerable<Trial> Trials =>
    [
        Safe("a catch that looks at nothing", "ASYNC301", """
            public static async Task<string> RunAsync() { try { return $"{Failure().Result}"; } catch (Exception) { return "failed"; } }
            """, "failed"),
        Safe("a catch that takes either form", "ASYNC301", """
            public static async Task<string> RunAsync() { try { return $"{Failure().Result}"; } catch (Exception e) { return (e.InnerException ?? e).Message; } }
            """, "disk"),
        Doubtful("a helper that unwraps", "ASYNC301", """
            static string Cause(Exception e) => e.InnerException?.Message ?? "unknown";
            public static async Task<string> RunAsync() { try { return $"{Failure().Result}"; } catch (Exception e) { return Cause(e); } }
            """, "disk", "unknown", "AggregateException"),
        Doubtful("a catch above an await", "ASYNC301", """
            static async Task<int> Read() => Failure().Result;
            static async Task<int> Pass() => await Read();
            public static async Task<string> RunAsync() { try { return $"{await Pass()}"; } catch (AggregateException) { return "handled"; } }
            """, "handled", "throws IOException", "AggregateException"),
        Doubtful("no task to wait for", "ASYNC301", """
            static Task[] None() => [];
            public static async Task<string> RunAsync() { Task.WaitAny(None()); return "idle"; }
            """, "idle", "throws ArgumentException", "no task"),
        Safe("a null that is only awaited", "ASYNC604", """
            static Task Skip() => null!;
            public static async Task<string> RunAsync() { await Skip(); return "skipped"; }
            """, "throws NullReferenceException", "skipped"),
        Doubtful("a null that a caller two up tests", "ASYNC604", """
            static Task Next() => null!;
            static Task Pass() => Next();
            public static Task<string> RunAsync() => Task.FromResult(Pass() is null ? "none" : "some");
            """, "none", "some", "null"),
        Doubtful("a throw that a caller collects", "ASYNC606", """
            static async Task SendAsync(string? to) { ArgumentNullException.ThrowIfNull(to); await Later(); }
            public static Task<string> RunAsync() => Outcome(SendAsync(null));
            """, "Faulted", "throws ArgumentNullException", "inside the task"),
        Safe("a throw that a caller awaits", "ASYNC606", """
            static async Task SendAsync(string? to) { ArgumentNullException.ThrowIfNull(to); await Later(); }
            public static async Task<string> RunAsync() { await SendAsync(null); return "sent"; }
            """, "throws ArgumentNullException"),
        Safe("a catch that only gives a fallback", "ASYNC104", """
            static async Task<int> Work(CancellationToken token) { try { await Step("", token); return 1; } catch (Exception) { return 0; } }
            public static Task<string> RunAsync() => Outcome(Work(Fired));
            """, "RanToCompletion", "Canceled"),
        Doubtful("a catch with work of its own", "ASYNC104", """
            static async Task Work(CancellationToken token) { try { await Step("", token); } catch (Exception) { Note("undone"); } }
            public static Task<string> RunAsync() => Outcome(Work(Fired));
            """, "RanToCompletion undone", "Canceled", "skip 'Note'"),
        Doubtful("null tasks that a caller passes over", "ASYNC604", """
            static Task? Warm(int key) { if (key == 0) return Later(); return Cold(); }
            static Task Cold() { return null; }
            public static Task<string> RunAsync() => Task.FromResult($"{new[] { 0, 1 }.Select(key => Warm(key)).Count(task => task != null)}");
            """, "1", "2", "null"),
        Doubtful("tasks that a caller tells apart", "ASYNC602", """
            static Task<bool> Ask() => Task.Run(() => true);
            public static Task<string> RunAsync() => Task.FromResult(Ask() == Ask() ? "one" : "two");
            """, "two", "one", "identity"),
        Safe("a null task beside the task that outlives its scope", "ASYNC502", """
            static async Task<string> Read(MemoryStream data) { await Task.Delay(400); return $"{data.CanRead}"; }
            static Task<string> Load(bool wanted) { using var data = new MemoryStream(); if (wanted) return Read(data); return null!; }
            public static async Task<string> RunAsync() => await Load(true);
            """, "False", "True"),
    ];
}
