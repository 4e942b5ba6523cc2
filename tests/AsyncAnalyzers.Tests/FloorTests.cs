using System.Text.RegularExpressions;
using AsyncAnalyzers.Tests.Docs;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AsyncAnalyzers.Tests;

/// <summary>The source's layout: namespaces follow folders, and each floor uses only those below.</summary>
public sealed partial class FloorTests
{
    private const string Root = "AsyncAnalyzers";
    private const string Families = "AsyncVoid Blocking Cancellation ConfigureAwait SharedState TaskShape Unawaited";

    /// <summary>Lowest first. Folders on one floor may not use each other.</summary>
    private static readonly string[][] Floors =
    [
        .. Under(Root, "Roslyn", "Libraries", "Settings", "Facts.Shapes", "Facts.Members", "Facts.Signatures", "Facts.Flow"),
        .. Under(Root, "Facts.Context", "Facts.Tasks", "Facts.Tokens", "Hosting", Families),
        [Root],
        .. Under(Root + ".CodeFixes", "Editing", "Rewriting", "Rewriting.Signatures", "Safety.Summaries", "Safety", "Hosting", Families),
    ];

    private static readonly List<(string Path, string Folder, CompilationUnitSyntax Code)> Files =
    [
        .. from path in Directory.EnumerateFiles(Page.InCheckout("src"), "*.cs", SearchOption.AllDirectories)
           let folders = Path.GetRelativePath(Page.InCheckout("src"), Path.GetDirectoryName(path)!).Split(Path.DirectorySeparatorChar)
           where !folders.Contains("obj") && !folders.Contains("bin")
           select (path, string.Join('.', folders), CSharpSyntaxTree.ParseText(File.ReadAllText(path)).GetCompilationUnitRoot()),
    ];

    [Fact]
    public void Every_file_is_on_a_floor_and_every_floor_has_files() =>
        Assert.Equal(Floors.SelectMany(floor => floor).Order(), Files.Select(file => file.Folder).Distinct().Order());

    [Fact]
    public void Namespaces_follow_folders() => Assert.All(Files, file =>
        Assert.Equal(file.Folder, Assert.IsType<FileScopedNamespaceDeclarationSyntax>(Assert.Single(file.Code.Members)).Name.ToString()));

    [Fact]
    public void Nothing_of_ours_is_imported_globally()
    {
        Assert.All(Files, file => Assert.All(file.Code.Usings, import => Assert.Equal(default, import.GlobalKeyword)));
        Assert.All(
            Directory.EnumerateFiles(Page.InCheckout("src"), "*.*", SearchOption.AllDirectories)
                .Where(path => Path.GetExtension(path) is ".csproj" or ".props").Append(Page.InCheckout("Directory.Build.props")),
            path => Assert.DoesNotContain($"<Using Include=\"{Root}", File.ReadAllText(path)));
    }

    [Fact]
    public void Each_floor_imports_only_those_below() => Assert.Empty(
        from file in Files
        from import in file.Code.Usings.Select(import => import.Name!.ToString())
        where import.StartsWith(Root, StringComparison.Ordinal) && FloorOf(import) >= FloorOf(file.Folder)
        select $"{file.Path} imports {import}");

    /// <summary>A qualified name needs no import, and would get past the test above.</summary>
    [Fact]
    public void No_type_is_named_through_its_namespace()
    {
        var declared = Files.SelectMany(file => file.Code.DescendantNodes().OfType<BaseTypeDeclarationSyntax>()
            .Select(type => $"{file.Folder.Split('.')[^1]}.{type.Identifier}")).ToHashSet();

        Assert.Empty(
            from file in Files
            from dot in file.Code.Members[0].DescendantTokens()
            where dot.IsKind(SyntaxKind.DotToken) && declared.Contains($"{dot.GetPreviousToken()}.{dot.GetNextToken()}")
            select $"{file.Path}: {dot.Parent}");
    }

    [Fact]
    public void Only_the_libraries_spell_out_a_full_name() => Assert.Empty(
        from file in Files
        where file.Folder != Root + ".Libraries"
        from text in file.Code.DescendantTokens()
        where text.IsKind(SyntaxKind.StringLiteralToken) && FullName().IsMatch(text.ValueText)
        select $"{file.Path}: {text}");

    [Fact]
    public void No_fact_or_rule_asks_for_a_library_by_name() => Assert.Empty(
        from file in Files
        where file.Folder != Root + ".Libraries" && FloorOf(file.Folder) <= FloorOf(Root)
        where file.Code.DescendantTokens().Any(word => word.ValueText == "Catalog")
        select file.Path);

    /// <summary>Rule sets and other tools' configs store these names.</summary>
    [Fact]
    public void Analyzers_and_fixes_are_named_by_their_family() => Assert.All(SampleFaults.ById.Keys, id =>
    {
        var analyzer = Product.AnalyzerOf(id);
        var family = analyzer.SupportedDiagnostics[0].Category;

        Assert.Equal($"{Root}.{family}", analyzer.GetType().Namespace);
        Assert.Equal($"{Root}.CodeFixes.{family}", Product.FixOf(id).GetType().Namespace);
    });

    private static IEnumerable<string[]> Under(string assembly, params string[] floors) =>
        floors.Select(floor => floor.Split(' ').Select(folder => $"{assembly}.{folder}").ToArray());

    private static int FloorOf(string folder) =>
        Array.FindIndex(Floors, floor => floor.Contains(folder)) is >= 0 and var index ? index : int.MaxValue;

    /// <summary>Messages may name a member of <c>Task</c>.</summary>
    [GeneratedRegex(@"^(?!Task\.)[A-Z]\w+(\.[A-Z]\w+)+$")]
    private static partial Regex FullName();
}
