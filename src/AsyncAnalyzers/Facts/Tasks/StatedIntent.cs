using System.Text.RegularExpressions;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Tasks;

/// <summary>What the comment at a statement says of it.</summary>
internal static class StatedIntent
{
    private const string Background = @"forget|background|on purpose|intentional|deliberate|concurrent|parallel|non-?blocking"
        + @"|(n't|not|never|no need to|without)( \w+)? (a?wait|block)";

    private const string Blocking =
        @"deadlock|on purpose|intentional|deliberate|(n't|not|never)( \w+){0,2} (await|async)|(must|has to) (be synchronous|block)";

    public static bool IsBackground(IOperation work) => Says(work, Background);

    public static bool IsToBlock(IOperation wait) => Says(wait, Blocking);

    /// <summary>The pattern is parsed only once there is a comment to read.</summary>
    private static bool Says(IOperation code, string pattern)
    {
        var statement = code.Syntax.FirstAncestorOrSelf<StatementSyntax>() ?? code.Syntax;
        return statement.GetLeadingTrivia().AnyComment(Matches) || statement.GetTrailingTrivia().AnyComment(Matches);

        bool Matches(string comment) => Regex.IsMatch(comment, pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
    }
}
