using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Roslyn;
using AsyncAnalyzers.TaskShape;

namespace AsyncAnalyzers.CodeFixes.TaskShape;

/// <summary>ASYNC604: gives a finished task in the place of the null.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(NullTaskFix)), Shared]
public sealed class NullTaskFix() : AsyncFix(Rules.NullTask)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Node is not ExpressionSyntax expression || site.Model.GetOperation(expression) is not { } value) yield break;
        var plan = site.Plan;
        yield return new Remedy("Use a completed task", () =>
        {
            // Of two null branches only the first is reported.
            var completed = CompletedReturns.InPlaceOfNull(plan, value, (value.Type ?? value.Whole().Type).TaskResult());
            var other = value.Consumer() is IConditionalOperation choice && choice.WhenTrue == value.Whole() ? choice.WhenFalse : null;
            return plan.May(new FillsNullTask(value, site.FunctionAround(value))) && Fill(plan, value, completed)
                && (other is null || !NullTaskAnalyzer.IsNullTask(other) || Fill(plan, other.AsWritten(), completed));
        });
    }

    private static bool Fill(Plan plan, IOperation value, string completed)
    {
        var expression = (ExpressionSyntax)value.Syntax;
        if (value.Bare() is not IConditionalAccessOperation)
        {
            return plan.Replace(value.Written() is PostfixUnaryExpressionSyntax forgiven ? forgiven : expression, completed);
        }

        plan.After(expression, " ?? " + completed, Layer.Call);
        if (!Expressions.StandsAlone(expression) && expression.Parent is not (ConditionalExpressionSyntax or BinaryExpressionSyntax))
        {
            plan.Wrap(expression, "(", ")", Layer.Parentheses);
        }

        return true;
    }
}
