using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.ConfigureAwait;

/// <summary>ASYNC402: keeps the context, and any other option of the <c>ConfigureAwait</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(KeepContextFix)), Shared]
public sealed class KeepContextFix() : AsyncFix(Rules.KeepContext)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IInvocationOperation>() is not { Arguments: [.., var argument] } call || call.Receiver() is not { } task) yield break;

        var plan = site.Plan;
        yield return new Remedy("Keep the context", () =>
        {
            if (!plan.May(new KeepsContext(call, site.FunctionAround(call)))) return false;
            var choice = argument.Value;
            var keep = choice.Number() is null ? "true" : plan.TypeName(Known.ConfigureAwaitOptions, call) + ".ContinueOnCapturedContext";
            if (choice.Number() > 0)
            {
                plan.After(choice.Written(), " | " + keep, Layer.Value);
                return true;
            }

            // A variable that holds the configured value has to keep its type.
            return call.InitializedLocal() is null && call.HasReceiverSyntax()
                ? plan.RemoveTail(task.Written(), call.Syntax)
                : plan.Replace(choice.Syntax, keep);
        });
    }
}
