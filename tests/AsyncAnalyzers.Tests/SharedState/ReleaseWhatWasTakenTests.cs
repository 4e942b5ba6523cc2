namespace AsyncAnalyzers.Tests.SharedState;

public sealed class ReleaseWhatWasTakenTests() : RuleTests("ASYNC701")
{
    internal override IEnumerable<Case> Cases =>
    [
        TokenBody.FixesExactly("wait moves out", """
            try
                    {
                        // One at a time.
                        await gate.WaitAsync(token); // !
                        Use(1);
                    }
                    finally
                    {
                        gate.Release(); // Always.
                    }
            """, """
            // One at a time.
                    await gate.WaitAsync(token);
                    try
                    {
                        Use(1);
                    }
                    finally
                    {
                        gate.Release(); // Always.
                    }
            """),
        TokenBody.Fixes("catch still covers it", "try { await gate.WaitAsync(token); Use(1); } catch (OperationCanceledException) { Use(2); } finally { gate.Release(); Use(3); }", "try { await gate.WaitAsync(token); try { Use(1); } finally { gate.Release(); } } catch (OperationCanceledException) { Use(2); } finally { Use(3); }"),
        VoidBody.Fixes("test of the answer moves too", "try { if (!gate.Wait(5)) return; Use(1); } finally { gate.Release(); }", "if (!gate.Wait(5)) return; try { Use(1); }"),
        AsyncBody.Fixes("kept answer", "try { var got = await gate.WaitAsync(5); if (!got) { return; } Use(1); } finally { gate.Release(); }", "if (!got) { return; } try {"),
        AsyncBody.Fixes("held in a branch", "try { if (await gate.WaitAsync(5)) { Use(1); } } finally { gate.Release(); }", "if (await gate.WaitAsync(5)) { try { Use(1); } finally { gate.Release(); } }"),
        AsyncBody.Reviews("dropped answer", "await gate.WaitAsync(5); try { Use(1); } finally { gate.Release(); }", "if (!await gate.WaitAsync(5)) { throw new TimeoutException(); }"),
        AsyncBody.Reviews("dropped answer inside", "try { await gate.WaitAsync(5); Use(1); } finally { gate.Release(); }", "throw new TimeoutException(); } try { Use(1); }"),
        TokenBody.Reviews("clean-up of earlier work", "flag = true; try { await gate.WaitAsync(token); Use(1); } finally { flag = false; gate.Release(); }", "await gate.WaitAsync(token); try {"),
        TokenBody.Fixes("catch that stays under the semaphore", "try { await gate.WaitAsync(token); numbers.Add(1); } catch (IOException) { numbers.Clear(); } finally { gate.Release(); }", "await gate.WaitAsync(token); try { numbers.Add(1); } catch (IOException) { numbers.Clear(); } finally"),
        TokenBody.In(ProjectKind.Library).Fixes("other rules' reports move along", "try { await gate.WaitAsync(token); await store.SendAsync(); } finally { gate.Release(); }", "await gate.WaitAsync(token); try { await store.SendAsync(); }"),
        TokenBody.Reviews("catch that needs the semaphore and covers the wait", "try { await gate.WaitAsync(token); numbers.Add(1); } catch (Exception) { numbers.Clear(); } finally { gate.Release(); }", "try { numbers.Add(1); }"),
        TokenBody.Silent("flag", "var got = false; try { await gate.WaitAsync(token); got = true; } finally { if (got) gate.Release(); }"),
        AsyncBody.Silent("cannot fail", "try { await gate.WaitAsync(Timeout.Infinite, default); } finally { gate.Release(); }"),
        TokenBody.Silent("before the try", "await gate.WaitAsync(token); try { Use(1); } finally { gate.Release(); }"),
        AsyncBody.Silent("signal", "await gate.WaitAsync(5); Use(1);"),
        VoidBody.Silent("signal that is drained and set", "gate.Wait(0); gate.Release();"),
    ];
}
