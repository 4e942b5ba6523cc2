using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace AsyncAnalyzers.Roslyn;

/// <summary>
/// The trees that Razor generated, and the C# files whose settings stand in for theirs, which .editorconfig does not reach.
/// </summary>
internal sealed class RazorFiles(Compilation compilation)
{
    private static readonly string[] GeneratedSuffixes = ["razor.g.cs", "cshtml.g.cs", "razor.ide.g.cs", "cshtml.ide.g.cs"];

    private static readonly ConditionalWeakTable<SyntaxTree, string> SourcePaths = new();

    private readonly ConcurrentDictionary<string, SyntaxTree?> governors = new();
    private List<StandIn>? firstInEachFolder;

    public HashSet<SyntaxTree> Trees { get; } = [.. compilation.SyntaxTrees.Where(IsRazor)];

    private List<StandIn> FirstInEachFolder => firstInEachFolder ??=
    [
        .. compilation.SyntaxTrees.Where(tree => !Trees.Contains(tree)).GroupBy(tree => Path.GetDirectoryName(tree.FilePath))
            .Select(folder => new StandIn(Folders(folder.Key), folder.First())),
    ];

    /// <summary>Whether a person wrote the code at this place of a Razor tree.</summary>
    public static bool IsWrittenByUser(SyntaxTree tree, int position) =>
        tree.GetLineVisibility(position) != LineVisibility.Hidden
        && tree.GetMappedLineSpan(new TextSpan(position, 0)) is { HasMappedPath: true } mapped && IsRazorSource(mapped.Path);

    /// <summary>The tree itself, or for a Razor tree the C# file that lies nearest to its source.</summary>
    public SyntaxTree GoverningTree(SyntaxTree tree) =>
        Trees.Contains(tree) ? governors.GetOrAdd(Path.GetDirectoryName(SourcePath(tree)) ?? "", NearestTree) ?? tree : tree;

    public static bool IsRazor(SyntaxTree tree) =>
        tree.FilePath.HasSuffix(".g.cs")
        && GeneratedSuffixes.Any(suffix => tree.FilePath.EndsWith(suffix, StringComparison.OrdinalIgnoreCase));

    /// <summary>The file that Razor made this tree of.</summary>
    public static string SourcePath(SyntaxTree tree) => SourcePaths.GetValue(tree, ReadSourcePath);

    public SyntaxTree? OutputOf(string sourcePath) => Trees.FirstOrDefault(tree => SourcePath(tree) == sourcePath);

    private static bool IsRazorSource(string path) =>
        path.EndsWith(".razor", StringComparison.OrdinalIgnoreCase) || path.EndsWith(".cshtml", StringComparison.OrdinalIgnoreCase);

    private static string[] Folders(string? directory) => (directory ?? "").Split('/', '\\');

    private static string ReadSourcePath(SyntaxTree tree) =>
        tree.GetRoot().GetFirstDirective() is PragmaChecksumDirectiveTriviaSyntax checksum
            ? checksum.File.ValueText
            : tree.GetLineMappings().Select(mapping => mapping.MappedSpan.Path)
                .LastOrDefault(path => path is not null && IsRazorSource(path))
                ?? tree.FilePath;

    private SyntaxTree? NearestTree(string directory)
    {
        var wanted = Folders(directory);
        var (nearest, best) = ((SyntaxTree?)null, long.MinValue);
        foreach (var candidate in FirstInEachFolder)
        {
            if (candidate.NearnessTo(wanted) is var nearness && nearness > best) (nearest, best) = (candidate.Tree, nearness);
        }

        return nearest;
    }

    private sealed record StandIn(string[] Folders, SyntaxTree Tree)
    {
        /// <summary>
        /// A file in the same folder or above it has only settings that hold for the Razor file too, and so have the SDK's own files in
        /// obj. A generator's output lies deeper there, and has no settings at all. Each term outweighs those after it.
        /// </summary>
        public long NearnessTo(string[] wanted)
        {
            var shared = 0;
            while (shared < Folders.Length && shared < wanted.Length && Folders[shared] == wanted[shared]) shared++;
            var isAbove = shared == Folders.Length;
            return (isAbove ? 1L << 48 : 0) + ((long)shared << 32) + (!isAbove && Folders[shared] == "obj" ? 1L << 16 : 0) - Folders.Length;
        }
    }
}
