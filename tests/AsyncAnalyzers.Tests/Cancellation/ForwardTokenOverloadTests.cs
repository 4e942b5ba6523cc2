namespace AsyncAnalyzers.Tests.Cancellation;

/// <summary>ASYNC101: which calls can take a token, and how the fix passes it.</summary>
public sealed class ForwardTokenOverloadTests() : RuleTests("ASYNC101")
{
    internal override IEnumerable<Case> Cases =>
    [
        TokenBody.Fixes("omitted optional parameter", "await store.SendAsync();", "store.SendAsync(token)").Says("Pass a CancellationToken to 'SendAsync': token"),
        TokenBody.Fixes("overload", "await stream.FlushAsync();", "stream.FlushAsync(token)"),
        TokenBody.Fixes("synchronous wait", "gate.Wait();", "gate.Wait(token)"),
        TokenBody.Fixes("Task.Run whose delegate ignores the token", "await Task.Run(() => Use(1));", "Task.Run(() => Use(1), token)"),
        TokenBody.Fixes("nested calls", "await store.FetchAsync(await store.FetchAsync(await store.FetchAsync(1))); // ! 3", "FetchAsync(await store.FetchAsync(await store.FetchAsync(1, token), token), token)"),
        TokenBody.Fixes("conditional access", "await (store?.SendAsync() ?? Task.CompletedTask);", "store?.SendAsync(token) ?? Task.CompletedTask"),
        TokenBody.Fixes("in an interpolation", "Use($\"{await store.FetchAsync(1):N0}\");", "FetchAsync(1, token):N0}"),
        TokenBody.In(ProjectKind.Legacy).Fixes("on .NET Framework", "await Task.Delay(5);", "Task.Delay(5, token)"),
        TokenBody.In(ProjectKind.Legacy).Silent("overload that this framework lacks", "await new StreamReader(stream).ReadToEndAsync();"),
        TokenBody.In(ProjectKind.Standard).Silent("overload that needs a buffer size too", "await stream.CopyToAsync(Stream.Null);"),
        BodyOf("async Task RunAsync(CancellationToken @event)").Fixes("token named like a keyword", "await store.SendAsync();", "SendAsync(@event)"),

        Api("Task GoAsync(int a); Task GoAsync(CancellationToken stop, int a);").Fixes("token first", "await api.GoAsync(1);", "token"),
        Api("Task GoAsync(int a, int b); Task GoAsync(int a, CancellationToken stop, int b);").Fixes("token in the middle", "await api.GoAsync(1, 2);", "token"),
        Api("Task GoAsync(int a = 0, int b = 0, CancellationToken stop = default);").Fixes("skipped optional parameters", "await api.GoAsync(1);", "GoAsync(1, stop: token)"),
        Api("Task GoAsync(int a); Task GoAsync(int a, CancellationToken stop, bool retry = false);").Fixes("further optional parameter", "await api.GoAsync(1);", "GoAsync(1, token)"),
        Api("Task GoAsync(int a); Task GoAsync(int a, bool retry = false, CancellationToken stop = default);").Fixes("optional parameter before the token", "await api.GoAsync(1);", "GoAsync(1, stop: token)"),
        Api("Task GoAsync(int a = 0, CancellationToken @default = default);").Fixes("parameter named like a keyword", "await api.GoAsync();", "GoAsync(@default: token)"),
        Api("Task GoAsync(int a); Task GoAsync(int renamed, CancellationToken stop);").Reports("named argument that the overload calls otherwise", "await api.GoAsync(a: 1);"),
        Api("Task GoAsync(params int[] ids); Task GoAsync(int[] ids, CancellationToken stop);").Fixes("no params arguments", "await api.GoAsync();", ", token)"),
        Api("Task GoAsync(params int[] ids); Task GoAsync(int[] ids, CancellationToken stop);").Fixes("params given as an array", "await api.GoAsync(new[] { 1 });", "GoAsync(new[] { 1 }, token)"),
        Api("Task GoAsync(params object[] keys); Task GoAsync(object[] keys, CancellationToken stop);").Fixes("loose params become an array", "await api.GoAsync(1, \"a\");").Never("\"a\", token)"),
        Api("Task GoAsync<T>(T value); Task GoAsync<T>(T value, CancellationToken stop);").Fixes("inferred type argument", "await api.GoAsync(new { A = 1 });", "GoAsync(new { A = 1 }, token)"),
        Api("bool Take(out int item); bool Take(out int item, CancellationToken stop);").Fixes("out variable", "Use(api.Take(out var item) ? item : 0);", "Take(out var item, token)"),
        Api("Task GoAsync(); Task<int> GoAsync(CancellationToken stop);").Fixes("richer result that fits", "await api.GoAsync();", "GoAsync(token)"),
        Api("Task<int> GoAsync(); Task<string> GoAsync(CancellationToken stop);").Silent("result of another type", "int count = await api.GoAsync();"),
        Api("Task<int> GoAsync(); ValueTask<int> GoAsync(CancellationToken stop);").Silent("ValueTask where a Task is needed", "await Task.WhenAll(api.GoAsync(), api.GoAsync());"),
        Api("Task GoAsync(int a); Task GoAsync(string a, CancellationToken stop);").Silent("other parameter types", "await api.GoAsync(1);"),
        Api("void Go(ref int a); void Go(int a, CancellationToken stop);").Silent("other ref kind", "var a = 1; api.Go(ref a);"),
        Api("void Go(); void Go(out CancellationToken stop);").Silent("out token", "api.Go();"),
        Api("Task GoAsync<T>(T a); Task GoAsync<T>(T a, CancellationToken stop) where T : class;").Silent("constraint that the call breaks", "await api.GoAsync(1);"),
        Api("Task GoAsync(); static Task GoAsync(CancellationToken stop) => Task.CompletedTask;").Silent("static overload of an instance method", "await api.GoAsync();"),
        Api("Task GoAsync(); [Obsolete] Task GoAsync(CancellationToken stop);").Silent("obsolete overload", "await api.GoAsync();"),
        Api("Task GoAsync(); protected Task GoAsync(CancellationToken stop);").Silent("protected overload", "await api.GoAsync();"),
        Api("Task GoAsync(); [System.Diagnostics.CodeAnalysis.Experimental(\"NEW1\")] Task GoAsync(CancellationToken stop);").Silent("experimental overload", "await api.GoAsync();"),
        Api("Task GoAsync();").Declaring("static class More { public static Task GoAsync(this IApi api, CancellationToken stop) => api.GoAsync().WaitAsync(stop); }")
            .Fixes("extension overload", "await api.GoAsync();", "api.GoAsync(token)"),
        Api("").Declaring("static class More { public static Task GoAsync(this IApi api, CancellationToken stop = default) => Task.CompletedTask; }")
            .Fixes("extension called statically", "await More.GoAsync(api);", "More.GoAsync(api, token)"),
        Api("").Declaring("static class More { extension(IApi api) { public Task GoAsync(CancellationToken stop = default) => Task.CompletedTask; } }")
            .Fixes("member of an extension block", "await api.GoAsync();", "api.GoAsync(token)"),
        TokenBody.Fixes("local function", "await StepAsync(); // !\nstatic Task StepAsync(CancellationToken stop = default) => Task.Delay(1, stop);", "await StepAsync(token);"),
        Types.Silent("namesake in a base class", """
            class Base { public Task GoAsync(CancellationToken stop) => Task.CompletedTask; }
            class Derived : Base { public Task GoAsync() => Task.CompletedTask; }
            class User { Task RunAsync(Derived derived, CancellationToken token) => derived.GoAsync(); }
            """),
        WebTypes.Fixes("EF Core query", """
            using Microsoft.EntityFrameworkCore;
            class Report { Task<List<string>> AllAsync(DbSet<string> rows, CancellationToken token) => rows.Where(row => row != "").ToListAsync(); }
            """, "ToListAsync(token)"),

        TokenBody.FixesExactly("arguments on their own lines", "await store.FetchAsync( // !\n            1);", "await store.FetchAsync(\n            1,\n            token);"),
        TokenBody.Fixes("line comment after the last argument", "await store.FetchAsync( // !\n1 // the first\n);", "token"),
        TokenBody.Fixes("#if among the arguments", "await store.FetchAsync( // !\n#if NET\n1\n#else\n2\n#endif\n);", "token"),

        Members.Fixes("overload spells a named argument otherwise", "Task Get(int id) => Task.CompletedTask; Task Get(int key, CancellationToken stop) => Task.Delay(key, stop); Task RunAsync(CancellationToken token) => Get(id: 1);", "Get(key: 1,"),
        Members.Silent("overload has another default", "Task Get(int size = 1) => Task.CompletedTask; Task Get(CancellationToken stop, int size = 2) => Task.Delay(size, stop); Task RunAsync(CancellationToken token) => Get();"),
        Members.Silent("overload's constraint is not met", "Task Put<T>(T item) => Task.CompletedTask; Task Put<T>(T item, CancellationToken stop) where T : class => Task.Delay(1, stop); Task RunAsync(CancellationToken token) => Put(1);"),
        TokenBody.Declaring("static class Texts { extension(string text) { public Task PrintAsync() => Task.CompletedTask; public Task PrintAsync(CancellationToken stop) => Task.Delay(1, stop); } }")
            .Fixes("overload in an extension block", "await path.PrintAsync();", "path.PrintAsync(token)"),
    ];

    private static Scaffold Api(string members) => BodyOf("async Task RunAsync(IApi api, CancellationToken token)").Declaring($"interface IApi {{ {members} }}");
}
