namespace AsyncAnalyzers.Tests.Cancellation;

public sealed class SignalCancellationTests() : RuleTests("ASYNC109")
{
    internal override IEnumerable<Case> Cases =>
    [
        TokenBody.Fixes("throw", "if (token.IsCancellationRequested) { /* given up */ throw new OperationCanceledException(); }", "token.ThrowIfCancellationRequested();").Never("if ("),
        TokenBody.Fixes("throw with an else", "if (token.IsCancellationRequested) throw new OperationCanceledException(); else Use(1);", "new OperationCanceledException(token)"),
        TokenBody.Reviews("message", "if (token.IsCancellationRequested) throw new OperationCanceledException(\"late\");", "token.ThrowIfCancellationRequested();"),
        Members.Fixes("faulted task", "Task<int> Get(CancellationToken token) => token.IsCancellationRequested ? Task.FromException<int>(new OperationCanceledException()) : store.CountAsync();", "Task.FromCanceled<int>(token)"),
        Members.OffersNoFix("faulted task whose token may not have fired", "Task Get(CancellationToken token) => Task.FromException(new OperationCanceledException(token));"),
        Members.Fixes("source", "void End(TaskCompletionSource waiter, CancellationToken token) => waiter.TrySetException(new OperationCanceledException(token));", "waiter.TrySetCanceled(token)"),
        Members.Fixes("source without a token", "void End(TaskCompletionSource waiter) => waiter.SetException(new OperationCanceledException());", "waiter.SetCanceled()"),
        Members.Reviews("caller that tests for a fault", """
            Task Get() { var waiter = new TaskCompletionSource(); waiter.SetException(new OperationCanceledException()); return waiter.Task; } // !
            bool Failed() => Get().IsFaulted;
            """, "waiter.SetCanceled()"),
        TokenBody.Silent("has its token", "if (token.IsCancellationRequested) throw new OperationCanceledException(token);"),
        TokenBody.Silent("other work in the branch", "if (token.IsCancellationRequested) { Use(1); throw new OperationCanceledException(); }"),
        TokenBody.Silent("other reason", "if (token.IsCancellationRequested || flag) throw new OperationCanceledException();"),
        Members.In(ProjectKind.Legacy).Fixes("source on an old framework", "void End(TaskCompletionSource<int> waiter, CancellationToken token) => waiter.SetException(new OperationCanceledException(token));", "waiter.TrySetCanceled(token)"),
    ];
}
