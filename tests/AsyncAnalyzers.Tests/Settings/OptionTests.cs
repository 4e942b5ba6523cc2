namespace AsyncAnalyzers.Tests.Settings;

public sealed class ConfigureAwaitOptionTests() : RuleTests("ASYNC401")
{
    private const string Save = "await store.SaveAsync();";
    private const string Worker = "class Worker { async Task RunAsync() { await Task.Delay(1); } }";

    internal override IEnumerable<Case> Cases =>
    [
        AsyncBody.Fixes("always in an executable", Save, "ConfigureAwait(false)").WithSettings("async_analyzers.configure_await = always"),
        AsyncBody.In(ProjectKind.WebLibrary).Reports("always in any letter case", Save).WithSettings("async_analyzers.configure_await =  ALWAYS "),
        LibraryBody.Reports("auto", Save).WithSettings("async_analyzers.configure_await = auto"),
        LibraryBody.Reports("default holds for a bad value", Save).WithSettings("async_analyzers.configure_await = sometimes"),
        LibraryBody.Silent("never", Save).WithSettings("async_analyzers.configure_await = never"),
        ComponentMembers.Silent("always spares a component", $"async Task RunAsync() {{ {Save} }}").WithSettings("async_analyzers.configure_await = always"),
        LibraryBody.Reports("by folder", Save).WithFile("Ui/Worker.cs", Worker).WithFile("Ui/.editorconfig", "[*.cs]\nasync_analyzers.configure_await = never\n"),
        LibraryBody.Silent("severity none", Save).WithSettings("dotnet_diagnostic.ASYNC401.severity = none"),
        Actors.Silent("context types split by a bar", "class Clerk : Game.Actor { async Task RunAsync() { await Task.Delay(1); } }").WithSettings("async_analyzers.context_types = Game.Other | Game.Actor"),
        Actors.Silent("context interface, split by a comma", "class Clerk : Game.IPinned { async Task RunAsync() { await Task.Delay(1); } }").WithSettings("async_analyzers.context_types = Game.Actor,game.ipinned"),
        Actors.Reports("type that is not listed", Worker).WithSettings("async_analyzers.context_types = Game.Actor"),
    ];

    private static Scaffold Actors => Types.In(ProjectKind.Library).Declaring("namespace Game { class Actor; interface IPinned; }");
}

public sealed class FixesObeyOptionsTests() : RuleTests("ASYNC303")
{
    internal override IEnumerable<Case> Cases =>
    [
        AsyncBody.Fixes("added await is configured", "stream.Flush();", "await stream.FlushAsync().ConfigureAwait(false);").WithSettings("async_analyzers.configure_await = always"),
        LibraryBody.Fixes("added await is not configured", "stream.Flush();", "await stream.FlushAsync();").WithSettings("async_analyzers.configure_await = never"),
        TokenBody.Fixes("excluded callee gets no token", "stream.Flush();", "await stream.FlushAsync();").WithSettings("async_analyzers.ASYNC101.excluded_methods = System.IO.Stream.FlushAsync"),
        AsyncBody.Silent("excluded method", "Thread.Sleep(1);").WithSettings("async_analyzers.ASYNC303.excluded_methods = System.Threading.Thread.Sleep"),
        AsyncBody.Reports("excluded for another rule", "Thread.Sleep(1);").WithSettings("async_analyzers.ASYNC101.excluded_methods = System.Threading.Thread.Sleep"),
    ];
}

public sealed class TokenOptionTests() : RuleTests("ASYNC101")
{
    private const string Send = "await store.SendAsync();";
    private const string ParametersOnly = "async_analyzers.token_sources = parameters";
    private const string Excluded = "async_analyzers.ASYNC101.excluded_methods = ";

    internal override IEnumerable<Case> Cases =>
    [
        TokenBody.Fixes("linked source still counts", $"using var linked = CancellationTokenSource.CreateLinkedTokenSource(token); {Send}", "SendAsync(linked.Token)").WithSettings(ParametersOnly),
        AsyncBody.Silent("local source left out", $"using var limit = new CancellationTokenSource(5); {Send}").WithSettings(ParametersOnly),
        BodyOf("async Task RunAsync(ParallelOptions options)").Silent("member left out", Send).WithSettings(ParametersOnly),
        Members.Silent("field left out", "CancellationToken _stop = new(false); Task RunAsync() => store.SendAsync();").WithSettings(ParametersOnly),
        Members.Reports("all", "CancellationToken _stop = new(false); Task RunAsync() => store.SendAsync();").WithSettings("async_analyzers.token_sources = All"),
        TokenBody.Reports("one method excluded", "await Task.Delay(1);\nawait Task.Run(stream.Close);").WithSettings(Excluded + "System.Threading.Tasks.Task.Delay"),
        TokenBody.Silent("whole types excluded", $"await Task.Delay(1); {Send}").WithSettings(Excluded + "system.threading.tasks.task.* , IStore.*"),
        TokenBody.Silent("method of a generic type", "await System.Threading.Channels.Channel.CreateUnbounded<int>().Reader.ReadAsync();").WithSettings(Excluded + "A.B|System.Threading.Channels.ChannelReader.ReadAsync"),
        TokenBody.Reports("prefix of a name excludes nothing", Send).WithSettings(Excluded + "IStore.Send"),
    ];
}

public sealed class ExcludedDelegateTakerTests() : RuleTests("ASYNC202")
{
    private const string Excluded = "async_analyzers.ASYNC202.excluded_methods = System.Threading.ThreadPool.QueueUserWorkItem";

    internal override IEnumerable<Case> Cases =>
    [
        VoidBody.Silent("excluded", "ThreadPool.QueueUserWorkItem(async state => await store.SaveAsync());").WithSettings(Excluded),
        VoidBody.Reports("not excluded", "Use(new Timer(async state => await store.SaveAsync()));").WithSettings(Excluded),
    ];
}

public sealed class ExcludedUnawaitedCallTests() : RuleTests("ASYNC501")
{
    private const string Excluded = "async_analyzers.ASYNC501.excluded_methods = IStore.SaveAsync";

    internal override IEnumerable<Case> Cases =>
    [
        VoidBody.Silent("excluded", "store.SaveAsync(); store?.SaveAsync(); store!.SaveAsync().ConfigureAwait(false);").WithSettings(Excluded),
        VoidBody.Reports("not excluded", "store.PutAsync(1);").WithSettings(Excluded),
    ];
}
