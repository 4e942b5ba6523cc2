using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Blocking;

/// <summary>ASYNC302: makes the function async all the way up, or where it cannot be, writes the accepted blocking form.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(BlockingInSynchronousCodeFix)), Shared]
public sealed class BlockingInSynchronousCodeFix() : AsyncFix(Rules.BlockingInSynchronousCode)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IOperation>(operation => BlockingWait.Match(operation) is not null) is not { } operation) yield break;

        var (plan, wait, function) = (site.Plan, BlockingWait.Match(operation)!, site.FunctionAround(operation));
        if (!BlockingFault.IsTwinOf(wait.Task, function))
        {
            var subject = function is { IsLambda: false, Symbol: { } method } ? $"'{method.SimpleName()}'" : "the lambda";
            yield return new Remedy("async", $"Make {subject} async all the way", () =>
                plan.May(new UnwrapsFailure(wait, function))
                && plan.AwaitAllTheWay(operation, function, () => WaitWriter.Await(plan, wait, function)));
        }

        if (BlockingFault.IsAcceptedForm(operation, wait.Task, function))
        {
            yield return new Remedy("block", "Use GetAwaiter().GetResult()", () =>
                plan.May(new UnwrapsFailure(wait, function)) && WaitWriter.GetResult(plan, wait, function)
                && (!IsQueryInAsyncCode(function)
                    || plan.May(new KeepsFault(operation.Syntax, "asynchronous code still blocks here; await the tasks together first"))));
        }
    }

    private static bool IsQueryInAsyncCode(Function function) =>
        function.IsLambda && function.Node.Callee() is { } host && Delegates.RunsOverElements(host.TargetMethod)
        && function.SelfAndOuter().Any(outer => outer.IsAsyncOrReturnsTask);
}
