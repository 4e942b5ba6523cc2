using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.CodeFixes.Safety.Summaries;

namespace AsyncAnalyzers.CodeFixes.Cancellation;

/// <summary>ASYNC103: adds a token parameter, and threads it up through the callers or stops at the method's family.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AcceptTokenFix)), Shared]
public sealed class AcceptTokenFix() : AsyncFix(Rules.AcceptToken)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.DeclaredFunction is not { } function) yield break;

        var subject = function.IsLambda ? "the handler" : function.Quoted();
        var chain = site.Plan.Part(TokenChain.Create);
        var title = $"Add a CancellationToken to {subject}";
        yield return new Remedy("solution", function.IsLambda ? title : title + " and its callers", () =>
            chain.Give(function, spreads: true) is not null);
        if (function.IsLambda) yield break;

        yield return new Remedy("family", title + " but not its callers", () => chain.Give(function, spreads: false) is not null);
    }
}
