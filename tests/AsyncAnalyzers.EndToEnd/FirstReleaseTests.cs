namespace AsyncAnalyzers.EndToEnd;

/// <summary>What 0.1.0 offered. Users' configs and builds name these, so nothing here may be taken out or renamed.</summary>
[Collection(nameof(UsesPackage))]
public sealed class FirstReleaseTests(Package package, FirstReleaseTests.Build build) : IClassFixture<FirstReleaseTests.Build>
{
    private const string Faults = """
        public class Work : Attribute
        {
            public CancellationToken Stopping { get; }
            public Task PauseAsync() => Task.Delay(1);
            public async Task ResumeAsync(Task work) => await work;
            public static void Post(Action action) => action();
            public static void Send() => Post(async () => await Task.Yield());
            public static async Task ReadAsync() { await Task.Yield(); File.ReadAllText("file"); }
            public static void Drop() { Task.Delay(1); }
            public static Task Unsuffixed() => Task.CompletedTask;
        }
        """;

    private static readonly (string Setting, string Reported)[] Options =
    [
        ("configure_await = auto", "101 202 303 401 501"),
        ("configure_await = always", "101 202 303 401 501"),
        ("configure_await = never", "101 202 303 501"),
        ("context_types = System.Exception | System.Attribute", "101 202 303 501"),
        ("token_sources = all", "101 202 303 401 501"),
        ("token_sources = parameters", "202 303 401 501"),
        ("ASYNC101.excluded_methods = System.Threading.Tasks.Task.Delay", "202 303 401 501"),
        ("ASYNC202.excluded_methods = Case7.Work.Post", "101 303 401 501"),
        ("ASYNC303.excluded_methods = System.GC.Collect, System.IO.File.*", "101 202 401 501"),
        ("ASYNC501.excluded_methods = System.Threading.Tasks.Task.Delay", "101 202 303 401"),
        ("fix_public_api = true", "101 202 303 401 501"),
        ("fix_public_api = false", "101 202 303 401 501"),
        ("fix_public_api = unset", "101 202 303 401 501"),
    ];

    [Fact]
    public void Its_27_rules_keep_their_ids_categories_and_help_links()
    {
        (string Category, int First, int Last)[] families =
        [
            ("Settings", 1, 1), ("Cancellation", 101, 106), ("AsyncVoid", 201, 203), ("Blocking", 301, 304),
            ("ConfigureAwait", 401, 402), ("Unawaited", 501, 505), ("TaskShape", 601, 606),
        ];
        var released = (
            from family in families
            from number in Enumerable.Range(family.First, family.Last - family.First + 1)
            select ($"ASYNC{number:000}", family.Category, $"{Package.HelpLinkBase}ASYNC{number:000}.md")).ToList();

        Assert.Equal(27, released.Count);
        Assert.Empty(released.Except(package.Assemblies.Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics)
            .Select(rule => (rule.Id, rule.Category, rule.HelpLinkUri))));
    }

    [Fact]
    public void Its_options_keep_their_keys_values_and_effects()
    {
        Assert.Equal(
            Options, Options.Select((option, index) => (option.Setting, Numbers(build.Log.ReportsIn($"Default/Case{index}").Select(report => report.Id)))));
        Assert.DoesNotContain(build.Log.Messages, message => message.Id == "ASYNC001");
    }

    [Theory]
    [InlineData("Default", "101 202 303 401 501")]
    [InlineData("Essential", "202 501")]
    [InlineData("All", "101 202 303 401 501 605 606")]
    public void Its_modes_keep_their_names(string mode, string reported) =>
        Assert.Equal(reported, Numbers(build.Log.Of(mode).Select(message => message.Id)));

    [Fact]
    public void Roslyn_4_8_is_enough()
    {
        var needed = package.Assemblies.Analyzers.Concat<object>(package.Assemblies.Fixes).Select(part => part.GetType().Assembly).Distinct()
            .SelectMany(assembly => assembly.GetReferencedAssemblies())
            .Where(name => name.Name!.StartsWith("Microsoft.CodeAnalysis", StringComparison.Ordinal));

        Assert.Equal(new Version(4, 8, 0, 0), needed.Max(name => name.Version));
    }

    private static string Numbers(IEnumerable<string> ids) => string.Join(' ', ids.Select(id => id["ASYNC".Length..]).Distinct().Order());

    public sealed class Build(Package package) : SharedBuild(package, "first-release")
    {
        protected override void WriteProjects()
        {
            foreach (var mode in (string[])["Default", "Essential", "All"])
            {
                Sandbox.WriteProject(mode, Modes.Property(mode));
                Sandbox.Write($"{mode}/Work.cs", $"namespace Plain;\n{Faults}");
            }

            foreach (var (index, (setting, _)) in Options.Index())
            {
                Sandbox.Write($"Default/Case{index}/.editorconfig", $"[*.cs]\nasync_analyzers.{setting}");
                Sandbox.Write($"Default/Case{index}/Work.cs", $"namespace Case{index};\n{Faults}");
            }
        }
    }
}
