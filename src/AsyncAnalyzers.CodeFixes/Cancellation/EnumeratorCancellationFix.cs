using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.Facts.Shapes;

namespace AsyncAnalyzers.CodeFixes.Cancellation;

/// <summary>CS8425: lets an async iterator's token parameter receive the token of <c>WithCancellation</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(EnumeratorCancellationFix)), Shared]
public sealed class EnumeratorCancellationFix() : AsyncFix("CS8425")
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.DeclaredFunction?.Symbol is not { } iterator) yield break;
        foreach (var parameter in iterator.Parameters.Where(parameter => parameter.Type.IsToken()))
        {
            if (parameter.DeclaringSyntaxReferences is not [var reference] || reference.GetSyntax() is not ParameterSyntax syntax) continue;
            yield return new Remedy(parameter.Name, $"Add [EnumeratorCancellation] to '{parameter.Name}'", () =>
            {
                site.Plan.Before(syntax, TokenParameter.EnumeratorAttribute(site.Plan, syntax, site.Model), Layer.Value);
                return true;
            });
        }
    }
}
