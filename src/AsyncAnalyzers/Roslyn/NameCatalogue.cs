using System.Runtime.CompilerServices;

namespace AsyncAnalyzers.Roslyn;

/// <summary>
/// Which files may have <see cref="NameIndex.UncalledMentions"/> of a name. Each file has a Bloom filter of a few hundred bytes, which
/// rules out most names and lasts until the file is edited.
/// </summary>
internal sealed class NameCatalogue
{
    private const int WordsPerCell = 4;

    private static readonly ConditionalWeakTable<SyntaxTree, ulong[]> FiltersByTree = new();

    private readonly SyntaxTree[] trees;
    private readonly ulong[][] filters;

    public NameCatalogue(IEnumerable<SyntaxTree> files)
    {
        trees = files.ToArray();
        filters = Array.ConvertAll(trees, static tree => FiltersByTree.GetValue(tree, FilterOf));
    }

    [MethodImpl(HotPath.Optimized)]
    public List<SyntaxTree> FilesWith(string name)
    {
        var hash = Scatter(Words.HashOf(name));
        var bits = BitsOf(hash);
        var files = new List<SyntaxTree>();
        for (var index = 0; index < filters.Length; index++)
        {
            if ((filters[index][CellOf(hash, filters[index])] & bits) == bits) files.Add(trees[index]);
        }

        return files;
    }

    [MethodImpl(HotPath.Optimized)]
    private static ulong[] FilterOf(SyntaxTree tree)
    {
        var words = Words.Scan(tree, includeCalls: false);
        var filter = new ulong[(words.Count / WordsPerCell) + 1];
        for (var index = 0; index < words.Count; index++)
        {
            var hash = Scatter(words.Hashes[index]);
            filter[CellOf(hash, filter)] |= BitsOf(hash);
        }

        return filter;
    }

    private static ulong Scatter(int hash) => unchecked((ulong)hash * 0x9E3779B97F4A7C15);

    private static ulong BitsOf(ulong hash) =>
        unchecked((1UL << (int)(hash >> 22)) | (1UL << (int)(hash >> 28)) | (1UL << (int)(hash >> 34)));

    /// <summary>Scales the upper 24 bits to the length, which is quicker than a remainder.</summary>
    private static ulong CellOf(ulong hash, ulong[] filter) => ((hash >> 40) * (ulong)filter.Length) >> 24;
}
