namespace AsyncAnalyzers.Tests.Cancellation;

/// <summary>A method that is used as a delegate keeps its parameters. Most such uses are told from the name and the types around it.</summary>
public sealed class MethodGroupTests() : RuleTests("ASYNC103")
{
    private const string Load = "public static Task LoadAsync() => store.SendAsync();";

    internal override IEnumerable<Case> Cases =>
    [
        Members.Silent("in its own type", $"Func<Task> Hook() => LoadAsync;\n{Load}"),
        Members.Silent("in a nested type", $"class Inner {{ Func<Task> Hook() => LoadAsync; }}\n{Load}"),
        Members.Declaring("class Derived : Subject { Func<Task> Hook() => LoadAsync; }").Silent("in a derived type", Load),
        Members.Declaring("class Other { Func<Task> Hook() => Subject.LoadAsync; }").Silent("after its type's name", Load),
        Members.Silent("through using static", Load)
            .WithFile("Other.cs", Usings + "using static Subject;\nclass Other { Func<Task> Hook() => LoadAsync; }"),
        Members.Silent("argument of a Map that is no route", $"static void Map(Func<Task> work) {{ }}\nvoid Hook() => Map(LoadAsync);\n{Load}"),
        Members.Reports("only its overload", $"Task LoadAsync(int key) => Task.CompletedTask;\nFunc<int, Task> Hook() => LoadAsync;\n{Load}"),
        Members.Declaring("class Other { Task LoadAsync() => Task.CompletedTask; Func<Task> Hook() => LoadAsync; }")
            .Reports("only another type's namesake", Load),
        Members.Reports("only a nested type's namesake", $"class Inner {{ Func<Task> LoadAsync {{ get; }} object Hook() => LoadAsync; }}\n{Load}"),
        WebTypes.Reports("only as a reading route", Routed("MapGet")),
        WebTypes.Silent("as a writing route", Routed("MapPost")),
    ];

    private static string Routed(string map) => $$"""
        static class Routes { static void Add(WebApplication app) => app.{{map}}("/", LoadAsync);
        static Task LoadAsync(IStore store) => store.SendAsync(); }
        """;
}
