using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;

namespace AsyncAnalyzers.CodeFixes.TaskShape;

/// <summary>ASYNC601: writes <c>Task.Run</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(UseTaskRunFix)), Shared]
public sealed class UseTaskRunFix() : AsyncFix(Rules.UseTaskRun)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IOperation>(operation => operation is IInvocationOperation or IObjectCreationOperation) is not { } start) yield break;
        yield return new Remedy("Use Task.Run", () =>
            start is IInvocationOperation call
                ? TaskRunWriter.FromStartNew(site.Plan, call, site.FunctionAround(call))
                : TaskRunWriter.FromConstructor(site.Plan, (IObjectCreationOperation)start, site.Project));
    }
}
