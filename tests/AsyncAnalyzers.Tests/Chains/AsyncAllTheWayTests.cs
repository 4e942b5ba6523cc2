namespace AsyncAnalyzers.Tests.Chains;

/// <summary>ASYNC302's fix through the shapes that a call chain takes.</summary>
public sealed class AsyncAllTheWayTests() : RuleTests("ASYNC302")
{
    private const string Block = "Task.Run(path.Trim).Result.Length";
    private const string Load = "int Load() => store.CountAsync().Result; // !\n";
    private const string Wait = "Task.Delay(1).Wait();";

    internal override IEnumerable<Case> Cases =>
    [
        Members.Fixes("stops at an async caller", $"{Load}int Twice() => Load() * 2; async Task RunAsync() {{ Use(Twice()); }} void Start() {{ _ = RunAsync(); }}", "async Task<int> Twice() => await Load() * 2;", "Use(await Twice());", "void Start()")
            .Titled(@"\d"),
        Members.Fixes("stops at a caller that returns a task", $"{Load}Task RunAsync() => store.PutAsync(Load());", "async Task RunAsync() => await store.PutAsync(await Load());"),
        Members.Fixes("stops at the entry point", $"static {Load}static int Main() => Load();", "static async Task<int> Main() => await Load();"),
        Types.Fixes("stops at top-level statements", $"Job.Run();\nstatic class Job {{ public static void Run() {{ {Wait} }} }}", "await Job.Run();"),
        Members.Reviews("stops at an event handler", $"{Load}void OnChanged(object sender, EventArgs e) => Use(Load());", "async void OnChanged(object sender, EventArgs e) => Use(await Load());"),
        Members.Reviews("stops at callers that cannot await", $"{Load}int Total => Load(); IEnumerable<int> All() {{ yield return Load(); }}", "Total => Load().GetAwaiter().GetResult();", "yield return Load().GetAwaiter().GetResult();"),
        Members.Fixes("query clause keeps waiting", $"{Load}object Query() => from n in numbers select Load();", "select Load().GetAwaiter().GetResult()", "object Query()"),
        Members.Fixes("recursion", $"int Sum(int depth) => depth == 0 ? {Block} : Sum(depth - 1) + 1;", "await Sum(depth - 1) + 1"),
        Members.Fixes("cycle", $"void Ping() {{ {Wait} Pong(); }} // !\nvoid Pong() {{ if (flag) Ping(); }}", "await Pong();", "async Task Pong() { if (flag) await Ping(); }"),
        Members.Fixes("diamond", $"{Load}int Left() => Load(); int Right() => Load(); int Top() => Left() + Right();", "async Task<int> Top() => await Left() + await Right();"),
        Members.Fixes("reports that meet in one chain", $"{Load}int Middle() => Load() + {Block}; // !\nvoid Top() {{ Use(Middle() + Load()); {Wait} }} // !", "Use(await Middle() + await Load()); await Task.Delay(1);"),
        Members.Fixes("call nested in its own argument", $"int Add(int value) => value + {Block}; // !\nint Run() => Add(Add(1));", "await Add(await Add(1))"),
        Members.Fixes("named and params arguments", $"int Sum(int first, params int[] rest) => {Block}; // !\nint Run() => Sum(1, 2, 3) + Sum(rest: [], first: 1);", "await Sum(1, 2, 3) + await Sum(rest: [], first: 1)"),
        Members.Fixes("other overloads stay", $"{Load}int Load(int value) => value; int Run() => Load(1);", "int Load(int value) => value; int Run() => Load(1);"),
        Members.Fixes("added await gets the token", "int Load(CancellationToken token = default) => store.FetchAsync(1, token).Result; // !\nint Run(CancellationToken token) => Load();", "await Load(token)"),
        Members.Fixes("local function caller", $"{Load}void Run() {{ Use(Inner()); int Inner() => Load(); }}", "Use(await Inner());", "async Task<int> Inner() => await Load();"),
        Members.Reports("conditional call for a value", $"{Load}int? Run(Subject? other) => other?.Load();").Never("await other?.Load()"),
        Members.Reports("conditional call as a statement", $"void Save() {{ {Wait} }} // !\nvoid Run(Subject? other) {{ other?.Save(); }}").Never("await other?.Save();"),
        Members.Reports("conditional chain", $"{Load}string? Run(Subject? other) => other?.Load().ToString();").Never("Task<int> Load() => await store.CountAsync(); string? Run(Subject? other) => other?.Load().ToString();"),
        Members.Reports("caller used as a method group", $"{Load}int Twice() => Load() * 2; Func<int> Reader => Twice;"),
        Members.Reports("method group in LINQ keeps its element type", $"int Weigh(int n) => {Block}; // !\nint Run() => numbers.Select(Weigh).Sum();"),
        Members.Reports("expression tree", $"{Load}object Query() => numbers.AsQueryable().Where(n => n > Load());"),
        Members.Reports("used by a foreach pattern", $"public IEnumerator<int> GetEnumerator() {{ {Wait} return numbers.GetEnumerator(); }} // !\nvoid Run() {{ foreach (var n in this) Use(n); }}"),
        Members.Fixes("nameof and cref", $"{Load}/// <summary>See <see cref=\"Load()\"/>.</summary>\nstring Name => nameof(Load);", "cref=\"Load()\"", "=> nameof(Load);"),

        Types.Fixes("extension method", $"static class Jobs {{ public static int Size(this string path) => {Block}; // !\nstatic int Both() => \"a\".Size() + Size(\"b\"); }}", "await \"a\".Size() + await Size(\"b\")"),
        Types.Fixes("generic interface", $$"""
            interface IReader<T> { T Read(string path); }
            class Slow : IReader<int> { public int Read(string path) => {{Block}}; } // !
            class Echo : IReader<string> { string IReader<string>.Read(string path) => path; }
            class User { T First<T>(IReader<T> reader) => reader.Read("a"); }
            """, "Task<T> Read(string path);", "Task<string> IReader<string>.Read(", "async Task<T> First<T>"),
        Types.Fixes("default interface member", $$"""
            interface IJob { void Run() { } void Twice() { Run(); Run(); } }
            class Job : IJob { public void Run() { {{Wait}} } } // !
            """, "async Task Twice() { await Run(); await Run(); }"),
        Types.Fixes("one method serves two interfaces", $$"""
            interface IFirst { void Run(); }
            interface ISecond { void Run(); }
            class Other : ISecond { public void Run() => throw new NotSupportedException(); }
            class Job : IFirst, ISecond { public void Run() { {{Wait}} } } // !
            """, "IFirst { Task Run(); }", "ISecond { Task Run(); }"),
        Types.Fixes("base class implements for a derived one", $"interface IJob {{ void Run(); }}\nclass Base {{ public void Run() {{ {Wait} }} }} // !\nclass Job : Base, IJob;", "IJob { Task Run(); }"),
        Types.Fixes("overrides and base calls", $$"""
            abstract class Step { public abstract void Run(); }
            class Slow : Step { public override void Run() { {{Wait}} } } // !
            class Slower : Slow { public override void Run() => base.Run(); }
            class Idle : Step { public override void Run() { if (GetHashCode() > 0) return; } }
            """, "abstract Task Run();", "await base.Run();"),
        Types.Fixes("static abstract member", $"interface IJob {{ static abstract void Run(); }}\nclass Job : IJob {{ public static void Run() {{ {Wait} }} }} // !\nclass Host {{ void Start<T>() where T : IJob => T.Run(); }}", "await T.Run();"),
        Types.Reports("sibling is imposed from outside", $"interface IJob {{ void Flush(); }}\nclass Job : IJob {{ public void Flush() {{ {Wait} }} }} // !\nclass Log : StringWriter, IJob;").Keeps("IJob { void Flush(); }"),
        Members.Fixes("partial method", "private partial int Load() => store.CountAsync().Result;", "private partial Task<int> Load();").WithFile("Part.cs", "partial class Subject { private partial int Load(); }"),
        Members.Reports("partial method without an access modifier", $"partial void Save(); partial void Save() {{ {Wait} }}"),
        Types.Reports("struct method that mutates", $"struct Counter {{ int _count; public void Add() {{ {Wait} _count++; }} }}").Never("async"),
    ];
}
