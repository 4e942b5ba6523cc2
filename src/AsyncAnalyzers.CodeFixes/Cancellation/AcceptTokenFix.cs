using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Cancellation;

/// <summary>ASYNC103: adds a token parameter, and threads it up through the callers or stops at the method's family.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AcceptTokenFix)), Shared]
public sealed class AcceptTokenFix() : AsyncFix(Rules.AcceptToken)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.DeclaredFunction is not { } function) yield break;

        var chain = site.Plan.Part(TokenChain.Create);
        yield return new Remedy("solution", "Thread a CancellationToken through the solution", () =>
            chain.Give(function, spreads: true) is not null);
        if (function.IsLambda) yield break;

        var title = $"Add a CancellationToken to '{function.Symbol!.SimpleName()}' and its family only";
        yield return new Remedy("family", title, () => chain.Give(function, spreads: false) is not null);
    }
}
