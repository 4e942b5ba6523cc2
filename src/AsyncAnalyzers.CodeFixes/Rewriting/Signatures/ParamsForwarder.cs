using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Rewriting.Signatures;

/// <summary>Keeps the old form of a <c>params</c> method that gains a token, for the calls that have none.</summary>
internal static class ParamsForwarder
{
    public static bool CanBeAdded(Family family) =>
        family.DeclarationCount == 1 && family.Declarations[0].Syntax is MethodDeclarationSyntax { AttributeLists.Count: 0 }
        && family.Declarations[0].Symbol is { IsVirtual: false, IsAbstract: false };

    public static bool Add(Plan plan, Declaration declaration)
    {
        var method = (MethodDeclarationSyntax)declaration.Syntax;
        var arguments = declaration.Symbol.Parameters.Select(parameter => parameter.Spelling()).ToList();
        arguments.Insert(arguments.Count - 1, plan.TypeName(Known.Token, method.ParameterList, declaration.Model, asType: false) + ".None");

        var line = method.LineUnder();
        var docs = method.GetLeadingTrivia().ToFullString().Split('\n').Select(text => text.Trim()).Where(text => text.HasPrefix("///"));
        var modifiers = method.Modifiers.Where(modifier => !modifier.IsKind(SyntaxKind.AsyncKeyword))
            .Select(modifier => modifier.Text + " ");
        var header = method.SyntaxTree.GetText().ToString(
            TextSpan.FromBounds(method.ReturnType.SpanStart, (method.ConstraintClauses.LastOrDefault() ?? (SyntaxNode)method.ParameterList)
                .Span.End));
        var forwarder = $"{string.Concat(docs.Select(text => text + line))}{string.Concat(modifiers)}{header} =>{line}{Layout.Step(method)}"
            + $"{method.Identifier.Text}{method.TypeParameterList}({string.Join(", ", arguments)});";
        plan.Add(
            method.SyntaxTree,
            new Edit(EditKind.After, TextSpan.FromBounds(method.SpanStart, method.GetLastToken().EndWithComments()),
                Layout.NewLine + line + forwarder, Layer.Block));
        return true;
    }
}
