namespace AsyncAnalyzers.Tests.Safety;

/// <summary>A rewrite calls an overload or a twin.</summary>
public sealed class OtherMethodTests : QuestionTests
{
    internal override IEnumerable<Trial> Trials =>
    [
        Safe("both are overridden", "ASYNC303", """
            class Db { public virtual void Save() { Thread.Sleep(1); } public virtual Task SaveAsync() => Later(); }
            class Audited : Db { public override void Save() => Note("audit"); public override Task SaveAsync() { Note("audit"); return Later(); } }
            public static async Task<string> RunAsync() { Db db = new Audited(); db.Save(); return log; }
            """, "audit"),
        Doubtful("only the blocking one is overridden", "ASYNC303", """
            class Db { public virtual void Save() { Thread.Sleep(1); } public virtual Task SaveAsync() => Later(); }
            class Audited : Db { public override void Save() => Note("audit"); }
            public static async Task<string> RunAsync() { Db db = new Audited(); db.Save(); return "saved " + log; }
            """, "saved audit", "saved ", "its own 'Save'"),
        Doubtful("an implementation refuses the twin", "ASYNC303", """
            interface IFile { void Flush(); Task FlushAsync(); }
            class Old : IFile { public void Flush() => Thread.Sleep(1); public Task FlushAsync() => throw new NotSupportedException(); }
            public static async Task<string> RunAsync() { IFile file = new Old(); file.Flush(); return "flushed"; }
            """, "flushed", "throws NotSupportedException", "not supported"),
        Doubtful("an overload that does more before it forwards", "ASYNC101", """
            static void Check() => Note("checked ");
            static Task Put(int id) { Check(); return Put(id, CancellationToken.None); }
            static Task Put(int id, CancellationToken token) => Step("put", token);
            static Task Work(CancellationToken token) => Put(1);
            public static Task<string> RunAsync() => Outcome(Work(CancellationToken.None));
            """, "RanToCompletion checked put", "RanToCompletion put", "also does 'Check'"),
        Safe("an overload that only forwards", "ASYNC101", """
            static Task Put(int id) => Put(id, CancellationToken.None);
            static Task Put(int id, CancellationToken token) => Step("put", token);
            static Task Work(CancellationToken token) => Put(1);
            public static Task<string> RunAsync() => Outcome(Work(Fired));
            """, "RanToCompletion put", "Canceled"),
        Doubtful("a time-out on a socket", "ASYNC303", """
            public static async Task<string> RunAsync()
            {
                using var server = new System.Net.Sockets.TcpListener(System.Net.IPAddress.Loopback, 0);
                server.Start();
                using var socket = new System.Net.Sockets.TcpClient();
                await socket.ConnectAsync((System.Net.IPEndPoint)server.LocalEndpoint);
                socket.Client.ReceiveTimeout = 20;
                try { return $"{socket.GetStream().Read(new byte[1], 0, 1)}"; } catch (IOException) { return "silence"; }
            }
            """, "silence", Execution.Hangs, "time-out"),
        Doubtful("only Dispose is overridden", "ASYNC304", """
            class Temp : IDisposable, IAsyncDisposable { public virtual void Dispose() { } public virtual ValueTask DisposeAsync() => new(Later()); }
            class Scratch : Temp { public override void Dispose() => Note("deleted"); }
            public static async Task<string> RunAsync() { using (new Scratch()) await Later(); return "file " + log; }
            """, "file deleted", "file ", "Scratch.Dispose"),
        Doubtful("a Dispose that restores ambient state", "ASYNC304", """
            static readonly AsyncLocal<string> tenant = new();
            sealed class Scope : IDisposable, IAsyncDisposable
            {
                public void Dispose() => tenant.Value = "none";
                public async ValueTask DisposeAsync() { await Task.Yield(); tenant.Value = "none"; }
            }
            public static async Task<string> RunAsync() { await Later(); tenant.Value = "a"; using (new Scope()) Note(""); return tenant.Value; }
            """, "none", "a", "ambient"),
    ];
}
