using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Rewriting;

/// <summary>Adds, removes and encloses statements, in the layout of the code around them.</summary>
internal static class Statements
{
    /// <summary>Whether another statement may stand beside this one without braces being added.</summary>
    public static bool IsInList(this SyntaxNode statement) =>
        statement.Parent is BlockSyntax or SwitchSectionSyntax or GlobalStatementSyntax;

    public static List<StatementSyntax> Following(this StatementSyntax statement) =>
    [
        .. (statement.Parent is GlobalStatementSyntax global ? global.Parent!.ChildNodes().OfType<GlobalStatementSyntax>()
            .Select(member => member.Statement)
            : statement.IsInList() ? statement.Parent!.ChildNodes().OfType<StatementSyntax>() : []).SkipWhile(other => other != statement)
                .Skip(1),
    ];

    /// <summary>The statement that evaluates this expression once, and before anything else.</summary>
    public static StatementSyntax? FirstActOf(SyntaxNode expression) => expression.Parent switch
    {
        ParenthesizedExpressionSyntax or PrefixUnaryExpressionSyntax or EqualsValueClauseSyntax or VariableDeclaratorSyntax
            or VariableDeclarationSyntax { Variables.Count: 1 } => FirstActOf(expression.Parent),
        AwaitExpressionSyntax => FirstActOf(expression.Parent),
        BinaryExpressionSyntax binary when binary.Left == expression => FirstActOf(binary),
        BinaryExpressionSyntax { Left: IdentifierNameSyntax, OperatorToken.ValueText: "==" or "!=" } comparison => FirstActOf(comparison),
        ConditionalExpressionSyntax choice when choice.Condition == expression => FirstActOf(choice),
        AssignmentExpressionSyntax { Left: IdentifierNameSyntax } assignment
            when assignment.IsKind(SyntaxKind.SimpleAssignmentExpression) =>
            FirstActOf(assignment),
        IfStatementSyntax or ExpressionStatementSyntax or ReturnStatementSyntax or LocalDeclarationStatementSyntax =>
            (StatementSyntax)expression.Parent,
        _ => null,
    };

    public static void AddBefore(this Plan plan, StatementSyntax statement, string text)
    {
        if (!statement.IsInList()) plan.Enclose(statement);
        plan.Before(statement, text + statement.Separator(), Layer.Statement);
    }

    public static void AddAfter(this Plan plan, StatementSyntax statement, string text)
    {
        if (!statement.IsInList()) plan.Enclose(statement);
        plan.Add(statement.SyntaxTree,
            new Edit(EditKind.After, ExtentOf(statement, statement), statement.Separator() + text, Layer.Statement));
    }

    public static void AddFirst(this Plan plan, BlockSyntax block, string text)
    {
        if (block.Statements is [var first, ..])
        {
            plan.Add(block.SyntaxTree, new Edit(EditKind.After, ExtentOf(block.OpenBraceToken), first.Separator() + text, Layer.Block));
        }
        else plan.AddLast(block, text);
    }

    public static void AddLast(this Plan plan, BlockSyntax block, string text)
    {
        var brace = block.CloseBraceToken;
        var tree = block.SyntaxTree;
        if (brace.StartsLine())
        {
            plan.Before(brace, Layout.Step(block) + text + Layout.NewLine + Layout.IndentAt(tree, brace.SpanStart), Layer.Statement);
        }
        else plan.Before(brace, (char.IsWhiteSpace(tree.GetText()[brace.SpanStart - 1]) ? "" : " ") + text + " ", Layer.Statement);
    }

    /// <summary>Removes the statement, and its line if nothing else stands there.</summary>
    public static bool Remove(this Plan plan, StatementSyntax statement)
    {
        if (!statement.IsInList()) return plan.Replace(statement, "{ }");

        var text = statement.SyntaxTree.GetText();
        var (first, last) = (text.Lines.GetLineFromPosition(statement.SpanStart), text.Lines.GetLineFromPosition(statement.Span.End));
        if (!statement.StartsLine() || last.End != statement.Span.End)
        {
            return plan.Replace(
                statement,
                statement.Span.End
                    + (statement.GetTrailingTrivia() is [var space, ..] && space.IsKind(SyntaxKind.WhitespaceTrivia)
                        ? space.Span.Length
                        : 0),
                "");
        }

        // A blank line that only set the last statement apart goes with it.
        if (statement.Following().Count == 0 && first.LineNumber > 0 && text.Lines[first.LineNumber - 1] is { Span.IsEmpty: true } blank)
        {
            first = blank;
        }

        return plan.Replace(statement.SyntaxTree, TextSpan.FromBounds(first.Start, last.EndIncludingLineBreak), "");
    }

