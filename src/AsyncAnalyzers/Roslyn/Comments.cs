namespace AsyncAnalyzers.Roslyn;

/// <summary>The plain comments in trivia.</summary>
internal static class Comments
{
    public static bool AnyComment(this SyntaxTriviaList list, Func<string, bool> test)
    {
        foreach (var trivia in list)
        {
            if (trivia.Kind() is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia && test(trivia.ToString()))
            {
                return true;
            }
        }

        return false;
    }
}
