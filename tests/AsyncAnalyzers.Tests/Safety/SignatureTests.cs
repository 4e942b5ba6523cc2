namespace AsyncAnalyzers.Tests.Safety;

/// <summary>A rewrite changes a signature.</summary>
public sealed class SignatureTests : QuestionTests
{
    internal override IEnumerable<Trial> Trials =>
    [
        Safe("every use is a call", "ASYNC302", """
            class Rates { public int Get() => LaterValue().Result; }
            public static async Task<string> RunAsync() => $"{new Rates().Get()}";
            """, "7"),
        Doubtful("reflection over the type's methods", "ASYNC302", """
            class Commands { public int Count() => LaterValue().Result; }
            public static Task<string> RunAsync() => Task.FromResult($"{typeof(Commands).GetMethods()[0].Invoke(new Commands(), null) is int}");
            """, "True", "False", "reflection"),
        Doubtful("a call that is stored as data", "ASYNC605", """
            class Mail { public Task Send() => Later(); }
            static string Store(System.Linq.Expressions.Expression<Func<Mail, Task>> job) => job.Body.ToString();
            public static Task<string> RunAsync() => Task.FromResult(Store(mail => mail.Send()));
            """, "mail.Send()", "mail.SendAsync()", "as data"),
        Safe("a rename leaves the waits as they are", "ASYNC605", """
            static Task Send() => Task.Delay(20_000);
            static void Close() { Send(); }
            public static Task<string> RunAsync() { Close(); return Task.FromResult("closed"); }
            """, "closed"),
        Safe("a function in the chain also drops a task", "ASYNC302", """
            static async Task Audit() { await Task.Delay(900); Note(" audited"); }
            static int Load() => LaterValue().Result;
            static int Total() { var total = Load(); Audit(); return total; }
            public static async Task<string> RunAsync() => Total() + log;
            """, "7", "7 audited"),
        Doubtful("a name that the compiler fills in", "ASYNC605", """
            static Task StampAsync([System.Runtime.CompilerServices.CallerMemberName] string name = "") { Note(name); return Task.CompletedTask; }
            static Task Send() => StampAsync();
            public static async Task<string> RunAsync() { await Send(); return log; }
            """, "Send", "SendAsync", "as data"),
    ];
}
