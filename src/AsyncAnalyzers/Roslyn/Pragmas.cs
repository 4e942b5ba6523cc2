using System.Runtime.CompilerServices;

namespace AsyncAnalyzers.Roslyn;

/// <summary>What a file's <c>#pragma warning</c> lines say of other tools' ids.</summary>
internal static class Pragmas
{
    private static readonly ConditionalWeakTable<SyntaxTree, ILookup<string, (int Position, bool Disables)>> ByTree = new();

    public static bool Disable(SyntaxNode node, string[] ids) => Disable(node.SyntaxTree, node.SpanStart, ids);

    public static bool Disable(SyntaxTree tree, int position, string[] ids)
    {
        var pragmas = ByTree.GetValue(tree, Read);
        return pragmas.Count > 0 && ids.Any(id =>
            pragmas[id].LastOrDefault(pragma => pragma.Position < position) is { Disables: true } disabled
            && !pragmas[""].Any(all => !all.Disables && all.Position > disabled.Position && all.Position < position));
    }

    /// <summary>A pragma that names no id is filed under the empty one.</summary>
    private static ILookup<string, (int Position, bool Disables)> Read(SyntaxTree tree) => (
        from trivia in tree.GetRoot().DescendantTrivia(node => node.ContainsDirectives)
        where trivia.IsKind(SyntaxKind.PragmaWarningDirectiveTrivia)
        let pragma = (PragmaWarningDirectiveTriviaSyntax)trivia.GetStructure()!
        where pragma.IsActive
        from id in pragma.ErrorCodes.Select(code =>
            code is LiteralExpressionSyntax { Token.Value: int number } ? $"CS{number:0000}" : code.ToString())
            .DefaultIfEmpty("")
        select (Id: id, Entry: (pragma.SpanStart, pragma.DisableOrRestoreKeyword.IsKind(SyntaxKind.DisableKeyword))))
        .ToLookup(pragma => pragma.Id, pragma => pragma.Entry, StringComparer.OrdinalIgnoreCase);
}
