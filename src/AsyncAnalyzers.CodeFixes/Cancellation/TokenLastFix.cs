using AsyncAnalyzers.Cancellation;
using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.CodeFixes.Safety.Summaries;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Cancellation;

/// <summary>ASYNC110: moves the token after the last required parameter, in the family and at every call.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(TokenLastFix)), Shared]
public sealed class TokenLastFix() : AsyncFix(Rules.TokenLast)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Node.FirstAncestorOrSelf<MethodDeclarationSyntax>() is not { } syntax
            || site.Model.GetDeclaredSymbol(syntax) is not { } method
            || TokenLastAnalyzer.MisplacedTokenOf(method) is not { } token)
        {
            yield break;
        }

        var (plan, from) = (site.Plan, token.Ordinal);
        var to = method.Parameters.Last(parameter => parameter is { IsOptional: false, IsParams: false }).Ordinal;
        yield return new Remedy($"Move '{token.Name}' after '{method.Parameters[to].Name}'", () =>
        {
            var family = plan.Bench.Families.Of(method);
            if (!plan.Bench.Families.MayChange(family) || family.IsReflected || family.MethodGroups.Any()) return false;
            plan.Insist(family.Cause, () => plan.MayChange(family)
                && family.Declarations.All(declaration => Move(plan, declaration.Parameters.Parameters, from, to))
                && family.Uses.All(use => WriteUse(plan, use, from, to)));
            return true;
        });
    }

    private static bool WriteUse(Plan plan, Use use, int from, int to)
    {
        plan.Watch(use.Name);
        plan.Pin(use.Name);
        if (use.Operation is not IInvocationOperation call)
        {
            return use.Name.Parent is not NameMemberCrefSyntax { Parameters.Parameters: var types }
                || (types.Count > to && Move(plan, types, from, to));
        }

        if (MockSetUps.HasCallbackWithParameters(call)) return false;
        var (arguments, skipped) = (((InvocationExpressionSyntax)call.Syntax).ArgumentList.Arguments,
            call.ParametersBeforeList(call.TargetMethod));
        var token = call.Arguments.First(argument => argument.Parameter!.Ordinal == from);
        var index = arguments.IndexOf(argument => argument.Span.Contains(token.Syntax.Span));
        var lastPositional = arguments.LastIndexOf(argument => argument.NameColon is null);
        if (lastPositional < index) return true;
        if (lastPositional == index)
        {
            plan.Before(arguments[index], token.Parameter!.Spelling() + ": ", Layer.Block);
            return true;
        }

        var isInert = token.Value.IsEmptyToken() || AccessPath.Of(token.Value) is not null;
        return (isInert || plan.May(new KeepsFault(token.Syntax, "the token's argument is now evaluated after the others")))
            && (lastPositional >= to - skipped
                ? Move(plan, arguments, index, to - skipped)
                : Move(plan, arguments, index, lastPositional, arguments[index].NameColon is null
                    ? token.Parameter!.Spelling() + ": "
                    : ""));
    }

    private static bool Move<T>(Plan plan, SeparatedSyntaxList<T> list, int from, int to, string label = "") where T : SyntaxNode
    {
        plan.After(list[to], $",{list[to].Separator()}{label}{list[from]}", Layer.Block);
        return plan.Replace(list[from], list[from + 1].SpanStart, "");
    }
}
