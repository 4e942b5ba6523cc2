using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Editing;

/// <summary>A file's own habits of white space, for the lines that a fix adds.</summary>
internal static class Layout
{
    /// <summary><see cref="EditedFile"/> turns it into the line end that the file has there.</summary>
    public const string NewLine = "\n";

    /// <summary>The white space that begins the line of this position.</summary>
    public static string IndentAt(SyntaxTree tree, int position)
    {
        var text = tree.GetText();
        var start = text.Lines.GetLineFromPosition(position).Start;
        var end = start;
        while (end < text.Length && text[end] is ' ' or '\t') end++;
        return text.ToString(TextSpan.FromBounds(start, end));
    }

    public static string Indent(this SyntaxNode node) => IndentAt(node.SyntaxTree, node.SpanStart);

    /// <summary>A line break and the indentation that puts the next line under this node's.</summary>
    public static string LineUnder(this SyntaxNode node) => NewLine + node.Indent();

    /// <summary>What goes between this statement and one that is added beside it.</summary>
    public static string Separator(this SyntaxNode statement) => statement.StartsLine() ? statement.LineUnder() : " ";

    public static bool StartsLine(this SyntaxNode node) => node.GetFirstToken().StartsLine();

    public static bool StartsLine(this SyntaxToken token) =>
        token.SyntaxTree!.GetText().Lines.GetLineFromPosition(token.SpanStart).Start
            + IndentAt(token.SyntaxTree, token.SpanStart).Length == token.SpanStart;

    /// <summary>One level of indentation, as the nearest nested lines have it.</summary>
    public static string Step(SyntaxNode near)
    {
        var nested = near.AncestorsAndSelf().Concat(near.SyntaxTree.GetRoot().DescendantNodes())
            .Where(node => node is StatementSyntax or MemberDeclarationSyntax && node.Parent is BlockSyntax or TypeDeclarationSyntax
                && node.StartsLine());
        foreach (var node in nested)
        {
            var (inner, outer) = (node.Indent(), IndentAt(node.SyntaxTree, node.Parent!.Span.End));
            if (inner.Length > outer.Length && inner.HasPrefix(outer)) return inner.Substring(outer.Length);
        }

        return "    ";
    }

    /// <summary>Whether the code around puts an opening brace on a line of its own.</summary>
    public static bool BracesStartLines(SyntaxNode near) =>
        near.AncestorsAndSelf()
            .Select(node => node switch
            {
                BlockSyntax block =>
                (block.OpenBraceToken, block.CloseBraceToken),
                TypeDeclarationSyntax type =>
                    (type.OpenBraceToken, type.CloseBraceToken),
                _ => default
            })
            .Where(braces => braces.Item2.Span.Length > 0 && braces.Item2.StartsLine()).Select(braces => braces.Item1.StartsLine())
            .DefaultIfEmpty(true).First();

    /// <summary>An opening brace to follow a header that is indented so.</summary>
    public static string OpenBrace(SyntaxNode near, string indent) => BracesStartLines(near) ? $"{NewLine}{indent}{{" : " {";

    /// <summary>Where the token's line ends if only comments follow it there, so that they stay with it.</summary>
    public static int EndWithComments(this SyntaxToken token) =>
        token.TrailingTrivia is [.., var last] && last.IsKind(SyntaxKind.EndOfLineTrivia) ? last.SpanStart : token.Span.End;

    /// <summary>Where the comments on the lines above the node begin, or else the node does.</summary>
    public static int StartWithComments(this SyntaxNode node) =>
        node.GetLeadingTrivia().Reverse().TakeWhile(trivia => !trivia.HasStructure && !trivia.IsKind(SyntaxKind.DisabledTextTrivia))
            .Where(Comments.IsComment)
            .Select(trivia => trivia.SpanStart).DefaultIfEmpty(node.SpanStart).Last();

    public static LanguageVersion Language(this SyntaxNode node) => ((CSharpParseOptions)node.SyntaxTree.Options).LanguageVersion;

    /// <summary>Edits end their lines in any way; the file's own way at that place is what gets written.</summary>
    public static string WithLineEndsAt(SourceText text, int position, string written)
    {
        if (!written.Contains('\n') || text.Lines.Count < 2) return written;
        var line = text.Lines[Math.Min(text.Lines.IndexOf(position), text.Lines.Count - 2)];
        return written.Replace("\r\n", "\n").Replace("\n", text.ToString(TextSpan.FromBounds(line.End, line.EndIncludingLineBreak)));
    }
}
