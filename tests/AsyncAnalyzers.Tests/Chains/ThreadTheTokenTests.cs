namespace AsyncAnalyzers.Tests.Chains;

/// <summary>ASYNC103's fixes through the shapes that a call chain takes.</summary>
public sealed class ThreadTheTokenTests() : RuleTests("ASYNC103")
{
    private const string Load = "Task LoadAsync() => store.SendAsync(); // !\n";
    private const string Token = "CancellationToken cancellationToken";

    internal override IEnumerable<Case> Cases =>
    [
        Members.Fixes("three levels", $"{Load}Task MiddleAsync() => LoadAsync(); Task TopAsync(CancellationToken token) => MiddleAsync();", "=> LoadAsync(cancellationToken);", "=> MiddleAsync(token);"),
        Members.Fixes("recursion", "internal async Task WalkAsync(int depth) { await store.SendAsync(); if (depth > 0) await WalkAsync(depth - 1); }", "WalkAsync(depth - 1, cancellationToken)"),
        Members.Fixes("cycle", "internal async Task PingAsync() { await store.SendAsync(); await PongAsync(); } // !\nTask PongAsync() => PingAsync();", "await PongAsync(cancellationToken);", "=> PingAsync(cancellationToken);"),
        Members.Fixes("diamond", $"{Load}Task LeftAsync() => LoadAsync(); Task RightAsync() => LoadAsync(); Task TopAsync() => Task.WhenAll(LeftAsync(), RightAsync());", $"TopAsync({Token} = default) => Task.WhenAll(LeftAsync(cancellationToken), RightAsync(cancellationToken));"),
        Members.Fixes("reports that meet in one chain", $"{Load}async Task TopAsync() {{ await LoadAsync(); await Task.Delay(1); }} // !", $"TopAsync({Token} = default) {{ await LoadAsync(cancellationToken); await Task.Delay(1, cancellationToken); }}"),
        Members.Fixes("skipped and named arguments", """
            Task LoadAsync(int first = 0, int second = 0) => store.SendAsync(); // !
            Task RunAsync(CancellationToken token) => Task.WhenAll(LoadAsync(1), LoadAsync(second: 2, first: 1));
            """, "LoadAsync(1, cancellationToken: token)", "LoadAsync(second: 2, first: 1, cancellationToken: token)"),
        Members.Fixes("params at a caller without a token", "internal Task LoadAsync(params object[] keys) => store.SendAsync(); // !\nTask Work => LoadAsync(1, 2);")
            .Keeps("=> LoadAsync(1, 2);", "Task LoadAsync(params object[] keys) => LoadAsync(CancellationToken.None, keys);"),
        Members.Reviews("virtual params at a caller without a token", "public virtual Task LoadAsync(params object[] keys) => store.SendAsync(); // !\nTask Work => LoadAsync(1, 2);", "LoadAsync(CancellationToken.None, 1, 2)"),
        Members.Fixes("placeholder", $"{Load}Task RunAsync() => Task.WhenAll(LoadAsync(), store.SendAsync(new CancellationToken()));", "store.SendAsync(cancellationToken));").Never("new CancellationToken()"),
        Members.Fixes("forwarding overload", "Task<int> FindAsync(int id) => FindAsync<int>(id);\nTask<int> FindAsync<T>(int id) => store.FetchAsync(id);", "FindAsync(int id, CancellationToken cancellationToken = default) => FindAsync<int>(id, cancellationToken)"),
        Members.OffersNoFix("sibling that would become ambiguous in another file", "public Task PostAsync(object letter, string? note = null) => Task.CompletedTask;\npublic Task PostAsync(object letter) => store.SendAsync();")
            .WithFile("Clerk.cs", "class Clerk { Task Work => new Subject().PostAsync(1); }"),
        Members.Fixes("conditional call", $"{Load}Task? RunAsync(Subject? other, CancellationToken token) => other?.LoadAsync();", "other?.LoadAsync(token)"),
        Members.Fixes("call in a lambda", $"{Load}Task RunAsync() => Task.WhenAll(numbers.Select(n => LoadAsync()));", "n => LoadAsync(cancellationToken)"),
        Members.Fixes("call in a local function", $"{Load}Task RunAsync(CancellationToken token) {{ return InnerAsync(); Task InnerAsync() => LoadAsync(); }}", "=> LoadAsync(token);"),
        Members.Fixes("discarded call gets no token", $"{Load}void Start(CancellationToken token) {{ _ = LoadAsync(); }}", "_ = LoadAsync();"),
        Members.Fixes("caller used as a method group", $"internal {Load}Task TickAsync() => LoadAsync(); Func<Task> Work => TickAsync;", "Task TickAsync() =>"),
        Members.In(ProjectKind.Console with { Language = Microsoft.CodeAnalysis.CSharp.LanguageVersion.CSharp13 })
            .Reports("expression tree that may not omit an argument", $"internal {Load}System.Linq.Expressions.Expression<Func<Task>> Plan => () => LoadAsync();"),
        Members.Fixes("cref and param docs", """
            /// <summary>Loads.</summary>
                /// <param name="key">Which.</param>
                Task LoadAsync(int key) => store.FetchAsync(key); // !

                /// <summary>See <see cref="LoadAsync(int)"/>.</summary>
                int Size => 1;
            """, "<param name=\"cancellationToken\">", "cref=\"LoadAsync(int, CancellationToken)\""),
        Members.Fixes("partial method", "private partial Task LoadAsync() => store.SendAsync();", $"LoadAsync({Token} = default);").WithFile("Part.cs", "partial class Subject { private partial Task LoadAsync(); }"),
        Types.Fixes("extension method", "static class Jobs { static Task PauseAsync(this int delay) => Task.Delay(delay); // !\nstatic Task BothAsync(CancellationToken token) => Task.WhenAll(1.PauseAsync(), PauseAsync(2)); }", "1.PauseAsync(token), PauseAsync(2, token)"),
        Types.Fixes("generic and explicit members", """
            interface IJob<T> { Task RunAsync(T input); }
            class Slow : IJob<int> { public Task RunAsync(int input) => Task.Delay(input); } // !
            class Idle : IJob<string> { Task IJob<string>.RunAsync(string input) => Task.CompletedTask; }
            """, $"RunAsync(T input, {Token} = default);", $"IJob<string>.RunAsync(string input, {Token})"),
        Types.Fixes("default member, override and base call", """
            interface IJob { Task RunAsync() => Task.CompletedTask; }
            class Slow : IJob { public virtual Task RunAsync() => Task.Delay(1); } // !
            class Slower : Slow { public override Task RunAsync() => base.RunAsync(); }
            """, $"IJob {{ Task RunAsync({Token}", "base.RunAsync(cancellationToken)"),
        Endpoints.Fixes("up to the handlers", """
            app.MapGet("/", (Orders orders) => orders.CountAsync());
            app.MapPost("/", (Orders orders, int id) => orders.CountAsync());
            class Orders(IStore store) { public Task<int> CountAsync() => store.FetchAsync(1); } // !
            """, $"(Orders orders, {Token}", "=> orders.CountAsync(cancellationToken)", "(Orders orders, int id) => orders.CountAsync()"),

        Members.OffersNoFix("nameof handed to reflection", "object? Find() => GetType().GetMethod(nameof(LoadAsync)); Task LoadAsync() => store.SendAsync();"),
        Members.Fixes("synchronous face gets no token", "void Load() => LoadAsync().GetAwaiter().GetResult(); Task LoadAsync() => store.SendAsync();", "void Load() =>", "LoadAsync(CancellationToken"),
    ];
}
