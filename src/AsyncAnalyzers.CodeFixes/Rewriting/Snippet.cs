using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Rewriting;

/// <summary>
/// New statements for the place of old ones, in the layout of the code around them. For a rewrite that moves code into or out of
/// blocks, which edits around single tokens cannot do.
/// </summary>
internal sealed class Snippet(SyntaxNode place)
{
    private readonly List<string> lines = [];
    private readonly string step = Layout.Step(place);
    private readonly bool bracesStartLines = Layout.BracesStartLines(place);
    private string indent = "";

    /// <summary>False once it has copied text that cannot be moved sideways.</summary>
    private bool isSound = true;

    public Snippet Line(string text)
    {
        lines.AddRange(text.Replace("\r\n", "\n").Split('\n').Select(line => line.Trim().Length == 0 ? "" : indent + line));
        return this;
    }

    public Snippet Block(string header, Action<Snippet> fill)
    {
        Line(bracesStartLines ? header + "\n{" : header + " {");
        var outer = indent;
        indent += step;
        fill(this);
        indent = outer;
        return Line("}");
    }

    /// <summary>The node's text, with these changes made in it and its later lines indented as from its first.</summary>
    public string TextOf(SyntaxNode node, IEnumerable<TextChange>? changes = null) => TextOf(node, node.Span, changes);

    public Snippet Copy(SyntaxNode node, IEnumerable<TextChange>? changes = null) => Copy([node], changes);

    /// <summary>Copies neighbouring statements or clauses, with their comments.</summary>
    public Snippet Copy(IReadOnlyList<SyntaxNode> nodes, IEnumerable<TextChange>? changes = null) => nodes.Count == 0 ? this
        : Line(TextOf(nodes[0], TextSpan.FromBounds(nodes[0].StartWithComments(), nodes[^1].GetLastToken().EndWithComments()), changes)
            .TrimEnd());

    /// <summary>Puts it in the place of the statement. A comment that was not copied stands above it.</summary>
    public bool Replace(Plan plan, StatementSyntax statement)
    {
        var span = TextSpan.FromBounds(statement.SpanStart, statement.GetLastToken().EndWithComments());
        var inside = statement.DescendantTrivia(span).Where(trivia => span.Contains(trivia.Span)).ToList();
        if (!isSound || inside.Exists(trivia => trivia.HasStructure)) return false;
        var code = string.Join("\n", lines);
        var lost = inside.Where(Comments.IsComment)
            .Select(comment => comment.ToString()).Where(comment => !code.Contains(comment.Split('\r', '\n')[0]));
        if (!statement.IsInList()) plan.Enclose(statement);
        var text = Indented(lost.Concat(lines), statement);

        // A copied line comment must not swallow what follows on the statement's line.
        var isOpenEnded = lines[^1].Contains("//") && !statement.GetTrailingTrivia().Any(SyntaxKind.EndOfLineTrivia);
        plan.Add(statement.SyntaxTree, new Edit(EditKind.Replace, span, text + (isOpenEnded ? statement.LineUnder() : "")));
        return true;
    }

    public bool AddBefore(Plan plan, StatementSyntax statement)
    {
        plan.AddBefore(statement, Indented(lines, statement));
        return isSound;
    }

    public bool AddAfter(Plan plan, StatementSyntax statement)
    {
        plan.AddAfter(statement, Indented(lines, statement));
        return isSound;
    }

    /// <summary>Makes it the block of the function whose <c>=></c> has this expression.</summary>
    public bool ReplaceBody(Plan plan, ExpressionSyntax body)
    {
        var owner = body.Parent is ArrowExpressionClauseSyntax clause ? clause.Parent! : body.Parent!;
        var arrow = body.GetFirstToken().GetPreviousToken();
        var start = (owner is LambdaExpressionSyntax ? arrow : arrow.GetPreviousToken()).Span.End;
        var inner = string.Concat(lines.Select(line => Layout.NewLine + (line.Length == 0 ? "" : owner.Indent() + step + line)));
        return isSound && plan.Replace(
            body.SyntaxTree, TextSpan.FromBounds(start, owner.Span.End),
                Layout.OpenBrace(owner, owner.Indent()) + inner + owner.LineUnder() + "}");
    }

    private static string Indented(IEnumerable<string> code, SyntaxNode under) =>
        string.Join(Layout.NewLine, code.Select((line, index) => index == 0 || line.Length == 0 ? line : under.Indent() + line));

    private string TextOf(SyntaxNode first, TextSpan span, IEnumerable<TextChange>? changes)
    {
        var tree = first.SyntaxTree;
        var text = tree.GetText().GetSubText(span).WithChanges((changes ?? []).Where(change => span.Contains(change.Span))
            .OrderBy(change => change.Span).Select(change =>
                new TextChange(new TextSpan(change.Span.Start - span.Start, change.Span.Length), change.NewText!)));
        isSound &= !tree.GetRoot().DescendantTokens(span).Any(token => token.Text.Contains('\n'));
        var margin = Layout.IndentAt(tree, span.Start);
        return string.Join("\n", text.Lines.Select(line => line.ToString())
            .Select((line, index) => index > 0 && line.HasPrefix(margin) ? line.Substring(margin.Length) : line));
    }
}