    public static void Enclose(this Plan plan, StatementSyntax statement) => plan.Enclose(statement, statement);

    /// <summary>Puts braces around a run of statements.</summary>
    public static void Enclose(this Plan plan, StatementSyntax first, StatementSyntax last)
    {
        var tree = first.SyntaxTree;
        var extent = ExtentOf(first, last);
        if (!first.StartsLine())
        {
            plan.Add(tree, new Edit(EditKind.Before, extent, "{ ", Layer.Block));
            plan.Add(tree, new Edit(EditKind.After, TextSpan.FromBounds(first.SpanStart, last.Span.End), " }", Layer.Block));
            return;
        }

        // The body of an 'if' or a loop already stands one level in, and the braces go under its header.
        var header = first.GetFirstToken().GetPreviousToken();
        if (!first.IsInList() && first.Parent!.Indent() is var outer && outer.Length < first.Indent().Length)
        {
            plan.Add(tree,
                new Edit(EditKind.After, Layout.BracesStartLines(first) ? ExtentOf(header) : header.Span, Layout.OpenBrace(first, outer),
                    Layer.Block));
            plan.Add(tree, new Edit(EditKind.After, extent, $"{Layout.NewLine}{outer}}}", Layer.Block));
            return;
        }

        plan.Nest(first, extent, "{", "}");
    }

    /// <summary>Puts lines around the code and moves it one level in.</summary>
    public static void Nest(this Plan plan, SyntaxNode first, TextSpan extent, string opening, string closing)
    {
        var (tree, step, line) = (first.SyntaxTree, Layout.Step(first), first.LineUnder());
        plan.Add(tree, new Edit(EditKind.Before, extent, opening + line + step, Layer.Block));
        plan.Add(tree, new Edit(EditKind.Indent, extent, step, Layer.Block));
        plan.Add(tree, new Edit(EditKind.After, extent, line + closing, Layer.Block));
    }

    /// <summary>Moves a block's lines sideways, so that its closing brace has this indentation.</summary>
    public static void Realign(this Plan plan, BlockSyntax block, string indent)
    {
        var current = Layout.IndentAt(block.SyntaxTree, block.Span.End);
        if (!block.CloseBraceToken.StartsLine() || current == indent) return;
        if (indent.HasPrefix(current))
        {
            plan.Add(block.SyntaxTree, new Edit(EditKind.Indent, block.Span, indent.Substring(current.Length), Layer.Block));
        }
        else if (current.HasPrefix(indent))
        {
            plan.Add(block.SyntaxTree, new Edit(EditKind.Outdent, block.Span, current.Substring(indent.Length), Layer.Block));
        }
    }

    /// <summary>Turns <c>=> expression</c> into a block that holds it as a statement, between the given lines.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="body">The expression.</param>
    /// <param name="above">Lines before it, without their indentation.</param>
    /// <param name="below">Lines after it.</param>
    public static bool ToBlock(this Plan plan, ExpressionSyntax body, string[] above, string[] below)
    {
        var owner = body.Parent is ArrowExpressionClauseSyntax clause ? clause.Parent! : body.Parent!;
        var arrow = body.GetFirstToken().GetPreviousToken();
        var header = owner is LambdaExpressionSyntax ? arrow : arrow.GetPreviousToken();
        var (indent, step) = (owner.Indent(), Layout.Step(owner));
        var line = Layout.NewLine + indent;
        var inner = line + step + (above.Length > 0 ? step : "");
        plan.After(body, ";" + string.Concat(below.Select(text => line + step + text)) + line + "}", Layer.Block);
        plan.Add(body.SyntaxTree,
            new Edit(EditKind.Indent, body.Span, inner.Substring(line.Length + (body.StartsLine() ? step.Length : 0)), Layer.Block));
        return plan.Replace(
            body.SyntaxTree, TextSpan.FromBounds(header.Span.End, body.SpanStart),
            Layout.OpenBrace(owner, indent) + string.Concat(above.Select(text => line + step + text)) + inner)
            && (owner is LambdaExpressionSyntax || plan.Replace(owner.GetLastToken(), ""));
    }

    /// <summary>Whether the expression is all that its function's <c>=></c> has.</summary>
    public static bool IsExpressionBody(this SyntaxNode expression) =>
        expression.Parent is ArrowExpressionClauseSyntax
        || (expression.Parent is LambdaExpressionSyntax lambda && lambda.ExpressionBody == expression);

    public static TextSpan ExtentOf(StatementSyntax first, StatementSyntax last) =>
        TextSpan.FromBounds(first.SpanStart, first.StartsLine() ? last.GetLastToken().EndWithComments() : last.Span.End);

    private static TextSpan ExtentOf(SyntaxToken token) => TextSpan.FromBounds(token.SpanStart, token.EndWithComments());
}
