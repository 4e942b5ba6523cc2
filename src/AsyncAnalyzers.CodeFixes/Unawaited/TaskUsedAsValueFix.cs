using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.CodeFixes.Safety.Summaries;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Roslyn;
using AsyncAnalyzers.Unawaited;

namespace AsyncAnalyzers.CodeFixes.Unawaited;

/// <summary>ASYNC504: awaits the task where it stands.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(TaskUsedAsValueFix)), Shared]
public sealed class TaskUsedAsValueFix() : AsyncFix(Rules.TaskUsedAsValue)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IOperation>(operation => operation.Type.IsAwaitableTask()) is not { } task) yield break;

        var (plan, function) = (site.Plan, site.FunctionAround(task));

        // Without a result there is nothing to put in the task's place.
        if (task.Type.TaskResult() is null) yield break;
        if (task is ILocalReferenceOperation local
            && TaskUsedAsValueAnalyzer.OnlyTestedValueOf(local, site.Project) is IInvocationOperation value
            && task.Consumer() is IBinaryOperation { Type.SpecialType: SpecialType.System_Boolean } or IIsPatternOperation
            && value.Syntax.Parent?.Parent?.Parent is VariableDeclarationSyntax { Type.IsVar: true })
        {
            (task, function) = (value, site.FunctionAround(value));
        }

        // A ValueTask may be awaited only once.
        if (task.Type.IsValueTask() && task.Variable() is { } variable
            && function.Body.Variables.ReferencesTo(variable).Count(use => !use.IsWritten()) > 1)
        {
            yield break;
        }

        yield return new Remedy($"Await {task.Quoted()}", () =>
            plan.May(new AddsWait(task, function)) && plan.AwaitAllTheWay(task, function, () => plan.Await(task, function)));
    }
}
