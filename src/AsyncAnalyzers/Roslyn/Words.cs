using System.Runtime.CompilerServices;

namespace AsyncAnalyzers.Roslyn;

/// <summary>The words of a file that stand where a method's name can. Valid until the thread's next scan.</summary>
internal sealed class Words
{
    /// <summary>A longer text gets buffers of its own, so that one huge file does not pin memory on the thread.</summary>
    private const int MostKeptLength = 1 << 19;

    [ThreadStatic]
    private static Words? ofThread;

    private char[] chars = [];

    public int Count { get; private set; }

    public int[] Positions { get; private set; } = [];

    public int[] Hashes { get; private set; } = [];

    /// <param name="tree">The file.</param>
    /// <param name="includeCalls">False leaves out the places where no method group could stand.</param>
    public static Words Scan(SyntaxTree tree, bool includeCalls)
    {
        var text = tree.GetText();
        var words = text.Length > MostKeptLength ? new Words() : ofThread ??= new Words();
        words.MakeRoom(text.Length + 2);
        text.CopyTo(0, words.chars, 0, text.Length);
        words.chars[text.Length] = words.chars[text.Length + 1] = '\n';
        words.Count = Read(words.chars, text.Length, includeCalls, words.Positions, words.Hashes);
        return words;
    }

    public static int HashOf(string name)
    {
        var hash = 0;
        foreach (var character in name) hash = Mix(hash, character);
        return hash;
    }

    [MethodImpl(HotPath.Optimized)]
    private static int Read(char[] chars, int length, bool includeCalls, int[] positions, int[] hashes)
    {
        var count = 0;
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
            if (wanted) (positions[count], hashes[count++]) = (start, hash);
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsWordCharacter(char character) =>
        (uint)((character | 0x20) - 'a') <= 'z' - 'a' || character is '_' or (>= '0' and <= '9')
        || (character > 127 && SyntaxFacts.IsIdentifierPartCharacter(character));

    private static int Mix(int hash, char character) => unchecked((hash * 31) + character);

    /// <summary>A word and what ends it take two characters at least.</summary>
    private void MakeRoom(int length)
    {
        if (chars.Length >= length) return;
        chars = new char[Math.Max(length, chars.Length * 2)];
        Positions = new int[chars.Length / 2];
        Hashes = new int[chars.Length / 2];
    }
}
