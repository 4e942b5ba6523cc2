namespace AsyncAnalyzers.Tests.Harness;

/// <summary>The surroundings that most tests share. All are console projects, where no await needs ConfigureAwait.</summary>
internal static class Scaffolds
{
    /// <summary>For the projects whose language version has no global usings.</summary>
    public const string Usings = "using System; using System.Collections.Generic; using System.IO; using System.Linq; using System.Threading; using System.Threading.Tasks;\n";

    private const string Store = Usings + """
        public interface IStore
        {
            Task SaveAsync();
            Task PutAsync(int value);
            Task<int> CountAsync();
            Task<string> NameAsync();
            Task<bool> ExistsAsync();
            Task<Stream> OpenAsync();
            Task SendAsync(CancellationToken cancellationToken = default);
            Task<int> FetchAsync(int key, CancellationToken cancellationToken = default);
        #if NET
            ValueTask FlushAsync();
            ValueTask<int> PeekAsync();
            IAsyncEnumerable<int> ListAsync();
            IAsyncEnumerable<int> WatchAsync(CancellationToken cancellationToken = default);
        #endif
        }

        partial class Subject
        {
            static IStore store;
            static Stream stream;
            static SemaphoreSlim gate;
            static List<int> numbers;
            static readonly object sync = new object();
            static bool flag;
            static string path;
            static event EventHandler Changed;
            static void Use(object value) { }
        }
        """;

    public static readonly Scaffold WholeFile = new("$$\n", ProjectKind.Console);

    /// <summary>Types, beside <c>IStore</c>.</summary>
    public static readonly Scaffold Types = WholeFile.Declaring(Store);

    /// <summary>Members of a class that has the static <c>store</c>, <c>stream</c>, <c>gate</c> and so on.</summary>
    public static readonly Scaffold Members = Types.Around(Usings + "partial class Subject\n{\n    $$\n}");

    public static readonly Scaffold AsyncBody = BodyOf("async Task RunAsync()");

    public static readonly Scaffold TokenBody = BodyOf("async Task RunAsync(CancellationToken token)");

    public static readonly Scaffold TaskBody = BodyOf("Task RunAsync()");

    public static readonly Scaffold VoidBody = BodyOf("void Run()");

    public static readonly Scaffold LibraryBody = AsyncBody.In(ProjectKind.Library);

    public static readonly Scaffold LegacyBody = AsyncBody.In(ProjectKind.Legacy);

    public static readonly Scaffold WebTypes = Types.In(ProjectKind.Web);

    public static readonly Scaffold ControllerMembers =
        WebTypes.Around("public class OrdersController(IStore store) : ControllerBase\n{\n    $$\n}");

    public static readonly Scaffold Endpoints = WebTypes.Around("var app = WebApplication.Create();\n$$");

    public static readonly Scaffold ComponentMembers =
        Types.In(ProjectKind.Components).Around("public class Page(IStore store) : ComponentBase\n{\n    $$\n}");

    public static Scaffold BodyOf(string signature) => Members.Around($"{signature}\n    {{\n        $$\n    }}");
}
