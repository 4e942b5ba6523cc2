using System.Runtime.CompilerServices;

namespace AsyncAnalyzers.Roslyn;

/// <summary>
/// Where a file may name a method. One pass over the text finds the words that stand where a method's name can, so
/// that a search binds a few places and no syntax is walked. It stays valid for as long as the file is not edited.
/// </summary>
internal sealed class NameIndex
{
    /// <summary>Not named in netstandard2.0. A new compiler process would scan most of a project before it optimized the loop.</summary>
    private const MethodImplOptions AggressiveOptimization = (MethodImplOptions)512;

    private static readonly ConditionalWeakTable<SyntaxTree, NameIndex> AllNames = new();
    private static readonly ConditionalWeakTable<SyntaxTree, NameIndex> UncalledNames = new();

    [ThreadStatic]
    private static char[]? buffer;

    private readonly Dictionary<int, int> lastByHash = [];
    private readonly List<(int Position, int Earlier)> mentions = [];
    private readonly HashFilter filter;

    [MethodImpl(AggressiveOptimization)]
    private NameIndex(SyntaxTree tree, bool includeCalls)
    {
        var text = tree.GetText();
        var length = text.Length;
        if (buffer is null || buffer.Length <= length + 1) buffer = new char[Math.Max(length * 2, 4096)];

        var chars = buffer;
        text.CopyTo(0, chars, 0, length);
        chars[length] = chars[length + 1] = '\n';
        for (var position = 0; position < length; position++)
        {
            if (!IsWordCharacter(chars[position])) continue;

            var (start, hash) = (position, 0);
            while (IsWordCharacter(chars[position])) hash = Mix(hash, chars[position++]);

            var next = position;
            while (chars[next] is ' ' or '\t') next++;
            var wanted = chars[next] switch
            {
                '(' => includeCalls,
                '{' => includeCalls && next == position,
                '.' or '[' => false,
                '=' => includeCalls || chars[next + 1] == '=',
                var other => !IsWordCharacter(other),
            };
            if (!wanted) continue;

            mentions.Add((start, lastByHash.TryGetValue(hash, out var earlier) ? earlier : -1));
            lastByHash[hash] = mentions.Count - 1;
        }

        filter = new HashFilter(lastByHash.Keys);
    }

    /// <summary>The identifiers with this name, in declarations, calls, assignments, method groups and <c>cref</c>s.</summary>
    public static IEnumerable<SyntaxToken> Mentions(SyntaxTree tree, string name) => Of(tree, includeCalls: true).Find(tree, name);

    /// <summary>As <see cref="Mentions"/>, but only where a method group could stand.</summary>
    public static IEnumerable<SyntaxToken> UncalledMentions(SyntaxTree tree, string name) => Of(tree, includeCalls: false).Find(tree, name);

    /// <summary>The string literals that are just this name.</summary>
    public static IEnumerable<SyntaxToken> Quotations(SyntaxTree tree, string name) =>
        Of(tree, includeCalls: true).Find(tree, name, SyntaxKind.StringLiteralToken);

    /// <summary>The places where code that a false <c>#if</c> leaves out has the name.</summary>
    public static IEnumerable<int> InactiveMentions(SyntaxTree tree, string name) =>
        tree.GetRoot() is { ContainsDirectives: true } root
            ? Of(tree, includeCalls: true).Positions(name)
                .Where(position => root.FindTrivia(position).IsKind(SyntaxKind.DisabledTextTrivia))
            : [];

    public static bool MayMention(SyntaxTree tree, string name, bool includeCalls) =>
        Of(tree, includeCalls).lastByHash.ContainsKey(Hash(name));

    /// <summary>What <see cref="FilesWith"/> searches.</summary>
    public static (SyntaxTree Tree, HashFilter Names)[] Catalogue(IEnumerable<SyntaxTree> trees) =>
        [.. trees.Select(tree => (tree, Of(tree, includeCalls: false).filter))];

    /// <summary>The files that may have <see cref="UncalledMentions"/> of the name.</summary>
    public static List<SyntaxTree> FilesWith(string name, (SyntaxTree Tree, HashFilter Names)[] catalogue)
    {
        var hash = Hash(name);
        var files = new List<SyntaxTree>();
        foreach (var (tree, names) in catalogue)
        {
            if (names.MayContain(hash)) files.Add(tree);
        }

        return files;
    }

    private static NameIndex Of(SyntaxTree tree, bool includeCalls) => includeCalls
        ? AllNames.GetValue(tree, static key => new NameIndex(key, includeCalls: true))
        : UncalledNames.GetValue(tree, static key => new NameIndex(key, includeCalls: false));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsWordCharacter(char character) =>
        (uint)((character | 0x20) - 'a') <= 'z' - 'a' || character is '_' or (>= '0' and <= '9')
        || (character > 127 && SyntaxFacts.IsIdentifierPartCharacter(character));

    private static int Mix(int hash, char character) => unchecked((hash * 31) + character);

    private static int Hash(string name)
    {
        var hash = 0;
        foreach (var character in name) hash = Mix(hash, character);
        return hash;
    }

    private IEnumerable<SyntaxToken> Find(SyntaxTree tree, string name, SyntaxKind kind = SyntaxKind.IdentifierToken) =>
        from position in Positions(name).Reverse()
        let token = tree.GetRoot().FindToken(position, findInsideTrivia: true)
        where token.IsKind(kind) && token.Span.Contains(position) && token.ValueText == name
        select token;

    /// <summary>Last first.</summary>
    private IEnumerable<int> Positions(string name)
    {
        for (var index = lastByHash.TryGetValue(Hash(name), out var last)
            ? last
            : -1; index >= 0; index = mentions[index].Earlier) yield return mentions[index].Position;
    }
}
