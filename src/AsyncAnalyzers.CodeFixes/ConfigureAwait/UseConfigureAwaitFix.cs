using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Safety.Summaries;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Libraries;

namespace AsyncAnalyzers.CodeFixes.ConfigureAwait;

/// <summary>ASYNC401: adds <c>ConfigureAwait(false)</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(UseConfigureAwaitFix)), Shared]
public sealed class UseConfigureAwaitFix() : AsyncFix(Rules.UseConfigureAwait)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IOperation>(TaskTypes.Awaits) is not { } operation) yield break;

        var plan = site.Plan;
        yield return new Remedy($"Add ConfigureAwait(false) to {AwaitSite.Subjects(operation).First().Quoted()}", () =>
        {
            if (!plan.May(new DropsContext(AwaitSite.FirstResumption(operation), site.FunctionAround(operation)))) return false;
            var subject = (operation.Syntax as AwaitExpressionSyntax)?.Expression
                ?? (operation.Syntax as CommonForEachStatementSyntax)?.Expression;
            if (subject is null) return DisposalWriter.Configure(plan, operation, site.FunctionAround(operation).Body);

            plan.Append(subject, AwaitWriter.DropContext, Layer.Argument);
            return operation is IAwaitOperation || plan.ImportExtension(Known.AsyncEnumerableExtensions, operation);
        });
    }
}
