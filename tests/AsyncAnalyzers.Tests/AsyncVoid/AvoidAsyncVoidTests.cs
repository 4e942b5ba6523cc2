namespace AsyncAnalyzers.Tests.AsyncVoid;

public sealed class AvoidAsyncVoidTests() : RuleTests("ASYNC201")
{
    private const string Body = "{ await store.SaveAsync(); }";
    private const string Save = $"async void Save() {Body} // !\n";

    internal override IEnumerable<Case> Cases =>
    [
        Members.FixesExactly("method", $"public async /* for now */ void Save() {Body}", $"public async /* for now */ Task Save() {Body}").On("Save").Says("'Save'"),
        VoidBody.Fixes("local function", $"Save(); async void Save() {Body}", "async Task Save()", "await Save();"),
        Members.Fixes("named like a handler", $"async void OnClick(object sender) {Body}", "async Task OnClick"),
        Members.Fixes("async caller awaits", $"{Save}async Task RunAsync() {{ await Task.Yield(); Save(); }}", "await Save();"),
        Members.Fixes("task-returning caller awaits", $"{Save}Task<int> RunAsync() {{ Save(); return Task.FromResult(1); }}", "async Task<int> RunAsync()", "await Save();"),
        Members.Reviews("handler awaits", $"{Save}void OnChanged(object sender, EventArgs e) {{ Save(); }}", "async void OnChanged", "await Save();"),
        Members.Fixes("synchronous caller awaits all the way", $"{Save}void Run() {{ Save(); }}", "async Task Run() { await Save(); }"),
        Members.Reviews("caller below a constructor discards", $"{Save}void Run() {{ Save(); }} Subject() {{ Run(); }}", "void Run() { _ = Save(); }").Titled("discard"),
        Members.Reviews("expression-bodied caller discards", $"{Save}Subject() => Save();", "=> _ = Save();"),
        Members.Reviews("void lambda discards", $"{Save}void Run() => numbers.ForEach(n => Save());", "n => _ = Save()"),
        Members.Reviews("caller under a lock discards", $"{Save}async Task RunAsync() {{ await Task.Yield(); lock (sync) {{ Save(); }} }}", "_ = Save();"),
        Members.Fixes("conditional call keeps its null test", $"{Save}async Task RunAsync(Subject? other) {{ await Task.Yield(); other?.Save(); }}").Never("await other?.Save();", "other!"),
        Members.Reports("caller where _ is a variable", $"{Save}void Run() => numbers.ForEach(_ => Save());"),
        Members.In(ProjectKind.Library).Fixes("added await is configured", "async void Save() { await store.SaveAsync().ConfigureAwait(false); } // !\nTask RunAsync() { Save(); return Task.CompletedTask; }", "await Save().ConfigureAwait(false);"),
        Members.Fixes("one calls the other", $"{Save}async void SaveTwice() {{ await Task.Yield(); Save(); Save(); }} // !", "async Task SaveTwice()", "await Save(); await Save();"),
        WholeFile.In(ProjectKind.Legacy).Fixes("adds the using", "class Log { async void Flush(System.IO.Stream file) { await file.FlushAsync().ConfigureAwait(false); } }", "using System.Threading.Tasks;", "async Task Flush"),
        Types.Fixes("Task means something else", "namespace Todo { class Task; class Board { async void Save(IStore store) { await store.SaveAsync(); } } }", "Tasks.Task Save"),
        ComponentMembers.Fixes("Blazor handler", $"async void OnClick(MouseEventArgs e) {Body}", "async Task OnClick"),
        WebTypes.Fixes("page handler", $"public class IndexModel(IStore store) : PageModel {{ public async void OnPost() {Body} }}", "async Task OnPost"),
        Members.In(ProjectKind.Test).Fixes("test method", $"[Fact] public async void Saves() {Body}", "async Task Saves"),

        Members.Silent("returns a task", $"async Task SaveAsync() {Body}"),
        Members.Silent("handler shape", $"async void Saved(object? sender, FileSystemEventArgs e) {Body}"),
        Members.Declaring("class TickEventArgs;").Silent("type only named EventArgs", $"async void Ticked(Timer sender, TickEventArgs e) {Body}"),
        Members.Declaring("class Tick : EventArgs;").Silent("type only derived from EventArgs", $"async void Ticked(object sender, Tick e) {Body}"),
        Members.Silent("subscribed", $"event Action<int>? Counted; void Attach() => Counted += Note; async void Note(int count) {Body}"),
        Members.Silent("subscribed in another part", $"async void Note(int count) {Body}").WithFile("Part.cs", "partial class Subject { event Action<int>? Counted; void Attach() => Counted += Note; }"),
        Members.Silent("used as a void delegate", $"async void Note(int count) {Body} void Run() => numbers.ForEach(Note);"),
        Types.Silent("subscribed through its type's name", "static class Notes { public static async void Take() { await Task.Yield(); } } class Desk { event Action? Opened; void Attach() => Opened += Notes.Take; }"),
        Types.Silent("subscribed through a property named like another type", "static class Notes { public static void Take() { } } class Pad { public async void Take() { await Task.Yield(); } } class Desk { Pad Notes { get; } = new(); event Action? Opened; void Attach() => Opened += Notes.Take; }"),
        Types.Warns("another type's namesake is subscribed", "static class Notes { public static void Take() { } } class Desk { event Action? Opened; void Attach() => Opened += Notes.Take; async void Take() { await Task.Yield(); } }"),
        Types.Silent("override from outside", "class Log : StringWriter { public override async void Flush() { await Task.Yield(); } }"),
        Types.Silent("interface from outside", "class Meter : IProgress<int> { async void IProgress<int>.Report(int value) { await Task.Yield(); } }"),
        Types.Silent("own override of one from outside", "class Base : StringWriter { public override void Flush() { } } class Log : Base { public override async void Flush() { await Task.Yield(); } }"),
        Members.Silent("imposed by generated code", $"async partial void OnSaved() {Body}").WithFile("Subject.g.cs", "partial class Subject { partial void OnSaved(); }"),
        Members.Silent("lambda", $"Action Work => async () => {Body};"),
        Members.Suggests("sink with a catch-all", "static async void Forget(Task work) { try { await work; } catch (Exception error) { Use(error); } }"),
        Members.Warns("sink that guards nothing", "static async void Forget(Task work) { await work; }"),
        ComponentMembers.Fixes("hook that has an asynchronous form", "protected override async void OnInitialized() { await store.SaveAsync(); }", "async Task OnInitializedAsync()"),
        ControllerMembers.Warns("filter hook", "class Audit : Microsoft.AspNetCore.Mvc.Filters.ActionFilterAttribute { public override async void OnActionExecuting(Microsoft.AspNetCore.Mvc.Filters.ActionExecutingContext context) { await Task.Delay(1); } }"),
        Types.In(ProjectKind.Test).Fixes("test method is no public API", "public class Checks { [Fact] public async void Saves() { await Task.Delay(1); } }", "async Task Saves()").WithSettings("async_analyzers.fix_public_api = false"),
        Members.Suggests("guarded work that a constructor starts", "Subject() { Load(); }\nasync void Load() { try { await store.SaveAsync(); } catch (Exception) { } }"),
        Members.Suggests("endless loop that a constructor starts", "Subject() { Watch(); }\nasync void Watch() { while (true) await store.SaveAsync(); }"),
        Members.Warns("unguarded work that a constructor starts", "Subject() { Load(); }\nasync void Load() { await store.SaveAsync(); }"),
        Types.Suggests("guarded behind a void contract", "interface IListener { void Hear(byte[] message); }\nclass Listener(IStore store) : IListener { public async void Hear(byte[] message) { try { await store.SaveAsync(); } catch (Exception) { } } }"),
        Types.Silent("interface that does not bind", "class Module : IMissing { public async void Run() { await Task.Delay(1); } }").Unbound(),
    ];
}
