using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.CodeFixes.Safety.Summaries;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.TaskShape;

/// <summary>ASYNC605: renames the method's family and every mention of it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AsyncSuffixFix)), Shared]
public sealed class AsyncSuffixFix() : AsyncFix(Rules.AsyncSuffix)
{
    internal override bool HasFollowUp => false;

    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Node is not MethodDeclarationSyntax syntax || site.Model.GetDeclaredSymbol(syntax) is not { } method) yield break;

        var (plan, name) = (site.Plan, method.Name + "Async");
        yield return new Remedy($"Rename to '{name}'", () =>
        {
            var family = plan.Bench.Families.Of(method);
            if (!plan.Bench.Families.MayChange(family) || family.Declarations.Any(declaration => Conventions.FixesName(declaration.Symbol))
                || IsTaken(family, name)
                || plan.Bench.Families.RivalsOf(family, name).Any())
            {
                return false;
            }

            plan.Insist(family.Cause, () => plan.MayChange(family, isRename: true) &&
                family.Declarations.Select(declaration => declaration.Identifier).Concat(family.Uses.Select(use => use.Name.Identifier))
                    .All(identifier => plan.Replace(identifier, name)));
            return true;
        });
    }

    /// <summary>Whether the new name means something already, in a declaring type or at a call.</summary>
    private static bool IsTaken(Family family, string name) =>
        family.Declarations.Any(declaration =>
            declaration.Symbol.ContainingType.SelfAndAncestors().Any(type => !type.GetMembers(name).IsEmpty))
        || family.Calls.Any(use => use.Project.ModelOf(use.Name.SyntaxTree).LookupSymbols(
            use.Name.SpanStart,
            use.Name.Parent is InvocationExpressionSyntax
                ? null
                : ((IInvocationOperation)use.Operation!).Receiver()?.Bare().Type ?? family.Declarations[0].Symbol.ContainingType,
            name, includeReducedExtensionMethods: true).Length > 0);
}
