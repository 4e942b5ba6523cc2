namespace AsyncAnalyzers.Tests.Blocking;

/// <summary>Calls that have a twin by name, where awaiting it would gain nothing or do something else.</summary>
public sealed class FalseTwinTests() : RuleTests("ASYNC303")
{
    private static readonly Scaffold Repository = WholeFile.In(ProjectKind.Web)
        .Around("using Microsoft.EntityFrameworkCore;\nclass Report\n{\n    async Task RunAsync(IRows rows, DbSet<string> names)\n    {\n        $$\n    }\n\n    static void Use(object value) { }\n}")
        .Declaring("public interface IRows { IQueryable<string> All(); }");

    internal override IEnumerable<Case> Cases =>
    [
        Members.Silent("twin that makes the call and then does more", """
            void Filter(string text) { Use(text); }
            async Task FilterAsync(string text) { Filter(text); await store.SaveAsync(); }
            async Task ResetAsync() { Filter(""); await store.SaveAsync(); }
            """),
        Members.Silent("twin that is not implemented", """
            bool Exists(string name) => File.Exists(name);
            Task<bool> ExistsAsync(string name) => throw new NotImplementedException();
            async Task RunAsync() { await store.SaveAsync(); Use(Exists("a")); }
            """),
        Members.Silent("method that is its twin with a fixed choice", """
            int Find(int id) => FindAsync(id, download: false).GetAwaiter().GetResult();
            Task<int> FindAsync(int id, bool download = true) => store.FetchAsync(id);
            async Task RunAsync() { await store.SaveAsync(); Use(Find(1)); }
            """),
        Members.Silent("two hooks, called in turn", """
            protected virtual void Work(int step) { }
            protected virtual Task WorkAsync(int step) => Task.CompletedTask;
            async Task RunAsync() { Work(1); await WorkAsync(1); }
            """),
        Members.Silent("flag that a field keeps", """
            bool _async = flag;
            Task CloseAsync() { if (_async) return store.SaveAsync(); stream.Flush(); return Task.CompletedTask; }
            """),
        BodyOf("async Task RunAsync(byte[] zip, MemoryStream target)").Silent("archive in memory", """
            using var archive = new System.IO.Compression.ZipArchive(new MemoryStream(zip));
            foreach (var entry in archive.Entries) entry.Open().CopyTo(target);
            """),
        Repository.Silent("query of unknown origin", "Use(rows.All().Count());"),
        Repository.Fixes("query that EF's own operator has shaped", "Use(rows.All().AsNoTracking().Count());", "AsNoTracking().CountAsync()"),
        Repository.Fixes("query whose source is awaited through EF nearby", "await rows.All().AnyAsync(); Use(rows.All().Count());", "await rows.All().CountAsync()"),
        Repository.Silent("query that may be in memory", "IQueryable<string> query = names; if (rows is null) query = new[] { \"a\" }.AsQueryable(); Use(query.Count());"),
        Repository.Fixes("query from either of two EF branches", "var query = rows is null ? names.Skip(1) : names.Take(1); Use(query.Count());", "await query.CountAsync()"),
        Endpoints.Silent("running the host", "await Task.Yield(); app.Run();"),
        AsyncBody.In(ProjectKind.Test).Silent("test of a synchronous member", "stream.Flush();"),
        AsyncBody.In(ProjectKind.Test).Fixes("sleep in a test", "Thread.Sleep(5);", "await Task.Delay(5);"),
    ];
}
