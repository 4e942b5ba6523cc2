namespace AsyncAnalyzers.Roslyn;

/// <summary>Searches of a declaration's text, which are much quicker than walking its tokens.</summary>
internal static class Identifiers
{
    public static bool HasAnyIdentifier(this SyntaxNode code, IEnumerable<string> names)
    {
        var text = code.SyntaxTree.GetText().ToString(code.Span);
        foreach (var name in names)
        {
            for (var at = 0; (at = text.IndexOf(name, at, StringComparison.Ordinal)) >= 0; at += name.Length)
            {
                var word = code.FindToken(code.SpanStart + at);
                if (word.IsKind(SyntaxKind.IdentifierToken) && word.ValueText == name) return true;
            }
        }

        return false;
    }
}
