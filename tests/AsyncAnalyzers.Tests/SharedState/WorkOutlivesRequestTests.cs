namespace AsyncAnalyzers.Tests.SharedState;

public sealed class WorkOutlivesRequestTests() : RuleTests("ASYNC705")
{
    internal override IEnumerable<Case> Cases =>
    [
        ControllerMembers.Reviews("pool work", "public IActionResult Post() { _ = Task.Run(() => store.PutAsync(Request.Query.Count)); return Ok(); }", "async Task<IActionResult> Post()", "await Task.Run(").On("Request"),
        ControllerMembers.Reviews("uploaded file", "public async Task Post(IFormFile file) { file.CopyToAsync(Stream.Null); await store.SaveAsync(); }", "await file.CopyToAsync("),
        ControllerMembers.Reviews("own method that reads it late", "public async Task Post() { _ = AuditAsync(); await Task.Yield(); } async Task AuditAsync() { await store.SaveAsync(); await store.PutAsync(User.Claims.Count()); }", "await AuditAsync();"),
        Endpoints.Reviews("injected context", "app.MapPost(\"/\", (Microsoft.EntityFrameworkCore.DbContext db) => { _ = db.SaveChangesAsync(); return 1; });", "async (Microsoft", "await db.SaveChangesAsync()"),
        WebTypes.OffersNoFix("queued by a middleware", "class Audit { public Task InvokeAsync(HttpContext context) { ThreadPool.QueueUserWorkItem(_ => Console.Write(context.Request.Path)); return Task.CompletedTask; } }"),
        ControllerMembers.Silent("read first", "public void Post() { var count = Request.Query.Count; _ = Task.Run(() => store.PutAsync(count)); _ = store.PutAsync(Request.Query.Count); }"),
        ControllerMembers.Silent("own method that reads it at once", "public void Post() { _ = AuditAsync(); } async Task AuditAsync() { var count = Request.Query.Count; await store.PutAsync(count); }"),
        ControllerMembers.Silent("awaited", "public async Task Post() { var work = Task.Run(() => Request.Path); await work; }"),
        ControllerMembers.Silent("when the response is complete", "public void Post() => Response.OnCompleted(() => store.PutAsync(Response.StatusCode));"),
        WebTypes.Silent("no request", "class Job(Microsoft.EntityFrameworkCore.DbContext db) { void Run() { _ = db.SaveChangesAsync(); } }"),
        ControllerMembers.Reviews("dropped without a discard", "public void Post() { Task.Run(() => store.PutAsync(Request.Query.Count)); }", "async Task Post() { await Task.Run("),
        ControllerMembers.Silent("only named", "public void Post() { _ = Task.Run(() => nameof(Request.Path).Length); }"),
    ];
}
