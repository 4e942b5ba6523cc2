namespace AsyncAnalyzers.Tests.SharedState;

public sealed class OneDatabaseOperationTests() : RuleTests("ASYNC704")
{
    private static readonly Scaffold Type = WholeFile.In(ProjectKind.Web)
        .Declaring("global using Microsoft.EntityFrameworkCore;\nrecord Row(int Id);\nclass Db : DbContext { public DbSet<Row> Rows => Set<Row>(); }")
        .Around("class Shop(Db db)\n{\n    static void Use(params object[] values) { }\n    $$\n}");

    private static readonly Scaffold Body = Type.Around("async Task RunAsync(int[] ids)\n    {\n        $$\n    }");

    internal override IEnumerable<Case> Cases =>
    [
        Body.Fixes("two locals", "var allTask = db.Rows.ToListAsync(); var countTask = db.Rows.CountAsync(); await Task.WhenAll(allTask, countTask); Use(allTask.Result, await countTask);", "var all = await db.Rows.ToListAsync(); var count = await db.Rows.CountAsync(); Use(all, count);"),
        Body.Fixes("with other work", "var save = db.SaveChangesAsync(); var any = db.Rows.AnyAsync(); var nap = Task.Delay(5); await Task.WhenAll(save, any, nap);", "await db.SaveChangesAsync(); await db.Rows.AnyAsync(); var nap = Task.Delay(5); await nap;"),
        Body.Fixes("task that is used otherwise", "var count = db.Rows.CountAsync(); Use(db.Rows.Any()); Use(count);", "var count = db.Rows.CountAsync(); await count;"),
        Body.Fixes("arguments", "var counts = await Task.WhenAll(db.Rows.CountAsync(), db.SaveChangesAsync());", "new int[] { await db.Rows.CountAsync(), await db.SaveChangesAsync() }"),
        Type.Fixes("own methods, returned", "Task SaveAsync() => db.SaveChangesAsync(); Task BothAsync() => Task.WhenAll(SaveAsync(), SaveAsync());", "async Task BothAsync() { await SaveAsync(); await SaveAsync(); }"),
        Body.Fixes("select", "var found = await Task.WhenAll(ids.Select(id => db.Rows.AnyAsync(row => row.Id == id)));", "foreach (var id in ids) { results.Add(await db.Rows.AnyAsync(row => row.Id == id)); } var found = results.ToArray();"),
        Body.Fixes("async selector through a local", "var saves = ids.Select(async id => { Use(id); await db.SaveChangesAsync(); }).ToList(); await Task.WhenAll(saves);", "foreach (var task in ids.Select(async id =>", "await task;").Never("WhenAll"),
        Body.Fixes("list with other uses", "var counts = ids.Select(id => db.Rows.CountAsync()).ToList(); await Task.WhenAll(counts); Use(counts);", "await task; counts.Add(task);"),
        Body.Fixes("loop", "var saves = new List<Task>(); foreach (var id in ids) saves.Add(db.SaveChangesAsync()); await Task.WhenAll(saves);", "foreach (var id in ids) await db.SaveChangesAsync();").Never("saves"),
        Body.Fixes("loop with results", "var counts = new List<Task<int>>(); foreach (var id in ids) counts.Add(db.Rows.CountAsync()); Use(await Task.WhenAll(counts));", "new List<int>()", "Use(counts.ToArray())"),
        Type.Around("async Task RunAsync(int[] ids, CancellationToken token) { $$\n}").Fixes("parallel loop", "await Parallel.ForEachAsync(ids, token, async (id, stop) => { if (id < 0) return; await db.SaveChangesAsync(stop); });", "foreach (var id in ids) { if (id < 0) continue; await db.SaveChangesAsync(token); }"),
        Body.Reviews("failure that a try awaited", "var count = db.Rows.CountAsync(); var any = db.Rows.AnyAsync(); try { Use(await count, await any); } catch (IOException) { }", "await db.Rows.CountAsync()"),
        Body.Silent("in turn", "var count = db.Rows.CountAsync(); Use(await count); Use(await db.Rows.AnyAsync());"),
        Body.Silent("two contexts", "await Task.WhenAll(db.Rows.CountAsync(), new Db().Rows.CountAsync());"),
        Body.Silent("context of the body", "await Task.WhenAll(ids.Select(async id => { using var own = new Db(); await own.SaveChangesAsync(); }));"),
        Body.Silent("context of the round", "var saves = new List<Task>(); foreach (var id in ids) { var own = new Db(); saves.Add(own.SaveChangesAsync()); } await Task.WhenAll(saves);"),
        Body.Silent("adding", "await Task.WhenAll(ids.Select(id => db.AddAsync(new Row(id)).AsTask()));"),
        Body.Silent("one by one", "foreach (var count in ids.Select(id => db.Rows.CountAsync())) Use(await count);"),
        Body.Silent("one at a time by option", "await Parallel.ForEachAsync(ids, new ParallelOptions { MaxDegreeOfParallelism = 1 }, async (id, stop) => await db.SaveChangesAsync(stop));"),
        Type.Silent("behind a semaphore", "readonly SemaphoreSlim gate = new(1); async Task SaveAsync() { await gate.WaitAsync(); await db.SaveChangesAsync(); gate.Release(); } Task BothAsync() => Task.WhenAll(SaveAsync(), SaveAsync());"),
    ];
}
