using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Safety.Summaries;
using AsyncAnalyzers.Roslyn;
using AsyncAnalyzers.Unawaited;

namespace AsyncAnalyzers.CodeFixes.Unawaited;

/// <summary>ASYNC502: makes the function async, which awaits each task that it returned.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AwaitBeforeScopeEndsFix)), Shared]
public sealed class AwaitBeforeScopeEndsFix() : AsyncFix(Rules.AwaitBeforeScopeEnds)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        // An await at the return comes too late for a resource that was disposed by hand.
        if (site.Find<IOperation>() is { } task && task.Consumer() is IReturnOperation
            && !(task is ILocalReferenceOperation held && EscapingTasks.DisposedByHand(held, site.Project) is not null))
        {
            yield return new Remedy($"Await {task.Quoted()} before the scope ends", () => site.Plan.MakeAsync(site.FunctionAround(task)));
        }
    }
}
