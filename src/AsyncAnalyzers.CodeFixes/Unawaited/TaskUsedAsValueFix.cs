using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Unawaited;

/// <summary>ASYNC504: awaits the task where it stands.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(TaskUsedAsValueFix)), Shared]
public sealed class TaskUsedAsValueFix() : AsyncFix(Rules.TaskUsedAsValue)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IOperation>(operation => operation.Type.IsAwaitableTask()) is not { } task) yield break;

        var (plan, function) = (site.Plan, site.FunctionAround(task));

        // A ValueTask may be awaited only once.
        if (task.Type.IsValueTask() && task.Variable() is { } variable
            && function.Body.Variables.ReferencesTo(variable).Count(use => !use.IsWritten()) > 1)
        {
            yield break;
        }

        yield return new Remedy("Await the task", () =>
            plan.May(new AddsWait(task, function)) && plan.AwaitAllTheWay(task, function, () => plan.Await(task, function)));
    }
}
