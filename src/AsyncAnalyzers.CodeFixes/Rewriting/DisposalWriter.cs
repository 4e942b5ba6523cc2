using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Rewriting;

/// <summary>
/// Configures the disposal of an <c>await using</c>, so that its variable keeps its type and is disposed at the same point.
/// </summary>
internal static class DisposalWriter
{
    /// <summary>The wrapper skips no null, and would dispose a copy of a struct.</summary>
    public static bool CanConfigure(IOperation statement, Body body) =>
        UsingScope.Of(statement).ToList() is var scopes && (scopes.Count == 1 || statement is IUsingDeclarationOperation)
        && scopes.All(scope => scope.Type is { } type && (type.IsValueType ? type.IsReadOnly : !MayBeNull(scope, body)));

    public static bool Configure(Plan plan, IOperation statement, Body body)
    {
        if (!CanConfigure(statement, body) || !plan.ImportExtension(Known.AsyncEnumerableExtensions, statement)) return false;

        var scopes = UsingScope.Of(statement).ToList();
        if (scopes is [{ Local: null or { Name: "_" } } only]
            && (only.Local is null || (Declaration(statement)!.Type.IsVar && body.Variables.ReferencesTo(only.Local).Count == 0)))
        {
            plan.Append(only.Value.Written(), AwaitWriter.DropContext, Layer.Value);
            return true;
        }

        return statement.Syntax is UsingStatementSyntax block
            ? SplitStatement(plan, block, scopes[0].Local!)
            : SplitDeclaration(plan, (LocalDeclarationStatementSyntax)statement.Syntax);
    }

    private static VariableDeclarationSyntax? Declaration(IOperation statement) =>
        (statement.Syntax as UsingStatementSyntax)?.Declaration ?? (statement.Syntax as LocalDeclarationStatementSyntax)?.Declaration;

    private static bool MayBeNull(UsingScope scope, Body body) =>
        Nullness.MayGiveNull(scope.Value) || Declaration(scope.Statement)?.Type is NullableTypeSyntax
        || ((scope.Local ?? scope.Value.Bare().Variable()) is { } variable && Nullness.IsDoubted(variable, body));

    private static bool SplitDeclaration(Plan plan, LocalDeclarationStatementSyntax statement)
    {
        var declaration = statement.Declaration;
        var variables = declaration.Variables;
        var scope = statement.Parent is GlobalStatementSyntax ? Names.MemberOf(statement) : statement.Parent!;
        for (var index = 0; index < variables.Count; index++)
        {
            var variable = variables[index].Identifier;
            var name = plan.FreeName(Names.CamelCase(variable.ValueText + "Scope"), variables[index], scope);
            var disposal = $"await using var {name} = {variable.Text}{AwaitWriter.DropContext};";
            if (index == variables.Count - 1) plan.AddAfter(statement, disposal);
            else if (!plan.Replace(
                variables.GetSeparator(index), variables[index + 1].SpanStart,
                $";{statement.Separator()}{disposal}{statement.Separator()}{declaration.Type} "))
            {
                return false;
            }
        }

        return plan.Replace(statement.AwaitKeyword, declaration.SpanStart, "");
    }

    private static bool SplitStatement(Plan plan, UsingStatementSyntax statement, ILocalSymbol local)
    {
        // Outside the statement the variable would be seen by its neighbours.
        var scope = statement.Parent is BlockSyntax ? statement.Parent : statement.Parent?.Parent;
        if (!statement.IsInList()
            || scope!.DescendantTokens().Any(token =>
                token.ValueText == local.Name && token.IsKind(SyntaxKind.IdentifierToken) && !statement.Span.Contains(token.Span)))
        {
            plan.Enclose(statement);
        }

        return plan.Replace(statement.AwaitKeyword, statement.Declaration!.SpanStart, "")
            && plan.Replace(
                statement.CloseParenToken, $";{statement.Separator()}await using ({local.Spelling()}{AwaitWriter.DropContext})");
    }
}
