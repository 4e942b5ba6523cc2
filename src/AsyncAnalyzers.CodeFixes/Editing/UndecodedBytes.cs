using System.Text;

namespace AsyncAnalyzers.CodeFixes.Editing;

/// <summary>
/// <c>dotnet format</c> reads every file as UTF-8, and makes U+FFFD of bytes that are not. It saves a text in that text's own encoding,
/// so an edited file gets one that writes those bytes back.
/// </summary>
internal sealed class UndecodedBytes : Encoding
{
    private const char Replacement = '\uFFFD';

    private readonly List<byte[]> originals;
    private readonly byte[] preamble;

    private UndecodedBytes(List<byte[]> originals, byte[] preamble)
        : base(UTF8.CodePage) => (this.originals, this.preamble) = (originals, preamble);

    /// <returns>Null where the bytes cannot be told back to their places.</returns>
    public static SourceText? Keep(TextDocument document, SourceText edited)
    {
        var text = edited.ToString();
        if (text.IndexOf(Replacement) < 0 || edited.Encoding?.CodePage != UTF8.CodePage || !File.Exists(document.FilePath)) return edited;

        byte[] bytes;
        try
        {
            bytes = File.ReadAllBytes(document.FilePath);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }

        var originals = BehindReplacements(bytes);
        if (originals.TrueForAll(original => original.SequenceEqual(UTF8.GetBytes([Replacement])))) return edited;
        var preamble = bytes.Take(3).SequenceEqual(UTF8.GetPreamble()) ? UTF8.GetPreamble() : [];
        return originals.Count == text.Count(character => character == Replacement)
            ? SourceText.From(text, new UndecodedBytes(originals, preamble), edited.ChecksumAlgorithm)
            : null;
    }

    public override byte[] GetPreamble() => [.. preamble];

    public override Encoder GetEncoder() => new Restorer(originals);

    public override int GetByteCount(char[] chars, int index, int count) => GetEncoder().GetByteCount(chars, index, count, flush: true);

    public override int GetBytes(char[] chars, int charIndex, int charCount, byte[] bytes, int byteIndex) =>
        GetEncoder().GetBytes(chars, charIndex, charCount, bytes, byteIndex, flush: true);

    public override int GetCharCount(byte[] bytes, int index, int count) => UTF8.GetCharCount(bytes, index, count);

    public override int GetChars(byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex) =>
        UTF8.GetChars(bytes, byteIndex, byteCount, chars, charIndex);

    public override int GetMaxByteCount(int charCount) => UTF8.GetMaxByteCount(charCount);

    public override int GetMaxCharCount(int byteCount) => UTF8.GetMaxCharCount(byteCount);

    /// <summary>For each U+FFFD that the file decodes to, in order, the bytes that it stands for.</summary>
    private static List<byte[]> BehindReplacements(byte[] bytes)
    {
        const int LongestSequence = 3;
        var (found, position) = (new List<byte[]>(), 0);
        foreach (var valid in UTF8.GetString(bytes).Split(Replacement))
        {
            position += UTF8.GetByteCount(valid);
            if (position >= bytes.Length) break;

            // The decoder replaces the longest start of a sequence that it cannot finish.
            var length = Math.Min(LongestSequence, bytes.Length - position);
            while (length > 1 && UTF8.GetString(bytes, position, length) != Replacement.ToString()) length--;
            found.Add([.. new ArraySegment<byte>(bytes, position, length)]);
            position += length;
        }

        return found;
    }

    /// <summary>Encodes one text from its start, in as many pieces as the writer likes.</summary>
    private sealed class Restorer(List<byte[]> originals) : Encoder
    {
        private int restored;
        private string unpaired = "";

        public override int GetByteCount(char[] chars, int index, int count, bool flush) =>
            new Restorer(originals) { restored = restored, unpaired = unpaired }.Encode(new string(chars, index, count), flush).Count;

        public override int GetBytes(char[] chars, int charIndex, int charCount, byte[] bytes, int byteIndex, bool flush)
        {
            var encoded = Encode(new string(chars, charIndex, charCount), flush);
            encoded.CopyTo(bytes, byteIndex);
            return encoded.Count;
        }

        private List<byte> Encode(string piece, bool flush)
        {
            piece = unpaired + piece;
            unpaired = !flush && piece.Length > 0 && char.IsHighSurrogate(piece[^1]) ? piece[^1].ToString() : "";
            var parts = piece.Substring(0, piece.Length - unpaired.Length).Split(Replacement);
            var encoded = new List<byte>(UTF8.GetBytes(parts[0]));
            foreach (var part in parts.Skip(1))
            {
                encoded.AddRange(restored < originals.Count ? originals[restored++] : UTF8.GetBytes([Replacement]));
                encoded.AddRange(UTF8.GetBytes(part));
            }

            return encoded;
        }
    }
}
