namespace AsyncAnalyzers.CodeFixes.Editing;

/// <summary>
/// Razor's output as the edits would make it, beside the output that Razor makes of the edited file. They have the same tokens only
/// if every edit has reached the user's text and Razor has read it as code. Directives and layout differ, so positions go by token.
/// </summary>
internal sealed class Regeneration
{
    private readonly List<SyntaxToken> planned;
    private readonly List<SyntaxToken> actual;

    public Regeneration(SyntaxNode plannedRoot, SyntaxNode actualRoot)
    {
        (planned, actual) = (TokensOf(plannedRoot), TokensOf(actualRoot));
        var same = planned.Zip(actual, IsAlike).TakeWhile(alike => alike).Count();
        FirstDifference = same == planned.Count ? null : planned[same].SpanStart;
    }

    /// <summary>Its position in the planned output.</summary>
    public int? FirstDifference { get; }

    public int ToPlanned(int position) => Translate(position, actual, planned);

    public int ToActual(int position) => Translate(position, planned, actual);

    private static List<SyntaxToken> TokensOf(SyntaxNode root) => [.. root.DescendantTokens(node => node is not UsingDirectiveSyntax)];

    /// <summary>Literals may differ, as Razor writes checksums and offsets into them.</summary>
    private static bool IsAlike(SyntaxToken left, SyntaxToken right) =>
        left.RawKind == right.RawKind && (!left.IsKind(SyntaxKind.IdentifierToken) || left.ValueText == right.ValueText);

    private static int Translate(int position, List<SyntaxToken> from, List<SyntaxToken> to)
    {
        var (low, high) = (0, Math.Min(from.Count, to.Count) - 1);
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            (low, high) = from[middle].SpanStart <= position ? (middle, high) : (low, middle - 1);
        }

        return to[low].SpanStart + Math.Max(0, Math.Min(position - from[low].SpanStart, to[low].Span.Length));
    }
}
