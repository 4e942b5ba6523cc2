namespace AsyncAnalyzers.Facts;

/// <summary>Full names of the base library's types, for <see cref="Symbols.Is"/>. A name covers every generic arity.</summary>
internal static class Known
{
    public const string Task = "System.Threading.Tasks.Task";
    public const string ValueTask = "System.Threading.Tasks.ValueTask";
    public const string TaskFactory = "System.Threading.Tasks.TaskFactory";
    public const string TaskCompletionSource = "System.Threading.Tasks.TaskCompletionSource";
    public const string TaskCreationOptions = "System.Threading.Tasks.TaskCreationOptions";
    public const string TaskContinuationOptions = "System.Threading.Tasks.TaskContinuationOptions";
    public const string TaskStatus = "System.Threading.Tasks.TaskStatus";
    public const string ConfigureAwaitOptions = "System.Threading.Tasks.ConfigureAwaitOptions";
    public const string Parallel = "System.Threading.Tasks.Parallel";
    public const string AsyncEnumerableExtensions = "System.Threading.Tasks.TaskAsyncEnumerableExtensions";
    public const string ConfiguredTask = "System.Runtime.CompilerServices.ConfiguredTaskAwaitable";
    public const string ConfiguredValueTask = "System.Runtime.CompilerServices.ConfiguredValueTaskAwaitable";
    public const string ConfiguredEnumerable = "System.Runtime.CompilerServices.ConfiguredCancelableAsyncEnumerable";
    public const string EnumeratorCancellation = "System.Runtime.CompilerServices.EnumeratorCancellationAttribute";
    public const string Token = "System.Threading.CancellationToken";
    public const string TokenSource = "System.Threading.CancellationTokenSource";
    public const string TokenRegistration = "System.Threading.CancellationTokenRegistration";
    public const string Thread = "System.Threading.Thread";
    public const string AsyncEnumerable = "System.Collections.Generic.IAsyncEnumerable";
    public const string AsyncDisposable = "System.IAsyncDisposable";
    public const string Exception = "System.Exception";
    public const string CanceledException = "System.OperationCanceledException";
    public const string EventArgs = "System.EventArgs";
    public const string TimeSpan = "System.TimeSpan";
    public const string Enumerable = "System.Linq.Enumerable";
    public const string Queryable = "System.Linq.Queryable";
    public const string Query = "System.Linq.IQueryable";
    public const string Expression = "System.Linq.Expressions.Expression";
    public const string List = "System.Collections.Generic.List";
    public const string Stream = "System.IO.Stream";
    public const string TextReader = "System.IO.TextReader";
    public const string TextWriter = "System.IO.TextWriter";
    public const string TransactionScope = "System.Transactions.TransactionScope";
    public const string Trace = "System.Diagnostics.Trace";
}
