namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>The base library's signals, queues and ambient state.</summary>
    public static readonly Library Synchronization = Add(new()
    {
        [Role.Semaphore] = ["System.Threading.SemaphoreSlim", "System.Threading.Semaphore"],
        [Role.SignalWait] =
        [
            Known.TaskCompletionSource + ".Task", "System.Threading.SemaphoreSlim.Wait", "System.Threading.SemaphoreSlim.WaitAsync",
            "System.Threading.WaitHandle.WaitOne", "System.Threading.WaitHandle.WaitAny", "System.Threading.WaitHandle.WaitAll",
            "System.Threading.ManualResetEventSlim.Wait", "System.Threading.CountdownEvent.Wait", "System.Threading.Barrier.SignalAndWait",
            "System.Threading.Monitor.Wait", "System.Threading.Thread.Join", "System.Threading.SpinWait.SpinUntil",
            "System.Threading.PeriodicTimer.WaitForNextTickAsync", "System.Threading.Channels.ChannelReader.ReadAsync",
            "System.Threading.Channels.ChannelReader.ReadAllAsync", "System.Threading.Channels.ChannelReader.WaitToReadAsync",
            "System.Threading.Channels.ChannelReader.Completion", "System.Threading.Channels.ChannelWriter.WriteAsync",
            "System.Threading.Channels.ChannelWriter.WaitToWriteAsync", "System.Threading.Tasks.Dataflow.IDataflowBlock.Completion",
            "System.Threading.Tasks.Dataflow.ActionBlock.Completion", "System.Threading.Tasks.Dataflow.DataflowBlock.ReceiveAsync",
            "System.Threading.Tasks.Dataflow.DataflowBlock.SendAsync", "System.Threading.Tasks.Dataflow.DataflowBlock.OutputAvailableAsync",
            "System.Collections.Concurrent.BlockingCollection.Take",
            "System.Collections.Concurrent.BlockingCollection.GetConsumingEnumerable",
            "System.IO.Pipelines.PipeReader.ReadAsync", "System.IO.Pipelines.PipeReader.ReadAtLeastAsync",
            "System.IO.Pipelines.PipeReader.CopyToAsync", "System.IO.Pipelines.PipeReader.AsStream",
            "System.IO.Pipelines.PipeWriter.FlushAsync",
            "System.IO.Pipelines.PipeWriter.WriteAsync", "System.IO.Pipelines.PipeWriter.AsStream",
            "System.IO.Pipes.NamedPipeServerStream.WaitForConnectionAsync", "System.Net.Sockets.TcpListener.AcceptTcpClientAsync",
            "System.Net.Sockets.TcpListener.AcceptSocketAsync", "System.Net.Sockets.Socket.AcceptAsync",
            "System.Net.Sockets.Socket.ReceiveAsync",
            "System.Net.Sockets.UdpClient.ReceiveAsync", "System.Net.WebSockets.WebSocket.ReceiveAsync",
            "System.Net.HttpListener.GetContextAsync", "System.Diagnostics.Process.WaitForExitAsync",
            "System.Diagnostics.Process.WaitForExit",
            "System.Console.ReadLine", "System.Console.ReadKey",
        ],
        [Role.SignalSource] =
        [
            Known.TaskCompletionSource, "System.Threading.SemaphoreSlim", "System.Threading.WaitHandle",
            "System.Threading.ManualResetEventSlim",
            "System.Threading.CountdownEvent", "System.Threading.Monitor", "System.Threading.Channels.ChannelWriter",
            "System.Collections.Concurrent.BlockingCollection", "System.IO.Pipelines.PipeWriter",
            "System.Threading.Tasks.Dataflow.ActionBlock",
        ],
        [Role.ThreadIdentity] = ["System.Threading.Thread.ManagedThreadId", "System.Environment.CurrentManagedThreadId",
            "System.Threading.Thread.CurrentThread"],
        [Role.AmbientState] =
        [
            Known.AsyncLocal + ".Value", "System.Globalization.CultureInfo.CurrentCulture",
            "System.Globalization.CultureInfo.CurrentUICulture",
            "System.Threading.Thread.CurrentCulture", "System.Threading.Thread.CurrentUICulture",
            "System.Threading.Thread.CurrentPrincipal",
            "System.Diagnostics.Activity.Current", "System.Transactions.Transaction.Current",
        ],
        [Role.AmbientScope] =
        [
            Known.TransactionScope, "System.Diagnostics.Activity.Start", "System.Diagnostics.ActivitySource.StartActivity",
            "System.Diagnostics.DiagnosticSource.StartActivity", "System.Threading.ExecutionContext.SuppressFlow",
            "System.Threading.SynchronizationContext.SetSynchronizationContext",
        ],
        [Role.ContextBound] =
        [
            "System.Threading.SynchronizationContext.Current", Known.TaskScheduler + ".Current",
            Known.TaskScheduler + ".FromCurrentSynchronizationContext",
        ],
        [Role.OwnContextSign] =
            ["SetSynchronizationContext", "ExclusiveScheduler", "FromCurrentSynchronizationContext", "QueueTask", "SendOrPostCallback"],
        [Role.Conduit] = ["System.IO.Pipelines.Pipe", "System.IO.Pipes.PipeStream"],
        [Role.PoolTimer] = ["System.Threading.Timer", "System.Timers.Timer.Elapsed", "System.TimeProvider.CreateTimer"],
        [Role.TimerMarshaller] = ["SynchronizingObject"],
    });
}
