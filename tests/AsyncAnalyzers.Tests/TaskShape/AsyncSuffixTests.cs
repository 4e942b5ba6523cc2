namespace AsyncAnalyzers.Tests.TaskShape;

public sealed class AsyncSuffixTests() : RuleTests("ASYNC605")
{
    private const string Save = "Task Save() => store.SaveAsync(); // !\n";

    internal override IEnumerable<Case> Cases =>
    [
        Members.FixesExactly("method", "Task Save() => store.SaveAsync();", "Task SaveAsync() => store.SaveAsync();").Says("'SaveAsync'"),
        Members.Fixes("ValueTask", "ValueTask<int> Peek() => store.PeekAsync();", "ValueTask<int> PeekAsync()"),
        Members.Reviews("every kind of use", $"{Save}Func<Task> Group => Save; string Name => nameof(Save); Task? TryAsync(Subject? other) => other?.Save();", "=> SaveAsync;", "nameof(SaveAsync)", "other?.SaveAsync()"),
        Members.Fixes("strings and comments stay", $"{Save}// Save is slow.\nstring Name => \"Save\";", "\"Save\""),
        Members.Fixes("synchronous overload stays", $"{Save}void Save(int value) {{ }} void Run() => Save(1);", "void Save(int value)", "=> Save(1);"),
        Members.Fixes("two overloads", $"{Save}Task Save(int value) => Save(); // !", "Task SaveAsync(int value) => SaveAsync();"),
        Types.Fixes("first declaration only", "interface IJob { Task Run(); } // !\nclass Job : IJob { public Task Run() => Task.CompletedTask; }", "public Task RunAsync()"),
        Members.OffersNoFix("name is taken", $"{Save}Task SaveAsync() => Task.CompletedTask;"),
        Members.OffersNoFix("name is taken by a property", $"{Save}bool SaveAsync => true;"),
        Members.Reports("name is taken at a call", $"{Save}Task RunAsync(Func<Task> SaveAsync) => Save();").Never("SaveAsync) => SaveAsync();"),
        Types.OffersNoFix("name is taken in an implementation", "interface IJob { Task Run(); } // !\nclass Job : IJob { public Task Run() => RunAsync(); Task RunAsync() => Task.CompletedTask; }"),

        Members.Silent("has the suffix", "Task SaveAsync() => store.SaveAsync();"),
        Members.Silent("no task", "void Save() { } async void Fire() { await Task.Yield(); } Task Work => store.SaveAsync();"),
        Members.Silent("entry point", "static Task Main() => store.SaveAsync();"),
        Members.Silent("DisposeAsyncCore", "protected virtual ValueTask DisposeAsyncCore() => default;"),
        Members.Silent("event handler", "Task OnClosed(object sender, EventArgs e) => store.SaveAsync();"),
        Members.In(ProjectKind.Test).Silent("tests", "[Fact] public Task Saves() => store.SaveAsync(); [Theory, InlineData(1)] public Task Puts(int value) => store.PutAsync(value);"),
        ControllerMembers.Silent("action", "public Task Save() => store.SaveAsync();"),
        WebTypes.Silent("page handler", "public class IndexModel : PageModel { public Task OnGet() => Task.CompletedTask; }"),
        WebTypes.Silent("hub method", "public class Chat : Hub { public Task Send() => Task.CompletedTask; }"),
        WebTypes.Silent("middleware", "public class Timing(RequestDelegate next) { public Task Invoke(HttpContext http) => next(http); }"),

        Types.OffersNoFix("derived type has the new name", "class Step { public Task Save() => Task.CompletedTask; } // !\nclass Slow : Step { public Task SaveAsync() => Task.Delay(1); }"),
        WebTypes.Silent("hub client", "public interface IChatClient { Task Receive(string text); } public class Chat : Hub<IChatClient>;"),
        WebTypes.Silent("controller by attribute", "[Controller] public class Orders { public Task Get() => Task.CompletedTask; }"),
    ];
}
