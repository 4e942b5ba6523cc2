using static AsyncAnalyzers.Tests.ConfigureAwait.ContextOwners;

namespace AsyncAnalyzers.Tests.ConfigureAwait;

public sealed class UseConfigureAwaitTests() : RuleTests("ASYNC401")
{
    private const string Save = "await store.SaveAsync();";
    private const string Configured = "await store.SaveAsync().ConfigureAwait(false);";

    internal override IEnumerable<Case> Cases =>
    [
        LibraryBody.FixesExactly("await", $"{Save} /* done */", $"{Configured} /* done */"),
        LibraryBody.Fixes("ValueTask", "Use(await store.PeekAsync());", "PeekAsync().ConfigureAwait(false)"),
        LibraryBody.Fixes("nested", "await store.PutAsync(await store.CountAsync()); // ! 2", "await store.PutAsync(await store.CountAsync().ConfigureAwait(false)).ConfigureAwait(false);"),
        LibraryBody.Fixes("await of an await", "await await Task.WhenAny(store.SaveAsync(), store.SaveAsync()); // ! 2", ").ConfigureAwait(false)).ConfigureAwait(false);"),
        LibraryBody.Fixes("cast", "await (Task)sync;", "await ((Task)sync).ConfigureAwait(false);"),
        LibraryBody.Fixes("null-forgiving", "await store?.SaveAsync()!;", "ConfigureAwait(false)"),
        LibraryBody.Fixes("lambda", $"Use(async () => {{ {Save} }});", Configured),
        BodyOf("async Task RunAsync<T>(T work) where T : Task").In(ProjectKind.Library).Fixes("type parameter", "await work;", "work.ConfigureAwait(false)"),
        LegacyBody.Fixes(".NET Framework", Save, Configured),
        AsyncBody.In(ProjectKind.Standard).Fixes(".NET Standard", Save, Configured),
        AsyncBody.In(ProjectKind.Components).Fixes("service in a component library", Save, Configured),
        LibraryBody.Fixes("await foreach", "await foreach (var item in store.ListAsync()) Use(item);", "ListAsync().ConfigureAwait(false))"),
        LibraryBody.Fixes("await foreach with a token", "await foreach (var item in store.ListAsync().WithCancellation(default)) Use(item);", ".ConfigureAwait(false)"),
        WholeFile.In(ProjectKind.Library with { Usings = ["System.Collections.Generic"] })
            .Fixes("adds the using", "class Sum { async System.Threading.Tasks.Task RunAsync(IAsyncEnumerable<int> items) { await foreach (var item in items) { } } }", "items.ConfigureAwait(false)"),
        LibraryBody.Fixes("await using an expression", "await using (stream) { Use(1); }", "await using (stream.ConfigureAwait(false))"),
        LibraryBody.Fixes("declaration keeps its type", "await using var file = File.Create(path); Use(file.Name);", "file.ConfigureAwait(false)").Says("dispos").Never("var _ ="),
        LibraryBody.Fixes("statement keeps its type", "await using (var file = File.Create(path)) { Use(file.Name); } Use(1);", "file.ConfigureAwait(false)"),
        LibraryBody.Fixes("await in the resource", "await using var file = await store.OpenAsync(); Use(file.Length); // ! 2", "OpenAsync().ConfigureAwait(false)", "file.ConfigureAwait(false)"),
        LibraryBody.Fixes("two declarations", "await using var a = File.Create(path); // !\nawait using var b = File.Create(path); // !\nUse(a.Name + b.Name);", "a.ConfigureAwait(false)", "b.ConfigureAwait(false)"),
        LibraryBody.Fixes("stacked statements", "await using (var a = File.Create(path)) // !\nawait using (var b = new StreamWriter(a)) // !\n{ Use(b.NewLine); }", "a.ConfigureAwait(false)", "b.ConfigureAwait(false)"),
        LibraryBody.Fixes("statement as the body of an if", "if (flag) await using (var file = File.Create(path)) Use(file.Name); else Use(1);", "file.ConfigureAwait(false)"),
        LibraryBody.Fixes("one name in two statements", "await using (var file = File.Create(path)) { Use(file.Name); } // !\nawait using (var file = File.OpenRead(path)) { Use(file.Name); } // !", "file.ConfigureAwait(false)"),
        LibraryBody.OffersNoFix("resource that may be null", "await using var file = flag ? File.Create(path) : null;"),
        LibraryBody.Declaring("struct Lease : IAsyncDisposable { int _uses; public void Touch() => _uses++; public ValueTask DisposeAsync() => default; }")
            .OffersNoFix("mutable struct", "await using var lease = new Lease(); lease.Touch();"),

        LibraryBody.Silent("any argument", $"{Configured} await store.SaveAsync().ConfigureAwait(true); await store.SaveAsync().ConfigureAwait(flag); await store.SaveAsync().ConfigureAwait(ConfigureAwaitOptions.None);"),
        LibraryBody.Silent("through a variable", "var work = store.SaveAsync().ConfigureAwait(false); await work;"),
        LibraryBody.Silent("sequence through a variable", "var items = store.ListAsync().ConfigureAwait(false); await foreach (var item in items) Use(item);"),
        LibraryBody.Silent("configured before the token", "await foreach (var item in store.ListAsync().ConfigureAwait(false).WithCancellation(default)) Use(item);"),
        LibraryBody.Silent("configured disposal", "await using var disposal = stream.ConfigureAwait(false);"),
        LibraryBody.Silent("Task.Yield", "await Task.Yield();"),
        LibraryBody.Silent("dynamic", "await (dynamic)sync;"),
        LibraryBody.Declaring("class Lease { public ValueTask DisposeAsync() => default; }").Silent("pattern-only disposable", "await using var lease = new Lease();"),
        LibraryBody.Silent("does not bind", "await MissingAsync();").Unbound(),
        AsyncBody.Silent("executable", Save),
        AsyncBody.In(ProjectKind.Test).Silent("test project", Save),
        AsyncBody.In(ProjectKind.WebLibrary).Silent("references HttpContext", Save),
        .. Schedulers.Concat(Others).Select(owner => owner.Body.Silent(owner.Name, Save)),
        Component.Silent("local function of a component", $"await StepAsync(); async Task StepAsync() {{ {Save} }}"),

        Presenter.Silent("control used afterwards", $"{Save} text.Text = path;"),
        Presenter.Silent("control takes the result", "label.Text = await store.NameAsync();"),
        Presenter.Silent("control used on one branch", $"{Save} if (flag) label.Hide();"),
        Presenter.Silent("control used in the next round", $"while (flag) {{ label.Hide(); {Save} }}"),
        Presenter.Silent("control used in finally", $"try {{ {Save} return; }} finally {{ label.Hide(); }}"),
        Presenter.Silent("control used in catch", $"try {{ {Save} }} catch (IOException) {{ label.Hide(); }}"),
        Presenter.Fixes("control used only before", $"label.Hide(); {Save}", Configured),
        Presenter.Fixes("control used on another path", $"if (flag) {{ {Save} return; }} label.Hide();", Configured),

        Presenter.Silent("event of a control, afterwards", "await store.SaveAsync(); label.Click += (sender, e) => Use(e);"),
        LibraryBody.Warns("plain class library", "await store.SaveAsync();"),
        LibraryBody.Suggests("library that is never packed", "await store.SaveAsync();").BuiltWith("_AsyncAnalyzersUnpackable"),
        LibraryBody.Suggests("library with view models", "await store.SaveAsync();").WithFile("Orders.cs", "class OrdersViewModel;"),
        LibraryBody.Warns("app layer where the option is set", "await store.SaveAsync();").BuiltWith("_AsyncAnalyzersUnpackable").WithSettings("async_analyzers.configure_await = always"),
        VoidBody.In(ProjectKind.Library).Silent("on a pool thread", "_ = Task.Run(async () => { await store.SaveAsync(); });"),
        LibraryBody.Declaring("class Ticket { public System.Runtime.CompilerServices.TaskAwaiter GetAwaiter() => default; public System.Runtime.CompilerServices.ConfiguredTaskAwaitable ConfigureAwait(bool resume) => default; }").Fixes("awaitable of one's own", "await new Ticket();", "await new Ticket().ConfigureAwait(false);"),
        Members.In(ProjectKind.Library).Declaring("namespace System.Web.Http { public class ApiController; }").Silent("classic ASP.NET", "class Orders : System.Web.Http.ApiController { async Task GetAsync() { await store.SaveAsync(); } }"),
    ];
}
