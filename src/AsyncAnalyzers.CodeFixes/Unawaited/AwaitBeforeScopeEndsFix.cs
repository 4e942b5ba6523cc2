using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;

namespace AsyncAnalyzers.CodeFixes.Unawaited;

/// <summary>ASYNC502: makes the function async, which awaits each task that it returned.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AwaitBeforeScopeEndsFix)), Shared]
public sealed class AwaitBeforeScopeEndsFix() : AsyncFix(Rules.AwaitBeforeScopeEnds)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IOperation>() is { } task)
        {
            yield return new Remedy("Await the task before the scope ends", () => site.Plan.MakeAsync(site.FunctionAround(task)));
        }
    }
}
