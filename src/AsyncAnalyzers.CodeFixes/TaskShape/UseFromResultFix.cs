using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.TaskShape;

/// <summary>ASYNC602: writes <c>Task.FromResult</c>, of the same type.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(UseFromResultFix)), Shared]
public sealed class UseFromResultFix() : AsyncFix(Rules.UseFromResult)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IInvocationOperation>() is not { } call || call.ArgumentAt(0).Lambda()?.OnlyValue() is not { } value
            || call.Type.TaskResult() is not { } result)
        {
            yield break;
        }

        yield return new Remedy("Use Task.FromResult", () =>
            site.Plan.May(new SharesTask(call, site.FunctionAround(call)))
            && site.Plan.Unwrap(call.Syntax, value.Written(), CompletedReturns.FromResult(site.Plan, result, value) + "(", ")"));
    }
}
