using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.SharedState;

/// <summary>ASYNC705: awaits the work within the request.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(WorkOutlivesRequestFix)), Shared]
public sealed class WorkOutlivesRequestFix() : AsyncFix(Rules.WorkOutlivesRequest)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IOperation>() is not { } use) yield break;
        var plan = site.Plan;
        var start = use.Root().Descendants().Where(RequestWork.IsLetGo).OfType<IInvocationOperation>().FirstOrDefault(call =>
            RequestWork.FirstUseBy(call, site.FunctionAround(call))?.NameSyntax().Span == site.Span);
        if (start?.Type.IsTaskLike() != true) yield break;
        var (function, task) = (site.FunctionAround(start), start.WithConfiguration());
        yield return new Remedy("Await the work", () =>
            plan.May(new KeepsFault(task.Syntax, "the response now waits for the work")) && plan.May(new AddsWait(task, function))
            && plan.AwaitAllTheWay(task, function, () =>
                DroppedCalls.Of(plan).NoteAwait(task) && plan.Undiscard(task) && plan.Await(task, function)));
    }
}
