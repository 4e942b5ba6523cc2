using System.Text.RegularExpressions;

namespace AsyncAnalyzers.Facts.Tasks;

/// <summary>What the comment at a statement says of it.</summary>
internal static class StatedIntent
{
    private static readonly Regex Background = new(
        @"forget|background|on purpose|intentional|deliberate|concurrent|parallel|non-?blocking"
            + @"|(n't|not|never|no need to|without)( \w+)? (a?wait|block)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private static readonly Regex Blocking = new(
        @"deadlock|on purpose|intentional|deliberate|(n't|not|never)( \w+){0,2} (await|async)|(must|has to) (be synchronous|block)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    public static bool IsBackground(IOperation work) => Says(work, Background);

    public static bool IsToBlock(IOperation wait) => Says(wait, Blocking);

    private static bool Says(IOperation code, Regex intent)
    {
        var statement = code.Syntax.FirstAncestorOrSelf<StatementSyntax>() ?? code.Syntax;
        return statement.GetLeadingTrivia().Concat(statement.GetTrailingTrivia()).Any(trivia =>
            trivia.Kind() is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia && intent.IsMatch(trivia.ToString()));
    }
}
