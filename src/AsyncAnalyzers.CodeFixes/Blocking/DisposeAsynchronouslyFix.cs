using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.ConfigureAwait;

namespace AsyncAnalyzers.CodeFixes.Blocking;

/// <summary>ASYNC304: awaits the disposal. In a library, ASYNC401's fix then configures it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(DisposeAsynchronouslyFix)), Shared]
public sealed class DisposeAsynchronouslyFix() : AsyncFix(Rules.DisposeAsynchronously)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        var plan = site.Plan;
        if (site.Find<IOperation>(operation => operation is IInvocationOperation or IUsingOperation or IUsingDeclarationOperation)
            is not { } disposal)
        {
            yield break;
        }

        var function = site.FunctionAround(disposal);
        if (disposal is IInvocationOperation call)
        {
            yield return new Remedy("Await DisposeAsync()", () =>
            {
                plan.Rename(call, "DisposeAsync");
                return plan.Await(call, function);
            });
        }
        else if (!site.Project.IsLibraryCode(disposal.Syntax.SyntaxTree)
            || AwaitWriter.Configuration(AwaitSite.FirstResumption(disposal), function).Length == 0
            || DisposalWriter.CanConfigure(disposal, function.Body))
        {
            yield return new Remedy("Use 'await using'", () =>
            {
                plan.Before(disposal.Syntax, "await ", Layer.Await);
                return true;
            });
        }
    }
}
