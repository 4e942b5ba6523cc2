namespace AsyncAnalyzers.Tests.Blocking;

public sealed class UseAsynchronousApiTests() : RuleTests("ASYNC303")
{
    private static readonly Scaffold Database = BodyOf("async Task RunAsync(Shop db)").In(ProjectKind.Web)
        .Declaring("class Order { public int Id { get; set; } } class Shop : Microsoft.EntityFrameworkCore.DbContext { public Microsoft.EntityFrameworkCore.DbSet<Order> Orders => Set<Order>(); }");

    internal override IEnumerable<Case> Cases =>
    [
        AsyncBody.FixesExactly("Thread.Sleep", "Thread.Sleep(/* ms */ 5);", "await Task.Delay(/* ms */ 5);"),
        AsyncBody.Fixes("named argument of Thread.Sleep", "Thread.Sleep(millisecondsTimeout: 5);", "await Task.Delay("),
        TokenBody.Fixes("gets the token", "Thread.Sleep(TimeSpan.FromSeconds(1));", "await Task.Delay(TimeSpan.FromSeconds(1), token);"),
        TokenBody.Fixes("no token in clean-up", "try { Use(1); } finally { stream.Flush(); }", "await stream.FlushAsync();"),
        AsyncBody.Fixes("File", "Use(File.ReadAllLines(path).Length);", "(await File.ReadAllLinesAsync(path)).Length").Says("ReadAllLinesAsync"),
        AsyncBody.Fixes("nested", "File.WriteAllText(path, File.ReadAllText(path)); // ! 2", "await File.WriteAllTextAsync(path, await File.ReadAllTextAsync(path));"),
        AsyncBody.Fixes("Stream.Read", "Use(stream.Read(new byte[1], 0, 1));", "await stream.ReadAsync("),
        AsyncBody.Fixes("SemaphoreSlim.Wait", "gate.Wait();", "await gate.WaitAsync();"),
        AsyncBody.Fixes("MemoryStream copied to another stream", "new MemoryStream().CopyTo(stream);", "CopyToAsync(stream)"),
        AsyncBody.Reports("conditional call", "stream?.Flush();").Never("await stream?.FlushAsync();"),
        LibraryBody.Fixes("library", "stream.Flush();", "await stream.FlushAsync().ConfigureAwait(false);"),
        TaskBody.Fixes("becomes async", "stream.Flush(); return store.SaveAsync();", "async Task RunAsync()", "await stream.FlushAsync(); await store.SaveAsync();"),
        Database.Fixes("SaveChanges", "db.SaveChanges();", "await db.SaveChangesAsync();"),
        Database.Fixes("query without EF's using", "Use(db.Orders.Where(order => order.Id > 0).ToList());", "using Microsoft.EntityFrameworkCore;", ".ToListAsync()"),
        Database.Fixes("query with a predicate", "Use(db.Orders.Any(order => order.Id > 0));", "await db.Orders.AnyAsync(order => order.Id > 0)"),
        Database.Fixes("query syntax", "Use((from order in db.Orders select order.Id).Count());", ".CountAsync()"),
        Api("int Load(int key); Task<int> LoadAsync(int key, bool fresh = false);").Fixes("own twin with an optional parameter", "Use(api.Load(1));", "await api.LoadAsync(1)"),
        Api("T Load<T>(); ValueTask<T> LoadAsync<T>();").Fixes("own generic twin", "Use(api.Load<int>());", "await api.LoadAsync<int>()"),
        Api("void Save(); Task SaveAsync(CancellationToken stop);").Reports("twin needs a token and none is at hand", "api.Save();"),

        Api("int Load(); Task<long> LoadAsync();").Silent("own twin of another type", "long total = api.Load(); Use(total);"),
        Api("void Save(); Task SaveAsync(int retries);").Silent("twin needs more", "api.Save();"),
        Api("void Save(); [Obsolete] Task SaveAsync();").Silent("obsolete twin", "api.Save();"),
        Api("void Save(); protected Task SaveAsync();").Silent("inaccessible twin", "api.Save();"),
        Api("void Save(); void SaveAsync();").Silent("twin that returns no task", "api.Save();"),
        Members.Silent("lookup in memory", "int Find(int index) => numbers[index]; Task<int> FindAsync(int index) => store.CountAsync(); async Task RunAsync() => Use(Find(1));"),
        Members.Silent("in the twin itself", "void Save() => stream.Flush(); Task SaveAsync() { Save(); return Task.CompletedTask; }"),
        VoidBody.Silent("synchronous function", "Thread.Sleep(5);"),
        AsyncBody.Silent("synchronous lambda", "await Task.Run(() => stream.Flush());"),
        AsyncBody.Silent("span argument", "Span<byte> buffer = stackalloc byte[1]; Use(stream.Read(buffer));"),
        LegacyBody.Silent("no twin on this framework", "Use(File.ReadAllText(path));"),
        AsyncBody.Silent("MemoryStream", "var memory = new MemoryStream(); memory.Write(new byte[1], 0, 1); memory.Flush();"),
        AsyncBody.Silent("strings", "Use(new StringReader(path).ReadToEnd()); new StringWriter().WriteLine(path);"),
        AsyncBody.Silent("Console writers", "Console.Out.WriteLine(path); Console.Error.Flush();"),
        AsyncBody.Silent("XML", "Use(System.Xml.XmlReader.Create(stream).Read()); System.Xml.XmlWriter.Create(stream).Flush();"),
        AsyncBody.Silent("Cancel and Dispose", "new CancellationTokenSource().Cancel(); stream.Dispose();"),
        AsyncBody.Silent("wait of zero", "Use(gate.Wait(0)); Use(gate.Wait(TimeSpan.Zero));"),
        Database.Silent("EF's Add", "db.Add(new Order()); db.Orders.AddRange(new Order());"),
        Database.Silent("LINQ in memory", "Use(numbers.ToList()); Use(numbers.AsQueryable().Count()); Use(db.Orders.AsEnumerable().ToList());"),
        Database.Silent("inside a query's expression tree", "Use(db.Orders.Where(order => db.Orders.Any()));"),
        Given("Microsoft.EntityFrameworkCore.IDbContextFactory<Microsoft.EntityFrameworkCore.DbContext> factory", ProjectKind.Web).Silent("CreateDbContext", "Use(factory.CreateDbContext());"),
        Given("System.Data.Common.DbDataReader row", ProjectKind.Console).Silent("columns", "Use(row.IsDBNull(0) ? 0 : row.GetFieldValue<int>(0));"),
        Given("Microsoft.Data.Sqlite.SqliteCommand command", ProjectKind.ThirdParty).Silent("SQLite", "command.Connection!.Open(); command.ExecuteNonQuery(); command.ExecuteReader().Read();"),
        Given("FluentValidation.IValidator<string> rules, FluentValidation.InlineValidator<string> inline", ProjectKind.ThirdParty).Silent("FluentValidation", "Use(rules.Validate(path)); Use(inline.Validate(path));"),
        Types.In(ProjectKind.ThirdParty).Silent("MongoDB", "using MongoDB.Driver; class Rows { async Task RunAsync(IMongoCollection<string> rows) => await rows.Find(row => true).ToListAsync(); }"),
        Given("MongoDB.Driver.IMongoCollection<string> rows", ProjectKind.ThirdParty).Fixes("MongoDB's writes", "rows.InsertOne(path);", "await rows.InsertOneAsync(path"),
        Given("AngleSharp.Html.Parser.HtmlParser parser", ProjectKind.ThirdParty).Silent("AngleSharp", "Use(parser.ParseDocument(path));"),
        Given("Mock<System.ComponentModel.INotifyPropertyChanged> mock", ProjectKind.Test).Silent("Moq's Raise", "mock.Raise(m => m.PropertyChanged += null, 1, 2);"),
        Given("Window window", ProjectKind.Desktop).Silent("Dispatcher.Invoke", "window.Dispatcher.Invoke(() => Use(1));"),
        .. AwaitInsteadOfBlockingTests.Barred.Select(barred => AsyncBody.Around(barred.Place).Silent(barred.Name, "Thread.Sleep(5);")),
        AsyncBody.Silent("query clause", "Use(from n in numbers select File.ReadAllText(path));"),
        Given("bool async", ProjectKind.Console).Silent("async may be false", "stream.Flush();"),
        AsyncBody.Silent("if that calls the twin in its other branch", "if (flag) await stream.FlushAsync(); else stream.Flush();"),
        AsyncBody.Silent("?: that calls the twin in its other branch", "Use(flag ? await File.ReadAllTextAsync(path) : File.ReadAllText(path));"),
        AsyncBody.In(ProjectKind.Test).Suggests("test project", "File.ReadAllText(path);"),
        AsyncBody.Suggests("twin that another target lacks", "File.ReadAllText(path);").BuiltWith("_AsyncAnalyzersHasOldTarget"),
        AsyncBody.Warns("twin that every target has", "stream.Flush();").BuiltWith("_AsyncAnalyzersHasOldTarget"),
        BodyOf("async Task RunAsync(StreamReader reader)").Fixes("end of stream", "while (!reader.EndOfStream) { var line = await reader.ReadLineAsync(); Use(line!); }", "while (await reader.ReadLineAsync() is { } line)"),
        BodyOf("async Task RunAsync(StreamReader reader)").OffersNoFix("end of stream before two reads", "while (!reader.EndOfStream) { var line = await reader.ReadLineAsync(); await reader.ReadLineAsync(); }"),
        Members.Fixes("twin with a wider parameter", "void Store(List<int> items) => stream.Flush(); Task StoreAsync(IEnumerable<int> items) => stream.FlushAsync();\nasync Task RunAsync() { Store(numbers); }", "await StoreAsync(numbers);"),
        Members.Silent("twin that only wraps the call", "int Size() => path.Length; Task<int> SizeAsync() => Task.FromResult(Size()); async Task RunAsync() { Use(Size()); }"),
        Endpoints.Suggests("start-up of a server", "File.ReadAllText(\"a\"); await app.RunAsync();"),
        Members.Silent("namesake that downloads", "static long Size(string at) => new FileInfo(at).Length; static async Task<long> SizeAsync(string at) => (await new HttpClient().GetAsync(at)).Content.Headers.ContentLength ?? 0;\nasync Task RunAsync() { Use(Size(path)); }"),
        BodyOf("async Task RunAsync(System.IO.Pipelines.Pipe pipe)").Silent("completing a pipe", "pipe.Writer.Complete();"),
    ];

    private static Scaffold Given(string parameters, ProjectKind kind) => BodyOf($"async Task RunAsync({parameters})").In(kind);

    private static Scaffold Api(string members) => Given("IApi api", ProjectKind.Console).Declaring($"interface IApi {{ {members} }}");
}
