namespace AsyncAnalyzers.Tests.Unawaited;

public sealed class ValueTaskConsumedTwiceTests() : RuleTests("ASYNC505")
{
    private const string Make = "var peek = store.PeekAsync();";
    private const string Converted = "store.PeekAsync().AsTask();";

    internal override IEnumerable<Case> Cases =>
    [
        AsyncBody.FixesExactly("awaited twice", $"{Make}\n        await peek;\n        await peek;", $"var peek = {Converted}\n        await peek;\n        await peek;"),
        AsyncBody.Fixes("declared type changes too", "ValueTask flush = store.FlushAsync(); await flush;\nawait flush;", "flush = store.FlushAsync().AsTask();").Never("ValueTask flush"),
        AsyncBody.Fixes("configured", $"{Make} await peek.ConfigureAwait(false);\nawait peek.ConfigureAwait(false);", Converted),
        AsyncBody.Fixes("loop", $"{Make} while (flag)\nawait peek;", Converted),
        AsyncBody.Fixes("on one path", $"{Make} if (flag) await peek;\nawait peek;", Converted),
        AsyncBody.Fixes("again in a catch", $"{Make} try {{ await peek; }}\ncatch (IOException) {{ await peek; }}", Converted),
        AsyncBody.Fixes("awaited, then read", $"{Make} await peek;\nUse(peek.Result);", Converted),
        AsyncBody.Fixes("conditional initializer", "var peek = flag ? store.PeekAsync() : default; await peek;\nawait peek;", "(flag ? store.PeekAsync() : default).AsTask()"),
        AsyncBody.Fixes("two variables", $"{Make} var flush = store.FlushAsync(); await peek; await flush;\nawait peek; // !\nawait flush; // !", Converted, "FlushAsync().AsTask()"),
        AsyncBody.Reports("AsTask twice", $"{Make} Use(peek.AsTask());\nUse(peek.AsTask());"),
        AsyncBody.Reports("assigned again afterwards", $"{Make} await peek;\nawait peek; // !\npeek = store.PeekAsync(); await peek;"),
        BodyOf("async Task RunAsync(ValueTask work)").Reports("parameter", "await work;\nawait work;"),

        AsyncBody.Silent("once on each path", $"{Make} if (flag) await peek; else Use(await peek);"),
        AsyncBody.Silent("once before leaving the loop", $"{Make} while (flag) {{ await peek; break; }}"),
        AsyncBody.Silent("made anew in each round", $"while (flag) {{ {Make} await peek; }}"),
        AsyncBody.Silent("reassigned between", $"{Make} await peek; peek = store.PeekAsync(); await peek;"),
        AsyncBody.Silent("state is only tested", $"{Make} Use(peek.IsCompleted); await peek;"),
        AsyncBody.Silent("preserved where it is made", "var peek = store.PeekAsync().Preserve(); await peek; await peek;"),
        AsyncBody.Silent("preserved later", $"{Make} peek = peek.Preserve(); await peek; await peek;"),
        AsyncBody.Silent("Task", "var count = store.CountAsync(); await count; await count;"),

        AsyncBody.Fixes("starts as default", "ValueTask<int> peek = default; if (flag) peek = store.PeekAsync(); await peek; await peek;", "default(ValueTask<int>).AsTask()"),
        AsyncBody.Silent("status read before the one await, in a loop that declares it", "while (flag) { var read = Stream.Null.ReadAsync(new byte[1].AsMemory()); Use(read.IsCompleted); await read; }"),
        AsyncBody.Reports("the same in a loop that does not", "var read = Stream.Null.ReadAsync(new byte[1].AsMemory()); while (flag) { Use(read.IsCompleted); await read; }"),
    ];
}
