using System.Runtime.CompilerServices;

namespace AsyncAnalyzers.Roslyn;

/// <summary>
/// Where a file may name a method, so that a search binds a few places and walks no syntax. It lasts until the file is edited.
/// </summary>
internal sealed class NameIndex
{
    private static readonly ConditionalWeakTable<SyntaxTree, NameIndex> AllNames = new();
    private static readonly ConditionalWeakTable<SyntaxTree, NameIndex> UncalledNames = new();

    private readonly Word[] words;

    /// <summary>The first word of each chain. Words count from 1 here, so that 0 ends a chain.</summary>
    private readonly int[] firstBySlot;

    [MethodImpl(HotPath.Optimized)]
    private NameIndex(Words found)
    {
        words = new Word[found.Count + 1];
        firstBySlot = new int[(found.Count / 2) | 1];
        for (var number = found.Count; number > 0; number--)
        {
            var hash = found.Hashes[number - 1];
            ref var first = ref firstBySlot[SlotOf(hash)];
            words[number] = new Word(found.Positions[number - 1], hash, first);
            first = number;
        }
    }

    /// <summary>What has this identifier, in source order: declarations, and names in calls, method groups and <c>cref</c>s.</summary>
    public static List<SyntaxNode> Mentions(SyntaxTree tree, string name) => Of(tree, includeCalls: true).Find(tree, name);

    /// <summary>As <see cref="Mentions"/>, but only where a method group could stand.</summary>
    public static List<SyntaxNode> UncalledMentions(SyntaxTree tree, string name) => Of(tree, includeCalls: false).Find(tree, name);

    /// <summary>The string literals that are just this name.</summary>
    public static List<SyntaxNode> Quotations(SyntaxTree tree, string name) =>
        Of(tree, includeCalls: true).Find(tree, name, SyntaxKind.StringLiteralToken);

    /// <summary>The places where code that a false <c>#if</c> leaves out has the name.</summary>
    public static IEnumerable<int> InactiveMentions(SyntaxTree tree, string name) =>
        tree.GetRoot() is { ContainsDirectives: true } root
            ? Of(tree, includeCalls: true).Positions(name)
                .Where(position => root.FindTrivia(position).IsKind(SyntaxKind.DisabledTextTrivia))
            : [];

    public static bool MayMention(SyntaxTree tree, string name, bool includeCalls) => Of(tree, includeCalls).Positions(name).Count > 0;

    private static NameIndex Of(SyntaxTree tree, bool includeCalls) => includeCalls
        ? AllNames.GetValue(tree, static key => new NameIndex(Words.Scan(key, includeCalls: true)))
        : UncalledNames.GetValue(tree, static key => new NameIndex(Words.Scan(key, includeCalls: false)));

    private int SlotOf(int hash) => (hash & int.MaxValue) % firstBySlot.Length;

    private List<SyntaxNode> Find(SyntaxTree tree, string name, SyntaxKind kind = SyntaxKind.IdentifierToken)
    {
        var holders = new List<SyntaxNode>();
        foreach (var position in Positions(name))
        {
            var token = tree.GetRoot().FindToken(position, findInsideTrivia: true);
            if (token.IsKind(kind) && token.Span.Contains(position) && token.ValueText == name) holders.Add(token.Parent!);
        }

        return holders;
    }

    private List<int> Positions(string name)
    {
        var (hash, positions) = (Words.HashOf(name), new List<int>());
        for (var number = firstBySlot[SlotOf(hash)]; number != 0; number = words[number].Next)
        {
            if (words[number].Hash == hash) positions.Add(words[number].Position);
        }

        return positions;
    }

    private readonly struct Word(int position, int hash, int next)
    {
        public readonly int Position = position;
        public readonly int Hash = hash;
        public readonly int Next = next;
    }
}
