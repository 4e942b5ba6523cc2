using AsyncAnalyzers.Facts.Members;

namespace AsyncAnalyzers.Hosting;

/// <summary>A fault that a rule has found: where to show it, and what fills the rule's message.</summary>
internal sealed class Finding(Location location, params object[] arguments)
{
    public Finding(SyntaxNode node, params object[] arguments)
        : this(node.GetLocation(), arguments)
    {
    }

    public Finding(SyntaxToken token, params object[] arguments)
        : this(token.GetLocation(), arguments)
    {
    }

    public Location Location => location;

    public object[] Arguments => arguments;

    /// <summary>
    /// Whether the report is true but gains little, or is plainly meant. A severity that the user sets governs it all the same.
    /// </summary>
    public bool IsSuggestion { get; init; }

    /// <summary>Points at a function: its name, or the <c>async</c> of a lambda.</summary>
    public static Location NameOf(Function function) =>
        function.Node.Syntax is AnonymousFunctionExpressionSyntax lambda
            ? lambda.AsyncKeyword.GetLocation()
            : function.Symbol!.Locations[0];
}
