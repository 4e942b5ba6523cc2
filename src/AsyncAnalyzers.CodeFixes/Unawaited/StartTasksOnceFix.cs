using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Unawaited;

/// <summary>ASYNC506: gathers the tasks where the sequence is made.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(StartTasksOnceFix)), Shared]
public sealed class StartTasksOnceFix() : AsyncFix(Rules.StartTasksOnce)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<ILocalReferenceOperation>() is not { } use) yield break;
        var (plan, function) = (site.Plan, site.FunctionAround(use));
        foreach (var query in function.Body.Root.Descendants().OfType<IInvocationOperation>().Where(LazyTasks.AreMadeBy))
        {
            if (LazyTasks.RerunOf(query, function.Body) is not var (first, second) || second.Sequence != use) continue;
            var sequence = LazyTasks.WithOperators(query);
            yield return new Remedy("Start the tasks once, with ToList()", () =>
            {
                plan.Append(sequence.Written(), ".ToList()", Layer.Call);
                return plan.May(new StartsAtOnce(sequence, first, site.FunctionAround(sequence)))
                    && plan.ImportExtension(Known.Enumerable, sequence);
            });
            yield break;
        }
    }
}
