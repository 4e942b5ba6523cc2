using AsyncAnalyzers.AsyncVoid;
using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.AsyncVoid;

/// <summary>ASYNC201: returns <c>Task</c>, which each caller awaits or, where it cannot, discards.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AvoidAsyncVoidFix)), Shared]
public sealed class AvoidAsyncVoidFix() : AsyncFix(Rules.AvoidAsyncVoid)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.DeclaredFunction is not { Symbol: { } method } function) yield break;
        if (AsyncVoidRole.AsyncCounterpartOf(method) is not { } hook)
        {
            yield return new Remedy($"Return Task from '{method.SimpleName()}'", () =>
                site.Plan.Part(AsyncChain.Create).ReturnTask(method));
        }
        else if (hook.ReturnType.IsTask() && function.Node.Syntax is MethodDeclarationSyntax syntax
            && hook.Parameters.Select(parameter => parameter.Type)
                .SequenceEqual<ISymbol?>(method.Parameters.Select(parameter => parameter.Type), Symbols.Comparer))
        {
            yield return new Remedy($"Override '{hook.Name}' instead", () =>
                site.Plan.May(new AddsWait(function.Node, function))
                && site.Plan.Replace(syntax.ReturnType, site.Plan.TypeName(Known.Task, syntax.ReturnType, site.Model, asType: true))
                && site.Plan.Replace(syntax.Identifier, hook.Name));
        }
    }
}
