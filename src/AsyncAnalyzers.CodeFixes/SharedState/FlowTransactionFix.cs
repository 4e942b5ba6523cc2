using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.SharedState;

/// <summary>ASYNC703: enables the flow, and keeps the other options.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(FlowTransactionFix)), Shared]
public sealed class FlowTransactionFix() : AsyncFix(Rules.FlowTransaction)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IObjectCreationOperation>() is not { Syntax: BaseObjectCreationExpressionSyntax { ArgumentList: { } list } } scope)
        {
            yield break;
        }

        var plan = site.Plan;
        yield return new Remedy("Pass TransactionScopeAsyncFlowOption.Enabled", () =>
        {
            var enabled = plan.TypeName(Known.TransactionFlowOption, scope) + ".Enabled";
            return scope.Arguments.OfType(Known.TransactionFlowOption) is { } given
                ? plan.May(new KeepsFault(given.Syntax, "the flow was suppressed in so many words"))
                    && plan.Replace(given.Value.Written(), enabled)
                : plan.AddArgument(list, list.Arguments.Any(argument => argument.NameColon is not null)
                    ? "asyncFlowOption: " + enabled
                    : enabled);
        });
    }
}
