namespace AsyncAnalyzers.Tests.Cancellation;

public sealed class StopLostTimerTests() : RuleTests("ASYNC108")
{
    private static readonly Scaffold Race = TokenBody.Around("var work = store.CountAsync();\n        $$");

    internal override IEnumerable<Case> Cases =>
    [
        Race.Fixes("plain time-out", "if (await Task.WhenAny(work, Task.Delay(50)) != work) throw new TimeoutException(); // !\nUse(1 + await work);", "var winner = await Task.WhenAny(work, Task.Delay(50, timer.Token)); timer.Cancel(); if (winner != work)"),
        Race.Fixes("time-out before the work's await", "if (await Task.WhenAny(work, Task.Delay(50)) != work) throw new TimeoutException(); // !\nawait work;", "await work.WaitAsync(TimeSpan.FromMilliseconds(50), token);").Never("WhenAny"),
        Race.Fixes("time-out through locals", "var late = Task.Delay(TimeSpan.MaxValue); // !\nvar first = await Task.WhenAny(work, late);\nif (first == late) { throw new TimeoutException(); }\nvar count = await work;", "var count = await work.WaitAsync(TimeSpan.MaxValue, token);").Never("late"),
        Race.Fixes("time-out after the branch that won", "if (await Task.WhenAny(work, Task.Delay(50)) == work) await work; // !\nelse throw new TimeoutException();", "await work.WaitAsync(").Never("throw"),
        Race.Fixes("time-out with a message", "if (await Task.WhenAny(work, Task.Delay(50)) != work) throw new TimeoutException(\"slow\"); // !\nawait work;", "timer.Cancel();", "\"slow\""),
        Race.Fixes("token of the caller", "var first = await Task.WhenAny(work, Task.Delay(50, token)); // !\nawait first;", "using var timer = CancellationTokenSource.CreateLinkedTokenSource(token);", "timer.Token)); timer.Cancel();").As(DiagnosticSeverity.Info),
        Race.In(ProjectKind.Legacy).Fixes("before C# 8", "var first = await Task.WhenAny(work, Task.Delay(50, token)); // !\nawait first;", "timer.Cancel(); timer.Dispose();"),
        Race.Fixes("polling one task", "while (await Task.WhenAny(work, Task.Delay(50)) != work) Use(1); // !\nawait work;", "Use(1); timer.Cancel();").As(DiagnosticSeverity.Info),
        Members.Suggests("endless delay at shutdown", "async Task StopAsync(Task work, CancellationToken token) { await Task.WhenAny(work, Task.Delay(Timeout.Infinite, token)); }"),
        Race.Warns("endless delay", "await await Task.WhenAny(work, Task.Delay(Timeout.Infinite, token));"),
        TokenBody.Warns("new work in each round", "while (flag) { var work = store.CountAsync(); if (await Task.WhenAny(work, Task.Delay(50, token)) == work) Use(await work); }"),
        TokenBody.Suggests("loop that ends when the work wins", "while (flag) { var work = store.CountAsync(); if (await Task.WhenAny(work, Task.Delay(50, token)) == work) { Use(await work); return; } }"),
        Race.Silent("awaited later", "var round = Task.Delay(50); await await Task.WhenAny(work, round); await round;"),
        Race.Silent("one delay for all rounds", "var limit = Task.Delay(50); while (flag) await await Task.WhenAny(store.CountAsync(), limit);"),
        Race.Silent("cancelled afterwards", "using var own = new CancellationTokenSource(); await await Task.WhenAny(work, Task.Delay(50, own.Token)); own.Cancel();"),
        Race.Silent("endless on a source that is disposed", "using var own = CancellationTokenSource.CreateLinkedTokenSource(token); await await Task.WhenAny(work, Task.Delay(-1, own.Token));"),
        Race.Fixes("named time", "await await Task.WhenAny(work, Task.Delay(millisecondsDelay: 50));", "50, cancellationToken: timer.Token)"),
        TokenBody.Suggests("counted attempts", "for (var tries = 0; tries < 3; tries++) await await Task.WhenAny(store.CountAsync(), Task.Delay(50, token));"),
        TokenBody.Suggests("one deadline for all rounds", "var end = DateTime.Now; while (flag) await await Task.WhenAny(store.CountAsync(), Task.Delay(end - DateTime.Now, token));"),
    ];
}
