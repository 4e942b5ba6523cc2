namespace AsyncAnalyzers.Tests.Cancellation;

/// <summary>ASYNC101: which tokens are at hand, and in which order.</summary>
public sealed class ForwardTokenSourceTests() : RuleTests("ASYNC101")
{
    private const string Send = "await store.SendAsync();";

    internal override IEnumerable<Case> Cases =>
    [
        AsyncBody.Silent("no token", Send),
        TokenBody.Fixes("linked source", $"using var linked = CancellationTokenSource.CreateLinkedTokenSource(token); {Send}", "SendAsync(linked.Token)").Says("linked.Token, token"),
        TokenBody.Fixes("second action", $"using var linked = CancellationTokenSource.CreateLinkedTokenSource(token); {Send}", "SendAsync(token)").ByAction(1),
        TokenBody.Fixes("copy of a linked token", $"using var linked = CancellationTokenSource.CreateLinkedTokenSource(token); var copy = linked.Token; {Send}").Never("SendAsync(token)"),
        TokenBody.Fixes("parameter before an unlinked source", $"using var own = new CancellationTokenSource(5); {Send}", "SendAsync(token)").Says("token, own.Token"),
        TokenBody.Fixes("innermost parameter", "await Parallel.ForEachAsync(numbers, token, async (n, inner) => await store.SendAsync());", "SendAsync(inner)").Says("inner, token"),
        TokenBody.Fixes("outer parameter where the inner is a discard", "await Parallel.ForEachAsync(numbers, token, async (n, _) => await store.SendAsync());", "SendAsync(token)"),
        BodyOf("async Task RunAsync(CancellationToken _)").Silent("parameter named _", Send),
        TokenBody.Fixes("lambda that is awaited", "await Task.WhenAll(numbers.Select(n => store.FetchAsync(n)));", "FetchAsync(n, token)"),
        TokenBody.Silent("token hidden by a lambda parameter", "await Task.WhenAll(numbers.Select(token => store.FetchAsync(token)));"),
        Members.Fixes("each call gets its own best token", """
            Task FirstAsync(CancellationToken first) => store.SendAsync(); // !
            Task SecondAsync(CancellationToken second) => store.SendAsync(); // !
            """, "SendAsync(first)", "SendAsync(second)"),

        AsyncBody.Fixes("local token", $"var local = new CancellationTokenSource().Token; {Send}", "SendAsync(local)"),
        AsyncBody.Fixes("source of a using statement", $"using (var limit = new CancellationTokenSource(5)) {{ {Send} }}", "SendAsync(limit.Token)"),
        AsyncBody.Silent("source that the function cancels", $"var done = new CancellationTokenSource(); {Send} done.Cancel();"),
        AsyncBody.Silent("source used only for Register", $"using var alarm = new CancellationTokenSource(5); alarm.Token.Register(() => Use(1)); {Send}"),
        TokenBody.Fixes("linked source that the function cancels", $"using var linked = CancellationTokenSource.CreateLinkedTokenSource(token); {Send} linked.Cancel();", "SendAsync(linked.Token)"),
        AsyncBody.Silent("declared later", $"{Send} using var limit = new CancellationTokenSource(5);"),
        AsyncBody.Silent("out of scope", $"{{ using var limit = new CancellationTokenSource(5); }} {Send}"),
        AsyncBody.Silent("not yet assigned", $"CancellationTokenSource limit; {Send} limit = new(5);"),
        AsyncBody.Silent("assigned on one path", $"CancellationTokenSource limit; if (flag) limit = new(5); {Send}"),
        AsyncBody.Silent("in its own initializer", "var limit = new CancellationTokenSource(await store.FetchAsync(1));"),
        AsyncBody.Silent("local function called before the assignment", "await StepAsync(); var limit = new CancellationTokenSource(); Task StepAsync() => store.SendAsync();"),
        AsyncBody.Silent("already disposed", $"var limit = new CancellationTokenSource(5); limit.Dispose(); {Send}"),
        AsyncBody.Silent("source that may be null", $"CancellationTokenSource? limit = flag ? new(5) : null; {Send}"),
        LegacyBody.Silent("source assigned null", $"CancellationTokenSource limit = null; if (flag) limit = new CancellationTokenSource(); {Send}"),
        BodyOf("void Run(out CancellationToken token)").Silent("out token not yet assigned", "gate.Wait(); token = default;"),
        BodyOf("void Run(in CancellationToken token)").Fixes("in parameter", "gate.Wait();", "gate.Wait(token)"),
        BodyOf("void Run(ref CancellationToken token)").Silent("ref parameter in a lambda", "numbers.ForEach(n => gate.Wait());"),
        TokenBody.Silent("static lambda", "await Task.WhenAll(numbers.Select(static n => store.FetchAsync(n)));"),

        Given("Job job").Fixes("member of a parameter", Send, "SendAsync(job.Stop)"),
        Given("").Fixes("member of a local", $"var job = new Job(); {Send}", "SendAsync(job.Stop)"),
        Given("Batch batch").Fixes("source that is a member", Send, "SendAsync(batch.Source.Token)"),
        Given("Job job, CancellationToken token").Fixes("parameter before a member", Send, "SendAsync(token)").Says("token, job.Stop"),
        Given("Wrapper wrapper").Silent("member of a member", Send),
        Given("Secret secret").Silent("private member", Send),
        Given("Job? job").Silent("holder that may be null", Send),
        Given("Job job").In(ProjectKind.Legacy).Silent("holder tested for null", $"if (job != null) Use(job); {Send}"),
        Given("Job job").Silent("the call's own receiver", "await job.StepAsync();"),
        Given("OperationCanceledException error").Silent("of an exception", Send),
        Given("CancellationTokenRegistration hook").Silent("of a registration", Send),
        Given("IHostApplicationLifetime host").In(ProjectKind.Web).Silent("of a host lifetime", Send),
        Given("HttpContext http").In(ProjectKind.Web).Fixes("RequestAborted", Send, "SendAsync(http.RequestAborted)"),
        Given("HttpRequest request").In(ProjectKind.Web).Fixes("through HttpContext", Send, "SendAsync(request.HttpContext.RequestAborted)"),

        Members.Fixes("field", "CancellationToken _stop = new(false); Task RunAsync() => store.SendAsync();", "SendAsync(_stop)"),
        Members.Fixes("field hidden by a local", "CancellationToken stop = new(false); Task RunAsync(int stop) => store.SendAsync();", "SendAsync(this.stop)"),
        Members.Silent("instance field in a static method", "CancellationToken _stop; static Task RunAsync() => store.SendAsync();"),
        Members.Silent("instance field in an initializer", "CancellationToken _stop; bool _entered = gate.Wait(5);"),
        Members.Silent("property without a getter", "CancellationToken Stop { set { } } Task RunAsync() => store.SendAsync();"),
        Members.Silent("source in a field", "CancellationTokenSource _source = new(); Task RunAsync() => store.SendAsync();"),
        Members.Fixes("source in a field that the function uses", $"CancellationTokenSource _source = new(); async Task RunAsync() {{ await Task.Delay(1, _source.Token); {Send} }}", "SendAsync(_source.Token)"),
        Types.Fixes("primary constructor parameter", "class Worker(IStore store, CancellationToken stop) { Task RunAsync() => store.SendAsync(); }", "SendAsync(stop)"),
        Types.Fixes("property of a base", "class Base { protected CancellationToken Stop { get; } } class Worker : Base { Task RunAsync(IStore store) => store.SendAsync(); }", "SendAsync(Stop)"),
        Types.Silent("private field of a base", "class Base { CancellationToken _stop; } class Worker : Base { Task RunAsync(IStore store) => store.SendAsync(); }"),
        Types.Silent("field of the outer type", "class Outer { CancellationToken _stop; class Inner { Task RunAsync(IStore store) => store.SendAsync(); } }"),
        Types.Silent("field of a struct in a lambda", "struct Worker { CancellationToken _stop; Task RunAsync(IStore store, int[] keys) => Task.WhenAll(keys.Select(key => store.FetchAsync(key))); }"),
        ControllerMembers.Fixes("controller", "[HttpGet] public Task Get(CancellationToken cancellationToken) => store.SendAsync();", "SendAsync(cancellationToken)")
            .Says("cancellationToken, HttpContext.RequestAborted"),
        WebTypes.Fixes("page model", "public class IndexModel(IStore store) : PageModel { public Task OnGetAsync() => store.SendAsync(); }", "SendAsync(HttpContext.RequestAborted)"),

        TokenBody.In(ProjectKind.Test).Fixes("parameter in a test project", Send, "SendAsync(token)"),
        VoidBody.In(ProjectKind.Test).Fixes("lambda's parameter in a test project", $"Func<CancellationToken, Task> work = async stop => {{ {Send} }};", "SendAsync(stop)"),
        AsyncBody.In(ProjectKind.Test).Fixes("linked source in a test project", $"using var limit = CancellationTokenSource.CreateLinkedTokenSource(new CancellationToken[0]); {Send}", "SendAsync(limit.Token)"),
        AsyncBody.In(ProjectKind.Test).Silent("local source in a test project", $"using var limit = new CancellationTokenSource(5); {Send}"),
        Given("Job job").In(ProjectKind.Test).Silent("member in a test project", Send),
        Members.In(ProjectKind.Test).Silent("field in a test project", "CancellationToken _stop = new(false); Task RunAsync() => store.SendAsync();"),
    ];

    private static Scaffold Given(string parameters) => BodyOf($"async Task RunAsync({parameters})").Declaring("""
        class Job { public CancellationToken Stop { get; set; } public Task StepAsync(CancellationToken stop = default) => Task.CompletedTask; }
        class Batch { public CancellationTokenSource Source { get; } = new CancellationTokenSource(); }
        class Wrapper { public Job Job { get; } = new Job(); }
        class Secret { CancellationToken Stop { get; set; } }
        """);
}
