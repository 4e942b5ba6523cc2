using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.Facts.Tokens;
using AsyncAnalyzers.Libraries;

namespace AsyncAnalyzers.CodeFixes.Cancellation;

/// <summary>ASYNC102: gives the loop a token through <c>WithCancellation</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(ForwardTokenToForEachFix)), Shared]
public sealed class ForwardTokenToForEachFix() : AsyncFix(Rules.ForwardTokenToForEach)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IForEachLoopOperation>() is not { Syntax: CommonForEachStatementSyntax syntax } loop) yield break;
        foreach (var token in MissingToken.TokensFor(loop.Collection, site.FunctionAround(loop)))
        {
            yield return new Remedy(token.Text, $"Add WithCancellation({token.Text})", () =>
            {
                site.Plan.Append(syntax.Expression, $".WithCancellation({token.Text})", Layer.Value);
                return site.Plan.May(new LetsCancel(loop, site.FunctionAround(loop), token))
                    && site.Plan.ImportExtension(Known.AsyncEnumerableExtensions, loop);
            });
        }
    }
}
