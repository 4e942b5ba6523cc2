namespace AsyncAnalyzers.Libraries;

/// <summary>Full names of the base library's types and namespaces. A name covers every generic arity.</summary>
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
    public const string TaskScheduler = "System.Threading.Tasks.TaskScheduler";
    public const string ThreadLocal = "System.Threading.ThreadLocal";
    public const string CallerMemberName = "System.Runtime.CompilerServices.CallerMemberNameAttribute";
    public const string Awaiter = "System.Runtime.CompilerServices.INotifyCompletion";
    public const string Trace = "System.Diagnostics.Trace";
    public const string AggregateException = "System.AggregateException";
    public const string SystemException = "System.SystemException";
    public const string Array = "System.Array";
    public const string Console = "System.Console";
    public const string Disposable = "System.IDisposable";
    public const string Object = "System.Object";
    public const string EventHandler = "System.EventHandler";
    public const string CancelEventArgs = "System.ComponentModel.CancelEventArgs";
    public const string Sequence = "System.Collections.IEnumerable";
    public const string AsyncLocal = "System.Threading.AsyncLocal";
    public const string ThreadStatic = "System.ThreadStaticAttribute";
    public const string TaskExtensions = "System.Threading.Tasks.TaskExtensions";
    public const string TransactionFlowOption = "System.Transactions.TransactionScopeAsyncFlowOption";
    public const string Unsafe = "System.Runtime.CompilerServices.Unsafe";
    public const string GeneratedCode = "System.CodeDom.Compiler.GeneratedCodeAttribute";
    public const string DoesNotReturn = "System.Diagnostics.CodeAnalysis.DoesNotReturnAttribute";
    public const string SuppressMessage = "System.Diagnostics.CodeAnalysis.SuppressMessageAttribute";

    public const string Collections = "System.Collections";
    public const string Linq = "System.Linq";
    public const string Threading = "System.Threading";
    public const string Tasks = "System.Threading.Tasks";
    public const string Diagnostics = "System.Diagnostics";
    public const string Compression = "System.IO.Compression";
    public const string CompilerServices = "System.Runtime.CompilerServices";
}
