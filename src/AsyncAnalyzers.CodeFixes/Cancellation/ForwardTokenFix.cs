using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Safety.Summaries;
using AsyncAnalyzers.Facts.Tokens;

namespace AsyncAnalyzers.CodeFixes.Cancellation;

/// <summary>ASYNC101: passes a token, with one remedy for each that is at hand.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(ForwardTokenFix)), Shared]
public sealed class ForwardTokenFix() : AsyncFix(Rules.ForwardToken)
{
    internal override IEnumerable<Remedy> Remedies(Site site) =>
        site.Find<IInvocationOperation>() is { } call && MissingToken.SlotOf(call, site.Project) is { } slot
            ? MissingToken.TokensFor(call, site.FunctionAround(call)).Select(token =>
                new Remedy(token.Text, $"Pass '{token.Text}' to {call.Quoted()}", () =>
                    site.Plan.May(new LetsCancel(call, site.FunctionAround(call), token))
                        && site.Plan.May(new CallsInstead(call, slot.Method))
                    && site.Plan.PassToken(call, slot, token.Text)))
            : [];
}
