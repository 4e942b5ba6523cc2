namespace AsyncAnalyzers.Tests.Unawaited;

public sealed class AwaitBeforeScopeEndsTests() : RuleTests("ASYNC502")
{
    private const string Open = "using var file = File.Create(path);";
    private const string Try = "try { return store.SaveAsync(); }";

    internal override IEnumerable<Case> Cases =>
    [
        Members.OffersNoFix("method whose task generated code drops", "Task SaveAsync() { try { return store.SaveAsync(); } finally { Use(1); } }")
            .WithFile("Subject.Designer.cs", "partial class Subject { void Start() { SaveAsync(); } }"),
        Members.Reviews("method whose task a caller drops", "Subject() { SaveAsync(); }\nTask SaveAsync() { try { return store.SaveAsync(); } finally { Use(1); } }", "async Task SaveAsync()", "_ = SaveAsync();"),
        TaskBody.Fixes("using declaration", $"{Open} return file.FlushAsync();", "async Task RunAsync()", "await file.FlushAsync();"),
        BodyOf("Task<string> RunAsync()").Fixes("using statement", "using (var reader = File.OpenText(path)) { return reader.ReadToEndAsync(); }", "return await reader.ReadToEndAsync();"),
        BodyOf("ValueTask<int> RunAsync()").Fixes("ValueTask", $"{Open} return file.ReadAsync(new byte[1].AsMemory());", "return await file.ReadAsync("),
        TaskBody.Fixes("resource as an argument", $"{Open} return stream.CopyToAsync(file);", "await stream.CopyToAsync(file);"),
        TaskBody.Fixes("resource in a lambda", $"{Open} return Task.Run(() => Use(file));", "await Task.Run("),
        TaskBody.Fixes("through a token", "using var limit = new CancellationTokenSource(5); var token = limit.Token; return store.SendAsync(token);", "await store.SendAsync(token);"),
        TaskBody.Fixes("through a wrapper", $"{Open} var writer = new StreamWriter(file); return writer.FlushAsync();", "await writer.FlushAsync();"),
        TaskBody.Fixes("through a local task", $"{Open} var work = file.FlushAsync(); return work;", "await work;"),
        TaskBody.Fixes("ambient transaction", "using var scope = new System.Transactions.TransactionScope(System.Transactions.TransactionScopeAsyncFlowOption.Enabled); return store.SaveAsync();", "await store.SaveAsync();"),
        TaskBody.Fixes("finally", $"{Try} finally {{ gate.Release(); }}", "await store.SaveAsync();"),
        TaskBody.Fixes("catch that does something", $"{Try} catch (IOException ex) {{ Use(ex); throw; }}", "await store.SaveAsync();"),
        TaskBody.Fixes("early return still leaves", $"{Open}\nif (flag) return file.FlushAsync(); // !\nreturn stream.CopyToAsync(file); // !", "{ await file.FlushAsync(); return; }"),
        VoidBody.Fixes("lambda", $"Func<Task> work = () => {{ {Open} return file.FlushAsync(); }}; Use(work);", "async () =>"),
        TaskBody.In(ProjectKind.Standard).Fixes("library on C# 7.3", "using (var file = File.Create(path)) return file.FlushAsync();", "await file.FlushAsync().ConfigureAwait(false);"),
        TaskBody.OffersNoFix("under a lock", $"lock (sync) {{ {Open} return file.FlushAsync(); }}"),
        TaskBody.OffersNoFix("transaction without async flow", "using var scope = new System.Transactions.TransactionScope(); return store.SaveAsync();"),
        BodyOf("Task RunAsync(out int size)").OffersNoFix("out parameter", $"size = 0; {Open} return file.FlushAsync();"),

        TaskBody.Silent("resource not used", $"{Open} return store.SaveAsync();"),
        TaskBody.Silent("returned before the declaration", $"if (flag) return store.SaveAsync(); {Open} return Task.CompletedTask;"),
        TaskBody.Silent("made complete", $"{Open} return Task.FromResult(file.Length);"),
        TaskBody.Silent("tested complete", $"{Open} var work = file.FlushAsync(); if (work.IsCompleted) return work; throw new IOException();"),
        AsyncBody.Silent("awaited", $"{Open} await file.FlushAsync();"),
        TaskBody.Silent("catch that rethrows", $"{Try} catch (IOException) {{ throw; }}"),
        TaskBody.Silent("catch that returns the failure", $"{Try} catch (OperationCanceledException ex) {{ return Task.FromCanceled(ex.CancellationToken); }} catch (Exception ex) {{ return Task.FromException(ex); }}"),
        TaskBody.Silent("finally restores the context", $"var old = SynchronizationContext.Current; {Try} finally {{ SynchronizationContext.SetSynchronizationContext(old); }}"),
        TaskBody.Silent("finally restores the culture", $"var old = Thread.CurrentThread.CurrentCulture; {Try} finally {{ Thread.CurrentThread.CurrentCulture = old; }}"),

        TaskBody.Fixes("resource in a local function", $"{Open} return Write(); async Task Write() {{ await Task.Yield(); file.WriteByte(1); }}", "await Write()"),
        TaskBody.Fixes("resource in tasks added to a list", $"{Open} var all = new List<Task>(); all.Add(file.FlushAsync()); return Task.WhenAll(all);", "await Task.WhenAll(all)"),
        TaskBody.Fixes("token stored in options", "using var limit = new CancellationTokenSource(5); var options = new ParallelOptions(); options.CancellationToken = limit.Token; return Parallel.ForEachAsync(numbers, options, (n, stop) => default);", "await Parallel"),
        TaskBody.Fixes("plain data that a lambda reads later", $"{Open} return Task.Run(() => Use(file.Length));", "await Task.Run("),
        TaskBody.Silent("object that a call has read", "using var reader = File.OpenText(path); var document = System.Xml.Linq.XDocument.Load(reader); return document.SaveAsync(stream, default, default);"),
        BodyOf("Task RunAsync(TaskCompletionSource done)").Silent("source's task under a finally", "gate.Wait(); try { return done.Task; } finally { gate.Release(); }"),
        TaskBody.Fixes("span around the work", "using var span = new System.Diagnostics.Activity(\"save\").Start(); return store.SaveAsync();", "await store.SaveAsync();"),
        TaskBody.Reports("alias", "var file = File.OpenRead(path); using (file) { return file.FlushAsync(); }"),
        TaskBody.OffersNoFix("disposed by hand", "var file = File.OpenRead(path); var copy = file.CopyToAsync(stream); file.Dispose();\nreturn copy;"),
        AsyncBody.Reports("gathered past the using", "var copies = new List<Task>(); using (var file = File.OpenRead(path)) { copies.Add(file.CopyToAsync(stream)); } // !\nawait Task.WhenAll(copies);"),
        AsyncBody.Silent("gathered inside the using", "var copies = new List<Task>(); using (var file = File.OpenRead(path)) { copies.Add(file.CopyToAsync(stream)); await Task.WhenAll(copies); }"),
        Members.Suggests("helper with the same catch", "async Task SlowAsync() { try { await store.SaveAsync(); } catch (IOException) { } }\nTask RunAsync() { try { stream.WriteByte(1); return SlowAsync(); } catch (IOException) { return Task.CompletedTask; } } // !"),
        Members.Silent("lock that belongs to the thread", "sealed class Hold : IDisposable { public void Dispose() => Monitor.Exit(sync); } IDisposable TakeLock() { Monitor.Enter(sync); return new Hold(); }\nTask RunAsync() { using (TakeLock()) return store.SaveAsync(); }"),
    ];
}
