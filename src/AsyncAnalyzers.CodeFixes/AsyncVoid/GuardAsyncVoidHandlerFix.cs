using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;

namespace AsyncAnalyzers.CodeFixes.AsyncVoid;

/// <summary>ASYNC203: wraps the handler in a catch-all that logs.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(GuardAsyncVoidHandlerFix)), Shared]
public sealed class GuardAsyncVoidHandlerFix() : AsyncFix(Rules.GuardAsyncVoidHandler)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.DeclaredFunction is { } function)
        {
            yield return new Remedy("Catch and log exceptions", () =>
                site.Plan.May(new CatchesAll(function)) && Guard.Write(site.Plan, function));
        }
    }
}
