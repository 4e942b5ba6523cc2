using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.AsyncVoid;

/// <summary>ASYNC201: returns <c>Task</c>, which each caller awaits or, where it cannot, discards.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AvoidAsyncVoidFix)), Shared]
public sealed class AvoidAsyncVoidFix() : AsyncFix(Rules.AvoidAsyncVoid)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.DeclaredFunction?.Symbol is { } method)
        {
            yield return new Remedy($"Return Task from '{method.SimpleName()}'", () =>
                site.Plan.Part(AsyncChain.Create).ReturnTask(method));
        }
    }
}
