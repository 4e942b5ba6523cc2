using AsyncAnalyzers.Blocking;
using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Facts.Tokens;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Blocking;

/// <summary>ASYNC303: awaits the twin, with a token where one is at hand.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(UseAsynchronousApiFix)), Shared]
public sealed class UseAsynchronousApiFix() : AsyncFix(Rules.UseAsynchronousApi)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IOperation>() is IPropertyReferenceOperation test)
        {
            yield return new Remedy("Read lines until there is none", () =>
                ReadLoopWriter.Write(site.Plan, test, site.FunctionAround(test)));
            yield break;
        }

        if (site.Find<IInvocationOperation>() is not { } call || Twins.Of(call, site.Project) is not [var simplest, ..] twins) yield break;

        var (plan, function) = (site.Plan, site.FunctionAround(call));
        yield return new Remedy($"Await '{simplest.Method.Name}'", () =>
        {
            if (call.TargetMethod.Name == "Sleep")
            {
                plan.Replace(((InvocationExpressionSyntax)call.Syntax).Expression, plan.TypeName(Known.Task, call) + ".Delay");
            }
            else plan.Rename(call, simplest.Method.Name);

            if (Role.EntityOperators.Names().FirstOrDefault(simplest.Method.ContainingType.Is) is { } operators
                && !(call.HasReceiverSyntax() && plan.ImportExtension(operators, call)))
            {
                return false;
            }

            return plan.May(new CallsInstead(call, simplest.Method)) && PassRequiredToken(plan, call, twins, function)
                && plan.Await(call, function) && plan.MakeAsync(function);
        });
    }

    /// <summary>Where the twin will do without one, ASYNC101 asks for the token afterwards.</summary>
    private static bool PassRequiredToken(Plan plan, IInvocationOperation call, IReadOnlyList<Counterpart> twins, Function function) =>
        twins.FirstOrDefault(twin => twin.Token?.IsOptional != false) is { } easy ? plan.Relabel(easy)
        : plan.PassToken(
            call, twins[0],
            MissingToken.TokensFor(call, function).Find(token => plan.DoubtAbout(new LetsCancel(call, function, token)) is null) is { } best
                && !MissingToken.MustRun(call, function.Body)
                ? best.Text
                : plan.TypeName(Known.Token, call) + ".None");
}
