namespace AsyncAnalyzers.Tests.Cancellation;

public sealed class SwallowedCancellationTests() : RuleTests("ASYNC104")
{
    private const string Try = "try { await store.SendAsync(token); }";

    internal override IEnumerable<Case> Cases =>
    [
        TokenBody.FixesExactly(
            "named exception",
            $"{Try}\n        catch (Exception ex) // !\n        {{\n            Console.WriteLine(ex);\n        }}",
            $"{Try}\n        catch (Exception ex) when (ex is not OperationCanceledException || !token.IsCancellationRequested)\n        {{\n            Console.WriteLine(ex);\n        }}").On("catch"),
        TokenBody.Fixes("bare catch", $"{Try} catch {{ }}", "is not OperationCanceledException || !token.IsCancellationRequested)"),
        TokenBody.Fixes("unnamed exception, usual names taken", $"int ex = 0, e = 0, exception = 0; {Try} catch (Exception) {{ Console.WriteLine(ex + e + exception); }}", "!token.IsCancellationRequested"),
        TokenBody.In(ProjectKind.Legacy).Fixes("C# 7.3", $"{Try} catch (Exception ex) {{ Console.WriteLine(ex); }}", "!(ex is OperationCanceledException) || !token.IsCancellationRequested"),
        TokenBody.Fixes("ThrowIfCancellationRequested", "try { token.ThrowIfCancellationRequested(); } catch { }", "!token.IsCancellationRequested"),
        TokenBody.Fixes("configured call", "try { await store.SendAsync(token).ConfigureAwait(false); } catch { }", "when ("),
        TokenBody.Fixes("linked source tests the caller's token", "using var linked = CancellationTokenSource.CreateLinkedTokenSource(token); try { await store.SendAsync(linked.Token); } catch { }", "!token.IsCancellationRequested"),
        BodyOf("async Task RunAsync(ParallelOptions options)").Fixes("member of a parameter", "try { await store.SendAsync(options.CancellationToken); } catch { }", "!options.CancellationToken.IsCancellationRequested"),
        TokenBody.Fixes("after a clause for something else", $"{Try} catch (IOException) {{ }}\ncatch /* the rest */ {{ }}", "catch (IOException) { }"),
        TokenBody.Reviews("two in a row", $"{Try} catch {{ }} // !\n{Try} catch {{ }} // !", "when ("),

        TokenBody.Silent("rethrow", $"{Try} catch {{ Use(1); throw; }}"),
        TokenBody.Silent("throws another", $"{Try} catch (Exception ex) {{ throw new IOException(\"failed\", ex); }}"),
        TokenBody.Silent("tests the token", $"{Try} catch {{ if (token.IsCancellationRequested) return; Use(1); }}"),
        TokenBody.Silent("throws through the token", $"{Try} catch {{ token.ThrowIfCancellationRequested(); }}"),
        TokenBody.Silent("hands it to a task", $"var done = new TaskCompletionSource(); {Try} catch (Exception ex) {{ done.SetException(ex); }}"),
        TokenBody.Silent("follows a clause for cancellation", $"{Try} catch (OperationCanceledException) {{ }} catch {{ }}"),
        TokenBody.Silent("filtered", $"{Try} catch (Exception) when (flag) {{ }}"),
        TokenBody.Silent("narrow", $"{Try} catch (IOException) {{ }}"),
        TokenBody.Silent("call without the token", "try { await store.SaveAsync(); } catch { }"),
        TokenBody.Silent("call that is not awaited", "try { _ = store.SendAsync(token); } catch { }"),
        TokenBody.Silent("await belongs to a lambda", "try { Use(async () => await store.SendAsync(token)); } catch { }"),
        AsyncBody.Silent("own time limit", "using var limit = new CancellationTokenSource(5); try { await store.SendAsync(limit.Token); } catch { }"),
        BodyOf("async void Run(CancellationToken token)").Silent("async void", $"{Try} catch {{ }}"),

        TokenBody.Fixes("awaited through WhenAll", "try { await Task.WhenAll(store.SendAsync(token), store.SaveAsync()); } catch (Exception ex) { Console.WriteLine(ex); }", "when ("),
        TokenBody.Fixes("awaited through a local", "try { var work = store.SendAsync(token); await work; } catch (Exception ex) { Console.WriteLine(ex); }", "when ("),
        TokenBody.Silent("handled by an inner try", $"try {{ {Try} catch (OperationCanceledException) {{ }} }} catch (Exception ex) {{ Console.WriteLine(ex); }}"),
        TokenBody.Silent("exception kept for later", $"Exception? failure = null; {Try} catch (Exception ex) {{ failure = ex; }} Use(failure!);"),
        Members.Silent("throw through a helper", "[System.Diagnostics.CodeAnalysis.DoesNotReturn] static void Fail(Exception cause) => throw cause;\nasync Task RunAsync(CancellationToken token) { try { await store.SendAsync(token); } catch (Exception error) { Fail(error); } }"),
        TokenBody.Silent("token tested right after", "try { await store.SendAsync(token); } catch (Exception) { flag = true; } token.ThrowIfCancellationRequested();"),
    ];
}
