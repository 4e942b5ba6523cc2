namespace AsyncAnalyzers.EndToEnd;

/// <summary>
/// A folder, whose first part is its project; its settings; and the members of its class <c>Code</c>, with the reports marked.
/// </summary>
internal sealed record OptionCase(string Folder, string Settings, string Members);

internal static class OptionCases
{
    public static readonly OptionCase[] All =
    [
        new("Library/Unset", "", """
            public CancellationToken Stopping { get; }
            public Task FromPropertyAsync() => Task.Delay(1); // ASYNC101
            public async Task ResumeAsync(Task work) => await work; // ASYNC401
            """),
        new("Library/SeverityNone", "dotnet_diagnostic.ASYNC101.severity = none", """
            public Task PauseAsync(CancellationToken token) => Task.Delay(1);
            public async Task ResumeAsync(Task work) => await work; // ASYNC401
            """),
        new("Library/Never", "async_analyzers.configure_await = Never", """
            public Task PauseAsync(CancellationToken token) => Task.Delay(1); // ASYNC101
            public async Task ResumeAsync(Task work) => await work;
            """),
        new("Library/Never/AutoAgain", "async_analyzers.configure_await = auto", """
            public async Task ResumeAsync(Task work) => await work; // ASYNC401
            """),
        new("App/Auto", "async_analyzers.configure_await = auto", """
            public Task PauseAsync(CancellationToken token) => Task.Delay(1); // ASYNC101
            public async Task ResumeAsync(Task work) => await work;
            """),
        new("App/Always", "async_analyzers.configure_await = ALWAYS", """
            public async Task ResumeAsync(Task work) => await work; // ASYNC401
            public class ViewModel : System.ComponentModel.INotifyPropertyChanged
            {
                public event System.ComponentModel.PropertyChangedEventHandler? PropertyChanged { add { } remove { } }
                public async Task ResumeAsync(Task work) => await work;
            }
            """),
        new("Library/Parameters", "async_analyzers.token_sources = parameters", """
            public CancellationToken Stopping { get; }
            public Task FromPropertyAsync() => Task.Delay(1);
            public static Task FromMemberAsync(ParallelOptions options) => Task.Delay(1);
            public static Task FromParameterAsync(CancellationToken token) => Task.Delay(1); // ASYNC101
            """),
        new("Library/AllSources", "async_analyzers.token_sources = All", """
            public CancellationToken Stopping { get; }
            public Task FromPropertyAsync() => Task.Delay(1); // ASYNC101
            public static Task FromMemberAsync(ParallelOptions options) => Task.Delay(1); // ASYNC101
            """),
        new("Library/Contexts", "async_analyzers.context_types = System.Exception | System.Attribute, System.IO.StringWriter", """
            public class First : Exception { public async Task ResumeAsync(Task work) => await work; }
            public class Second : Attribute { public async Task ResumeAsync(Task work) => await work; }
            public class Third : StringWriter { public async Task ResumeAsync(Task work) => await work; }
            public class Unlisted : EventArgs { public async Task ResumeAsync(Task work) => await work; } // ASYNC401
            """),
        new("Library/Excluded101", "async_analyzers.ASYNC101.excluded_methods = System.Threading.Tasks.Task.Delay | System.IO.File.*", """
            public Task ByNameAsync(CancellationToken token) => Task.Delay(1);
            public Task ByTypeAsync(CancellationToken token) => File.WriteAllTextAsync("file", "text");
            public Task UnlistedAsync(Stream stream, CancellationToken token) => stream.FlushAsync(); // ASYNC101
            public void OtherRule() { Task.Delay(1); } // ASYNC501
            """),
        new("Library/Excluded202", "async_analyzers.ASYNC202.excluded_methods = Library.Excluded202.Code.Post", """
            public void Post(Action action) => action();
            public void Send(Action action) => action();
            public void Listed() => Post(async () => await Task.Yield());
            public void Unlisted() => Send(async () => await Task.Yield()); // ASYNC202
            """),
        new("Library/Excluded303", "async_analyzers.ASYNC303.excluded_methods = System.IO.File.ReadAllText, System.Threading.Thread.*", """
            public async Task ReadAsync()
            {
                await Task.Yield();
                Thread.Sleep(1);
                File.ReadAllText("file");
                File.ReadAllLines("file"); // ASYNC303
            }
            """),
        new("Library/Excluded501", "async_analyzers.ASYNC501.excluded_methods = system.io.stream.flushasync", """
            public void Listed(Stream stream) { stream.FlushAsync(); }
            public void Unlisted(Stream stream) { stream.CopyToAsync(Stream.Null); } // ASYNC501
            """),
        new("Library/PeerPragmas", "", """
            #pragma warning disable CA2016, VSTHRD111
            public Task SparedAsync(CancellationToken token) => Task.Delay(1);
            public async Task AlsoSparedAsync(Task work) => await work;
            public int OtherRule(Task<int> work) => work.Result; // ASYNC302
            #pragma warning restore CA2016, VSTHRD111
            public Task RestoredAsync(CancellationToken token) => Task.Delay(1); // ASYNC101
            """),
        new("Library/PeerAttributes", "", """
            [System.Diagnostics.CodeAnalysis.SuppressMessage("Usage", "VSTHRD100:A title")]
            public async void Spared() => await Task.Yield();
            [System.Diagnostics.CodeAnalysis.SuppressMessage("Usage", "MA0040")]
            public async void OtherRule() => await Task.Yield(); // ASYNC201
            [System.Diagnostics.CodeAnalysis.SuppressMessage("Usage", "MA0040")]
            public class WholeType { public Task SparedAsync(CancellationToken token) => Task.Delay(1); }
            """),
        new("Library/OwnSuppressions", "", """
            #pragma warning disable ASYNC101
            public Task SparedAsync(CancellationToken token) => Task.Delay(1);
            #pragma warning restore ASYNC101
            [System.Diagnostics.CodeAnalysis.SuppressMessage("Cancellation", "ASYNC101")]
            public Task AlsoSparedAsync(CancellationToken token) => Task.Delay(1);
            public Task ReportedAsync(CancellationToken token) => Task.Delay(1); // ASYNC101
            """),
        new("Misspelt/DefaultsHold", """
            async_analyzers.configure_await = sometimes
            async_analyzers.token_sources = fields
            async_analyzers.fix_public_api = maybe
            """, """
            public CancellationToken Stopping { get; }
            public Task FromPropertyAsync() => Task.Delay(1); // ASYNC101
            public async Task ResumeAsync(Task work) => await work; // ASYNC401
            """),
    ];
}
