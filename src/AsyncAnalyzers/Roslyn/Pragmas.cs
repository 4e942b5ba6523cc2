using System.Runtime.CompilerServices;

namespace AsyncAnalyzers.Roslyn;

/// <summary>What a file's <c>#pragma warning</c> lines say of other tools' ids.</summary>
internal static class Pragmas
{
    private static readonly ConditionalWeakTable<SyntaxTree, List<Pragma>> ByTree = new();

    public static bool Disable(SyntaxNode node, string[] ids) => Disable(node.SyntaxTree, node.SpanStart, ids);

    public static bool Disable(SyntaxTree tree, int position, string[] ids)
    {
        if (!tree.GetRoot().ContainsDirectives) return false;
        var pragmas = ByTree.GetValue(tree, Read);
        return pragmas.Count > 0 && Array.Exists(ids, id =>
            pragmas.FindLast(pragma => pragma.Position < position && pragma.Governs(id)) is { Disables: true });
    }

    private static List<Pragma> Read(SyntaxTree tree)
    {
        var pragmas = new List<Pragma>();
        foreach (var trivia in tree.GetRoot().DescendantTrivia(static node => node.ContainsDirectives))
        {
            if (!trivia.IsKind(SyntaxKind.PragmaWarningDirectiveTrivia)
                || trivia.GetStructure() is not PragmaWarningDirectiveTriviaSyntax { IsActive: true } pragma)
            {
                continue;
            }

            var disables = pragma.DisableOrRestoreKeyword.IsKind(SyntaxKind.DisableKeyword);
            if (pragma.ErrorCodes.Count == 0 && !disables) pragmas.Add(new Pragma(null, pragma.SpanStart, Disables: false));
            foreach (var code in pragma.ErrorCodes)
            {
                var id = code is LiteralExpressionSyntax { Token.Value: int number } ? $"CS{number:0000}" : code.ToString();
                pragmas.Add(new Pragma(id, pragma.SpanStart, disables));
            }
        }

        return pragmas;
    }

    /// <summary>What a line says of one id; a <c>restore</c> that names none speaks of all.</summary>
    private sealed record Pragma(string? Id, int Position, bool Disables)
    {
        public bool Governs(string id) => Id is null || string.Equals(Id, id, StringComparison.OrdinalIgnoreCase);
    }
}
