namespace AsyncAnalyzers.Tests.Cancellation;

public sealed class TokenLastTests() : RuleTests("ASYNC110")
{
    internal override IEnumerable<Case> Cases =>
    [
        Types.Fixes("family, calls and docs", """
            interface IMail { Task SendAsync(CancellationToken token, string to, string text, bool urgent = false); } // !
            class Mail : IMail { public Task SendAsync(CancellationToken token, string to, string text, bool urgent) => Task.CompletedTask; }
            /// <summary>Calls <see cref="IMail.SendAsync(CancellationToken, string, string, bool)"/>.</summary>
            class User
            {
                Task A(IMail mail, CancellationToken stop) => mail.SendAsync(stop, "a", "b", true);
                Task B(IMail mail, CancellationToken stop) => mail.SendAsync(stop, to: "a", text: "b");
                Task C(IMail mail, CancellationToken stop) => mail.SendAsync(stop, "a", text: "b");
            }
            """, "(string to, string text, CancellationToken token, bool urgent)", "(string, string, CancellationToken, bool)",
            "(\"a\", \"b\", stop, true)", "(token: stop, to: \"a\"", "(\"a\", token: stop, text: \"b\")"),
        Types.Fixes("extension", "static class Pauses { static Task Nap(this IStore store, CancellationToken token, int time) => store.Nap(token, time); }", "store.Nap(time, token)"),
        Members.Reviews("argument with an effect", "CancellationToken Next() => default; Task Nap(CancellationToken token, int time) => Nap(Next(), 1);", "Nap(1, Next())"),
        Members.Silent("what may follow", "void Run(CancellationToken token, IProgress<int> progress, out int count, int size = 1, params int[] rest) => count = 0;"),
        Members.Silent("two tokens", "void Run(CancellationToken soft, int time, CancellationToken hard) { }"),
        Members.Silent("delegate", "void Run(CancellationToken token, int time) { } Action<CancellationToken, int> Work => Run;"),
        Types.Silent("receiver", "static class Pauses { static Task Nap(this CancellationToken token, int time) => Task.Delay(time, token); }"),
    ];
}
