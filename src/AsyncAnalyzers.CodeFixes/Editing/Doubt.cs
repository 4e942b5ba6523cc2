namespace AsyncAnalyzers.CodeFixes.Editing;

/// <summary>What a person has to check about one step of a plan.</summary>
internal sealed record Doubt(SyntaxNode Place, string Reason, Cause Cause)
{
    /// <summary>The nearest statement or member that starts its line, above which a comment can stand.</summary>
    public SyntaxNode Anchor =>
        Place.AncestorsAndSelf().FirstOrDefault(node =>
            node is (StatementSyntax and not BlockSyntax) or MemberDeclarationSyntax && node.StartsLine())
        ?? Place.SyntaxTree.GetRoot().GetFirstToken().Parent!;
}
