using System.Collections.Concurrent;

namespace AsyncAnalyzers.Facts;

/// <summary>Which settings apply to each file. A Razor file has those of the C# file that stands in for it.</summary>
internal sealed class FileSettings(Compilation compilation, AnalyzerConfigOptionsProvider provider, RazorFiles razor)
{
    private readonly ConcurrentDictionary<SyntaxTree, Settings> known = new();
    private Settings[]? distinct;

    /// <summary>The settings of the C# files, where all that set nothing count as one.</summary>
    private Settings[] Distinct => distinct ??=
    [
        .. compilation.SyntaxTrees.Where(tree => !razor.Trees.Contains(tree)).Select(Of)
            .GroupBy(settings => settings.HasAny ? settings : null).Select(alike => alike.First()),
    ];

    public Settings Of(SyntaxTree tree) => known.TryGetValue(tree, out var settings) ? settings : known[tree] = Read(tree);

    private Settings Read(SyntaxTree tree) =>
        !razor.Trees.Contains(tree) ? new Settings(provider.GetOptions(tree))
        : Distinct is [var only] ? only
        : new Settings(provider.GetOptions(razor.GoverningTree(tree)));
}
