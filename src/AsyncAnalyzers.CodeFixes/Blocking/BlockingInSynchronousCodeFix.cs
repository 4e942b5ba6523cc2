using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.CodeFixes.Safety.Summaries;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Facts.Tokens;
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
        var waited = wait.Task?.Quoted() ?? "the tasks";
        if (WhenAllWriter.QueryAround(wait, function) is { } query)
        {
            yield return new Remedy("together", "Await the tasks together with Task.WhenAll", () =>
                WhenAllWriter.Write(plan, query, wait, function));
        }

        if (!BlockingFault.IsTwinOf(wait.Task, function))
        {
            var subject = function is { IsLambda: false, Symbol: { } method } ? $"'{method.SimpleName()}'" : "the lambda";
            yield return new Remedy("async", $"Await {waited}, and make {subject} async all the way", () =>
                plan.May(new UnwrapsFailure(wait, function))
                && plan.AwaitAllTheWay(operation, function, () => WaitWriter.Await(plan, wait, function)));
        }

        if (BlockingFault.IsAcceptedForm(operation, wait.Task, function))
        {
            yield return new Remedy("block", $"Use GetAwaiter().GetResult() on {waited}", () =>
                plan.May(new UnwrapsFailure(wait, function)) && WaitWriter.GetResult(plan, wait, function)
                && (!BlockingFault.IsBodyInAsyncCode(function)
                    || plan.May(new KeepsFault(operation.Syntax, "asynchronous code still blocks here; await the tasks together first"))));
        }

        if (SynchronousTwinOf(wait, function) is ({ } call, { } twin))
        {
            yield return new Remedy("twin", $"Call '{twin.Method.Name}'", () =>
            {
                plan.Rename(call, twin.Method.Name);
                return plan.May(
                    new KeepsFault(call.Syntax, "the thread is still held, and the synchronous method may itself wait for a task"))
                    && plan.Relabel(twin) && plan.RemoveTail(call.Written(), operation.Syntax);
            });
        }
    }

    private static (IInvocationOperation? Call, Counterpart? Twin) SynchronousTwinOf(BlockingWait wait, Function function)
    {
        const string Suffix = "Async";
        if (wait is not { IsTimed: false, Token: null, IsThroughLocal: false }
            || wait.Task?.WithoutConfiguration() is not IInvocationOperation call
            || !call.TargetMethod.Name.HasSuffix(Suffix) || !wait.Operation.Encloses(call))
        {
            return default;
        }

        var name = call.TargetMethod.Name.Substring(0, call.TargetMethod.Name.Length - Suffix.Length);
        return (call, function.Project.Overloads.Find(call, name, static other => !other.ReturnType.IsTaskLike())
            .FirstOrDefault(twin => !twin.Method.Definition().Same((function.Body.Owner as IMethodSymbol)?.Definition())));
    }
}
