namespace AsyncAnalyzers.Tests.Chains;

/// <summary>Uses that would still compile, or lie in files that need no edit, and break if a method returned a task.</summary>
public sealed class HiddenUseTests() : RuleTests("ASYNC302")
{
    private const string Fetch = "public int Fetch() => store.CountAsync().Result;";

    internal override IEnumerable<Case> Cases =>
    [
        Members.OffersNoFix("call through dynamic", $"int Ask(dynamic subject) => subject.Fetch();\n{Fetch}"),
        Members.OffersNoFix("name in a string that reflection takes", $"object? Find() => GetType().GetMethod(\"Fetch\");\n{Fetch}"),
        Members.OffersNoFix("name in a validation attribute", $"[System.ComponentModel.DataAnnotations.CustomValidation(typeof(Subject), nameof(Fetch))] public int Age {{ get; set; }}\n{Fetch}"),
        Members.Fixes("operator that a query may use", "public int Where(Func<int, bool> test) => store.CountAsync().Result;", "public int Where(", "GetAwaiter().GetResult()"),
        Endpoints.Fixes("handler that would become a RequestDelegate", "app.MapGet(\"/\", (HttpContext http) => Task.Run(Console.Read).Result);", "GetAwaiter().GetResult()").Never("async"),
        Members.In(ProjectKind.Library).Fixes("wait that only one target framework compiles", """
            public int Count()
            {
            #if !NET
                return store.CountAsync().Result; // !
            #else
                return 0;
            #endif
            }
            """, "async Task<int> Count()", "return await store.CountAsync()", "return 0;").AlsoTargeting(ProjectKind.Standard),
    ];
}

/// <summary>Members that a new parameter would hide, or lose calls to.</summary>
public sealed class RivalMemberTests() : RuleTests("ASYNC103")
{
    private const string Reader = "public class Reader { public Task Read() => Task.Delay(1); } // !";

    internal override IEnumerable<Case> Cases =>
    [
        Members.OffersNoFix("generic overload", "public Task Seek<T>(T place) => Task.CompletedTask;\npublic Task Seek(int place) => store.SendAsync();"),
        WholeFile.OffersNoFix("member that a derived type hides", Reader).WithFile("Fast.cs", "public class Fast : Reader { public new Task Read() => Task.CompletedTask; }"),
        WholeFile.OffersNoFix("extension that takes a token", Reader)
            .WithFile("Limits.cs", "public static class Limits { public static Task Read(this Reader reader, CancellationToken token) => Task.Delay(2, token); }"),
    ];
}
