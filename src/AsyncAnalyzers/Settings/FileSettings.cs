using System.Collections.Concurrent;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Settings;

/// <summary>Which settings apply to each file. A Razor file has those of the C# file that stands in for it.</summary>
internal sealed class FileSettings(Compilation compilation, AnalyzerConfigOptionsProvider provider, RazorFiles razor)
{
    private readonly ConcurrentDictionary<SyntaxTree, UserSettings> known = new();
    private UserSettings? defaults;
    private UserSettings[]? distinct;

    /// <summary>The settings of the C# files. All that set nothing share one, so most projects need no stand-in to be found.</summary>
    private UserSettings[] Distinct =>
        distinct ??= [.. compilation.SyntaxTrees.Where(tree => !razor.Trees.Contains(tree)).Select(Of).Distinct()];

    public UserSettings Of(SyntaxTree tree) => known.TryGetValue(tree, out var settings) ? settings : known[tree] = Read(tree);

    private UserSettings Read(SyntaxTree tree)
    {
        if (razor.Trees.Contains(tree) && Distinct is [var only]) return only;

        var options = provider.GetOptions(razor.GoverningTree(tree));
        return UserSettings.AreAnyIn(options) ? new UserSettings(options) : defaults ??= new UserSettings(options);
    }
}
