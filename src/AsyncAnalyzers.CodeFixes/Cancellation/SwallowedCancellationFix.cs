using AsyncAnalyzers.Cancellation;
using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Libraries;

namespace AsyncAnalyzers.CodeFixes.Cancellation;

/// <summary>ASYNC104: filters out the caller's cancellation, and still catches a time-out that looks like one.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(SwallowedCancellationFix)), Shared]
public sealed class SwallowedCancellationFix() : AsyncFix(Rules.SwallowedCancellation)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Node is not CatchClauseSyntax syntax || site.Model.GetOperation(syntax) is not ICatchClauseOperation clause
            || site.FunctionAround(clause).Body.Owner is not { } member
            || SwallowedCancellationAnalyzer.SwallowedToken(clause, member, site.Project) is not { } token)
        {
            yield break;
        }

        var plan = site.Plan;
        yield return new Remedy("Let the caller's cancellation through", () =>
        {
            var declared = syntax.Declaration?.Identifier.Text is { Length: > 0 } existing ? existing : null;
            var name = declared ?? plan.FreeName("ex", syntax, syntax);
            var canceled = TypeName(Known.CanceledException);
            var isOther = syntax.Language() >= LanguageVersion.CSharp9 ? $"{name} is not {canceled}" : $"!({name} is {canceled})";
            var filter = $" when ({isOther} || !{token.Syntax}.IsCancellationRequested)";
            if (syntax.Declaration is null) plan.After(syntax.CatchKeyword, $" ({TypeName(Known.Exception)} {name}){filter}", Layer.Value);
            else plan.After(syntax.Declaration, filter, Layer.Value);
            if (syntax.Declaration is not null && declared is null) plan.After(syntax.Declaration.Type, " " + name, Layer.Value);
            return plan.May(new SkipsCatch(clause, site.FunctionAround(clause)));
        });

        string TypeName(string fullName) => plan.TypeName(fullName, syntax, site.Model, asType: true);
    }
}
