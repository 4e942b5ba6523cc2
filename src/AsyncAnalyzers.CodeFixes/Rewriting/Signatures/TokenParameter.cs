using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Rewriting.Signatures;

/// <summary>Writes a token parameter into a declaration and into the docs that spell its signature out.</summary>
internal static class TokenParameter
{
    private static readonly string[] UsualNames = ["cancellationToken", "token", "cancellation"];

    /// <summary>A name that none of the declarations has a use for, other than to name an argument.</summary>
    public static string NameFor(IEnumerable<SyntaxNode> declarations)
    {
        var used = new HashSet<string>(declarations.SelectMany(declaration => declaration.DescendantTokens())
            .Where(token => token.IsKind(SyntaxKind.IdentifierToken) && token.Parent?.Parent is not NameColonSyntax)
            .Select(token => token.ValueText));
        return UsualNames.Concat(Enumerable.Range(2, used.Count + 1).Select(number => UsualNames[0] + number))
            .First(name => !used.Contains(name));
    }

    /// <summary>Last, but before <c>params</c>.</summary>
    public static int PositionIn(IMethodSymbol method) =>
        method.Parameters.Length - (method.Parameters is [.., { IsParams: true }] ? 1 : 0);

    public static bool Add(Plan plan, Declaration declaration, string name, bool isOptional)
    {
        var (method, list) = (declaration.Symbol, declaration.Parameters);
        var type = plan.TypeName(Known.Token, list, declaration.Model, asType: true);

        // A default value has no effect, and is a warning, where no call can bind to the declaration.
        isOptional &= method.ExplicitInterfaceImplementations.IsEmpty && method.PartialDefinitionPart is null;
        var value = !isOptional ? "" : list.Language() >= LanguageVersion.CSharp7_1 ? " = default" : $" = default({type})";
        var attribute = method.IsAsync && method.ReturnType.Is(Known.AsyncEnumerable)
            ? EnumeratorAttribute(plan, list, declaration.Model)
            : "";
        var position = PositionIn(method);
        Document(plan, declaration, position, name);
        return Insert(plan, list.Parameters, list.CloseParenToken, position, $"{attribute}{type} {name}{value}");
    }

    public static bool AddToLambda(Plan plan, ParenthesizedLambdaExpressionSyntax syntax, Function lambda, string name)
    {
        var list = syntax.ParameterList;
        var value = list.Parameters.Any(parameter => parameter.Default is not null) ? " = default" : "";
        return Insert(
            plan, list.Parameters, list.CloseParenToken, PositionIn(lambda.Symbol!),
            $"{plan.TypeName(Known.Token, list, lambda.Body.Model, asType: true)} {name}{value}");
    }

    public static bool AddToCref(Plan plan, Use use)
    {
        if (use.Name.Parent is not NameMemberCrefSyntax { Parameters: { } list }) return true;

        var model = use.Project.ModelOf(list.SyntaxTree);
        var owner = list.FirstAncestorOrSelf<DocumentationCommentTriviaSyntax>()!.ParentTrivia.Token.Parent!;
        return model.GetSymbolInfo(use.Name).Symbol is not IMethodSymbol method
            || Insert(plan, list.Parameters, list.CloseParenToken, PositionIn(method),
                plan.TypeName(Known.Token, owner, model, asType: true));
    }

    public static string EnumeratorAttribute(Plan plan, SyntaxNode at, SemanticModel model) =>
        $"[{plan.TypeName(Known.EnumeratorCancellation, at, model, asType: true).Replace("Attribute", "")}] ";

    public static bool Insert<T>(Plan plan, SeparatedSyntaxList<T> list, SyntaxToken closing, int position, string text)
        where T : SyntaxNode
    {
        if (position >= list.Count) return plan.AddLast(list, closing, text);

        plan.Before(list[position], text + "," + list[position].Separator(), Layer.Block);
        return true;
    }

    /// <summary>Adds a <c>param</c> element where the other parameters have theirs.</summary>
    private static void Document(Plan plan, Declaration declaration, int position, string name)
    {
        var comment = declaration.Syntax.GetLeadingTrivia().FirstOrDefault(trivia =>
            trivia.IsKind(SyntaxKind.SingleLineDocumentationCommentTrivia) || trivia.ToFullString().HasPrefix("///"));
        if (comment.Span.IsEmpty) return;

        // The text is searched, because a project that writes no XML file does not parse its doc comments.
        var text = declaration.Syntax.SyntaxTree.GetText();
        var docs = text.ToString(TextSpan.FromBounds(comment.FullSpan.Start, declaration.Syntax.SpanStart));
        var parameterEnds = System.Text.RegularExpressions.Regex.Matches(docs, @"</param>|<param\s[^>]*/>")
            .Cast<System.Text.RegularExpressions.Match>().Select(match => match.Index).ToList();
        if (parameterEnds.Count == 0 && declaration.Symbol.Parameters.Length > 0) return;

        var anchor = position > 0 ? parameterEnds[Math.Min(position, parameterEnds.Count) - 1]
            : Math.Max(docs.LastIndexOf("</typeparam>", StringComparison.Ordinal), docs.IndexOf("</summary>", StringComparison.Ordinal));
        if (anchor < 0) return;

        var line = text.Lines.GetLineFromPosition(comment.FullSpan.Start + anchor);
        plan.Add(declaration.Syntax.SyntaxTree,
            new Edit(EditKind.After, new TextSpan(line.End, 0),
                $"{declaration.Syntax.LineUnder()}/// <param name=\"{name}\">A token to cancel the operation.</param>"));
    }
}
