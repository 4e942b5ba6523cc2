namespace AsyncAnalyzers.Tests.Unawaited;

public sealed class TaskUsedAsValueTests() : RuleTests("ASYNC504")
{
    internal override IEnumerable<Case> Cases =>
    [
        AsyncBody.Fixes("cast to an interface of its result", "Use(store.NameAsync() as IComparable);", "await store.NameAsync() as IComparable"),
        AsyncBody.Silent("nested task in a using", "using var watcher = Task.Factory.StartNew(store.SaveAsync);"),
        AsyncBody.FixesExactly("interpolated", "Use($\"{store.CountAsync():N0} rows\");", "Use($\"{await store.CountAsync():N0} rows\");"),
        AsyncBody.Fixes("concatenated twice", "Use(store.NameAsync() + \": \" + store.PeekAsync()); // ! 2", "await store.NameAsync() + \": \" + await store.PeekAsync()"),
        AsyncBody.Fixes("appended", "path += store.NameAsync();", "path += await store.NameAsync();"),
        AsyncBody.Fixes("serialized", "Use(System.Text.Json.JsonSerializer.Serialize(store.CountAsync()));", "Serialize(await store.CountAsync())"),
        AsyncBody.In(ProjectKind.ThirdParty).Fixes("serialized by Json.NET", "Use(Newtonsoft.Json.JsonConvert.SerializeObject(store.CountAsync()));", "(await store.CountAsync())"),
        BodyOf("async Task RunAsync(ILogger log)").In(ProjectKind.Web).Fixes("logged", "log.LogInformation(\"{Count} rows\", store.CountAsync());", ", await store.CountAsync())"),
        ControllerMembers.Fixes("Ok", "[HttpPost] public async Task<IActionResult> Count() => Ok(store.CountAsync());", "Ok(await store.CountAsync())"),
        ControllerMembers.Reports("Ok in a synchronous action", "[HttpPost] public IActionResult Count() => Ok(store.CountAsync());"),
        Endpoints.Fixes("Results.Json", "app.MapPost(\"/\", async (IStore store) => Results.Json(store.CountAsync()));", "Json(await store.CountAsync())"),
        AsyncBody.Fixes("resource of a using statement", "using (store.OpenAsync()) { Use(1); }", "using (await store.OpenAsync())"),
        AsyncBody.Fixes("resource of a using declaration", "using var file = store.OpenAsync();", "file = await store.OpenAsync();"),
        AsyncBody.Fixes("equal to null", "Use(null == store.NameAsync());", "null == await store.NameAsync()"),
        AsyncBody.Fixes("null pattern", "Use(store.NameAsync() is not null);", "await store.NameAsync() is not null"),
        AsyncBody.Reports("value type compared with null", "Use(store.CountAsync() != null);"),
        TaskBody.Fixes("function that returns a task", "Use($\"{store.CountAsync()}\"); return Task.CompletedTask;", "async Task RunAsync()"),
        AsyncBody.OffersNoFix("under a lock", "lock (sync) { Use($\"{store.CountAsync()}\"); }"),
        Members.OffersNoFix("property", "string Text => $\"{store.CountAsync()}\";"),

        AsyncBody.Silent("awaited", "Use($\"{await store.CountAsync()}\");"),
        AsyncBody.Silent("member of the task", "Use(\"state: \" + store.CountAsync().Status);"),
        AsyncBody.Silent("any object parameter", "Use(store.CountAsync());"),
        AsyncBody.Silent("task without a result", "Use($\"{store.SaveAsync()}\");"),
        BodyOf("void Run(Task<int> work)").Silent("variable compared with null", "Use(work == null);"),
        Members.Silent("declared nullable", "Task<string>? Peek() => flag ? store.NameAsync() : null; bool Busy => Peek() != null;"),
        AsyncBody.Silent("conditional call", "Use(store?.NameAsync() == null);"),
        Members.In(ProjectKind.Legacy).Silent("hands back a stored task", "Task<string> _work; Task<string> Current() => _work; bool Busy => Current() != null;"),
        BodyOf("void Run(List<Task<string>> all)").In(ProjectKind.Legacy).Silent("found in a collection", "Use(all.FirstOrDefault() == null);"),
        VoidBody.Silent("expression tree", "Use(numbers.AsQueryable().Where(n => store.NameAsync() != null));"),

        BodyOf("async Task RunAsync(Task<int>[] counts)").Fixes("element of an array", "Console.WriteLine(counts[0]);", "await counts[0]"),
        AsyncBody.OffersNoFix("ValueTask that is awaited elsewhere", "var peek = store.PeekAsync(); Console.WriteLine(peek); Use(await peek);"),
        AsyncBody.Silent("using statement over a plain result", "using (store.CountAsync()) { }"),
        AsyncBody.OffersNoFix("plain task as a resource", "using (store.SaveAsync()) { Use(1); }"),
        AsyncBody.Fixes("XML content", "Use(new System.Xml.Linq.XElement(\"count\", store.CountAsync()));", "await store.CountAsync()"),
        Members.Fixes("local that is only compared with null", "async Task<string> FindAsync() => await store.NameAsync();\nasync Task RunAsync() { var name = FindAsync(); if (name == null) return; }", "var name = await FindAsync();"),
    ];
}
