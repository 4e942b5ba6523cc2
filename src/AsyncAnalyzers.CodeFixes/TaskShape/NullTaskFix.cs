using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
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
            var completed = Completed(plan, value, (value.Type ?? value.Whole().Type).TaskResult());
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

    private static string Completed(Plan plan, IOperation at, ITypeSymbol? result)
    {
        if (result is null) return CompletedReturns.Completed(plan, at);

        if (result.SpecialType is SpecialType.System_Boolean or SpecialType.System_Int32)
        {
            return $"{plan.TypeName(Known.Task, at)}.FromResult({(result.SpecialType == SpecialType.System_Boolean ? "false" : "0")})";
        }

        // The result is as null as the task was; the fix cannot invent one.
        var forgive = !result.IsValueType && result.NullableAnnotation != NullableAnnotation.Annotated
            && at.SemanticModel!.GetNullableContext(at.Syntax.SpanStart).WarningsEnabled();
        var nothing = result.IsReferenceType ? "null"
            : at.Syntax.Language() >= LanguageVersion.CSharp7_1 ? "default" : $"default({result.Display(at)})";
        return $"{plan.TypeName(Known.Task, at)}.FromResult<{result.Display(at)}>({nothing}{(forgive ? "!" : "")})";
    }
}
