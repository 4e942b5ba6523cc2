using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.TaskShape;

/// <summary>ASYNC606: returns the task, and takes away the <c>async</c>, the <c>await</c> and its configuration.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(ReturnTheTaskFix)), Shared]
public sealed class ReturnTheTaskFix() : AsyncFix(Rules.ReturnTheTask)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IAwaitOperation>() is not { Syntax: AwaitExpressionSyntax syntax } awaited) yield break;

        var (plan, function) = (site.Plan, site.FunctionAround(awaited));
        yield return new Remedy("Return the task", () =>
        {
            var modifier = function.Node.Syntax.ChildTokens().First(token => token.IsKind(SyntaxKind.AsyncKeyword));
            var task = awaited.Operation.WithoutConfiguration();
            var statement = syntax.Parent as ExpressionStatementSyntax;
            return !plan.Bench.HasDeadCodeWith(function.Node.Syntax, "await")
                && plan.May(new ChangesAsync(function)) && plan.May(new ThrowsEarly(function))
                && plan.Replace(modifier, modifier.GetNextToken().SpanStart, "")
                && plan.Replace(syntax, syntax.Expression.SpanStart, statement is null ? "" : "return ")
                && (task == awaited.Operation.Bare() || plan.RemoveTail(task.Written(), awaited.Operation.Syntax))
                && (statement?.Following().FirstOrDefault() is not ReturnStatementSyntax needless || plan.Remove(needless));
        });
    }
}
