using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Safety.Summaries;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tasks;

namespace AsyncAnalyzers.CodeFixes.Blocking;

/// <summary>ASYNC301: awaits the task, and makes a function that only returned one <c>async</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AwaitInsteadOfBlockingFix)), Shared]
public sealed class AwaitInsteadOfBlockingFix() : AsyncFix(Rules.AwaitInsteadOfBlocking)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IOperation>(operation => BlockingWait.Match(operation) is not null) is not { } operation) yield break;

        var (plan, wait, function) = (site.Plan, BlockingWait.Match(operation)!, site.FunctionAround(operation));
        yield return new Remedy($"Await {wait.Task?.Quoted() ?? "the tasks"}", () =>
            !AwaitBarrier.Bars(operation, function) && plan.May(new UnwrapsFailure(wait, function))
            && WaitWriter.Await(plan, wait, function) && plan.MakeAsync(function));
    }
}
