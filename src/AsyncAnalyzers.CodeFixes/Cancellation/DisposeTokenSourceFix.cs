using AsyncAnalyzers.Cancellation;
using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Cancellation;

/// <summary>ASYNC105: puts the source in a <c>using</c>, where no work that has its token outlives the scope.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(DisposeTokenSourceFix)), Shared]
public sealed class DisposeTokenSourceFix() : AsyncFix(Rules.DisposeTokenSource)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IOperation>(operation =>
            operation is IInvocationOperation or IObjectCreationOperation && operation.Type.IsTokenSource()) is not { } made)
        {
            yield break;
        }

        var body = site.FunctionAround(made).Body;
        if (TokenSourceUses.Of(made, site.Project) is not { } uses || !uses.All(use => TokenLifetime.EndsWithScope(use, made, body)))
        {
            yield break;
        }

        yield return new Remedy("Dispose the source with 'using'", () =>
            uses.All(use => site.Plan.May(new EndsToken(use, site.FunctionAround(use))))
            && (uses is [var only] && only == made ? Extract(site.Plan, made) : Declare(site.Plan, made, body)));
    }

    private static bool Declare(Plan plan, IOperation made, Body body)
    {
        if (made.Syntax.FirstAncestorOrSelf<StatementSyntax>()
            is not LocalDeclarationStatementSyntax { Declaration.Variables: [var declarator] } statement
            || body.Model.GetDeclaredSymbol(declarator) is not { } local || body.Variables.IsReassigned(local))
        {
            return false;
        }

        return plan.Using(statement);
    }

    /// <summary>For <c>new CancellationTokenSource(limit).Token</c>, which has no variable yet.</summary>
    private static bool Extract(Plan plan, IOperation made)
    {
        var statement = made.Syntax.Ancestors().FirstOrDefault(node =>
            node is StatementSyntax or AnonymousFunctionExpressionSyntax or ConditionalExpressionSyntax or BinaryExpressionSyntax
                or ConditionalAccessExpressionSyntax);
        if (statement is not (LocalDeclarationStatementSyntax or ExpressionStatementSyntax or ReturnStatementSyntax)
            || statement.Parent is SwitchSectionSyntax
            || statement.DescendantNodes().OfType<AwaitExpressionSyntax>().Any(earlier => earlier.Span.End <= made.Syntax.SpanStart))
        {
            return false;
        }

        var name = plan.FreeName(made.IsLinking() ? "linked" : "timeout", made.Syntax, Names.MemberOf(statement));
        plan.AddBefore((StatementSyntax)statement, $"using var {name} = {made.Syntax};");
        return plan.Replace(made.Syntax, name);
    }
}
