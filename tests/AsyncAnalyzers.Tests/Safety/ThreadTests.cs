namespace AsyncAnalyzers.Tests.Safety;

/// <summary>A rewrite changes the thread or the ambient state.</summary>
public sealed class ThreadTests : QuestionTests
{
    internal override IEnumerable<Trial> Trials =>
    [
        Safe("an async local that is only read", "ASYNC302", """
            static readonly AsyncLocal<string> user = new();
            static string Greet() => $"{LaterValue().Result} {user.Value}";
            public static async Task<string> RunAsync() { user.Value = "eve"; return Greet(); }
            """, "7 eve"),
        Doubtful("an async local that a helper sets", "ASYNC302", """
            static readonly AsyncLocal<string> user = new();
            static void Become(int id) => user.Value = $"user {id}";
            static void SignIn() => Become(LaterValue().Result);
            public static async Task<string> RunAsync() { SignIn(); return user.Value ?? "nobody"; }
            """, "user 7", "nobody", "ambient"),
        Doubtful("an async local that async undid", "ASYNC606", """
            static readonly AsyncLocal<string> user = new();
            static void SignIn(string name) => user.Value = name;
            static async Task AsAdminAsync() { SignIn("admin"); await Later(); }
            public static async Task<string> RunAsync() { await AsAdminAsync(); return user.Value ?? "nobody"; }
            """, "nobody", "admin", "ambient"),
        Doubtful("a thread static that a helper reads", "ASYNC301", """
            [ThreadStatic] static string? batch;
            static string Label() => batch ?? "none";
            static Task<string> Print() { Later().Wait(); return Task.FromResult(Label()); }
            public static Task<string> RunAsync() { batch = "b1"; return Print(); }
            """, "b1", "none", "one thread"),
        Safe("a buffer for each thread", "ASYNC301", """
            [ThreadStatic] static List<int>? buffer;
            static int Sum(int value) { (buffer ??= []).Add(value); return value; }
            public static async Task<string> RunAsync() => $"{Sum(LaterValue().Result)}";
            """, "7"),
        Doubtful("a monitor that a helper takes", "ASYNC303", """
            static readonly object door = new();
            static void Take() => Monitor.Enter(door);
            static void Give() => Monitor.Exit(door);
            public static async Task<string> RunAsync() { Take(); Thread.Sleep(30); Give(); return "done"; }
            """, "done", "throws SynchronizationLockException", "lock"),
        Safe("a lock that a helper takes and gives back", "ASYNC303", """
            static readonly object door = new();
            static void Count() { Monitor.Enter(door); try { Note("c"); } finally { Monitor.Exit(door); } }
            public static async Task<string> RunAsync() { Count(); Thread.Sleep(30); Count(); return log; }
            """, "cc"),
        Doubtful("a caller's lock", "ASYNC302", """
            static readonly object door = new();
            static string Load() { Later().Wait(); return Monitor.IsEntered(door) ? "inside" : "outside"; }
            static string Text { get { lock (door) return Load(); } }
            public static Task<string> RunAsync() => Task.FromResult(Text);
            """, "inside", "outside", "lock"),
        Safe("one caller that cannot await", "ASYNC302", """
            static int Load() => LaterValue().Result + 1;
            static int Total => Load();
            public static Task<string> RunAsync() => Task.FromResult($"{Total}");
            """, "8"),
        Doubtful("a raiser that goes on", "ASYNC302", """
            static event EventHandler? Saving;
            static void Stamp(object? sender, EventArgs e) { Task.Delay(900).Wait(); Note("stamped"); }
            public static Task<string> RunAsync() { Saving += Stamp; Saving(null, EventArgs.Empty); return Task.FromResult("row " + log); }
            """, "row stamped", "row ", "goes on"),
        Doubtful("code that reads the scheduler after the await", "ASYNC401", """
            static string Where() => TaskScheduler.Current == TaskScheduler.Default ? "pool" : "own";
            static async Task<string> Work() { await Later(); return Where(); }
            public static Task<string> RunAsync() => new TaskFactory(new ConcurrentExclusiveSchedulerPair().ExclusiveScheduler).StartNew(Work).Unwrap();
            """, "own", "pool", "context") with { Kind = ProjectKind.Library },
        Safe("code that reads it only before", "ASYNC401", """
            static async Task<string> Work() { var own = TaskScheduler.Current != TaskScheduler.Default; await Later(); return $"{own}"; }
            public static Task<string> RunAsync() => new TaskFactory(new ConcurrentExclusiveSchedulerPair().ExclusiveScheduler).StartNew(Work).Unwrap();
            """, "True") with { Kind = ProjectKind.Library },
        Doubtful("work started from a scheduler of one's own", "ASYNC601", """
            static Task<string> Work() => Task.Factory.StartNew(() => TaskScheduler.Current == TaskScheduler.Default ? "pool" : "own");
            public static Task<string> RunAsync() => new TaskFactory(new ConcurrentExclusiveSchedulerPair().ExclusiveScheduler).StartNew(Work).Unwrap();
            """, "own", "pool", "scheduler"),
    ];
}
