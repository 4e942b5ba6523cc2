using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Rewriting.Signatures;

/// <summary>The blocking waits that each call chain loses at its bottom and gains at its top.</summary>
internal sealed class WaitBalance
{
    private readonly Dictionary<Family, Family> parents = [];
    private readonly Dictionary<(string File, TextSpan Span), Family> removed = [];
    private readonly Dictionary<(string File, TextSpan Span), (Family Callee, SyntaxNode Call)> added = [];

    public void Remove(Family family, (string, TextSpan) wait) => removed[wait] = family;

    public void Add(Family callee, (string, TextSpan) place, SyntaxNode call) => added[place] = (callee, call);

    public void Join(Family callee, Family caller)
    {
        var (below, above) = (ChainOf(callee), ChainOf(caller));
        if (below != above) parents[above] = below;
    }

    /// <summary>The new waits of the chains that end with more than they had.</summary>
    public List<(Family Callee, SyntaxNode Call)> Excess()
    {
        var lost = removed.Values.ToLookup(ChainOf);
        return [.. added.Values.GroupBy(wait => ChainOf(wait.Callee)).Where(chain => chain.Count() > lost[chain.Key].Count())
            .SelectMany(chain => chain)];
    }

    private Family ChainOf(Family family)
    {
        var root = family;
        while (parents.TryGetValue(root, out var parent)) root = parent;
        if (root != family) parents[family] = root;
        return root;
    }
}
