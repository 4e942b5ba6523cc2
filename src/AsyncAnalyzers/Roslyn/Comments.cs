namespace AsyncAnalyzers.Roslyn;

/// <summary>The plain comments in trivia.</summary>
internal static class Comments
{
    public static bool IsComment(SyntaxTrivia trivia) =>
        trivia.Kind() is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia;

    public static bool AnyComment(this SyntaxTriviaList list, Func<string, bool> test)
    {
        foreach (var trivia in list)
        {
            if (IsComment(trivia) && test(trivia.ToString())) return true;
        }

        return false;
    }
}
