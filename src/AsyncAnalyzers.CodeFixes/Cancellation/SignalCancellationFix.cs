using AsyncAnalyzers.Cancellation;
using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Cancellation;

/// <summary>ASYNC109: lets the token throw, or cancels the task.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(SignalCancellationFix)), Shared]
public sealed class SignalCancellationFix() : AsyncFix(Rules.SignalCancellation)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IObjectCreationOperation>() is not { } made) yield break;
        var (plan, function) = (site.Plan, site.FunctionAround(made));
        if (SignalCancellationAnalyzer.GuardOf(made) is { Syntax: IfStatementSyntax test } guard)
        {
            var token = SignalCancellationAnalyzer.TokenTestedBy(guard)!.Written();
            yield return test.Else is null
                ? new Remedy("Use ThrowIfCancellationRequested", () => MayDropDetails(plan, made)
                    && new Snippet(test).Line($"{token}.ThrowIfCancellationRequested();").Replace(plan, test))
                : new Remedy("Give the exception its token", () =>
                    made.Syntax is BaseObjectCreationExpressionSyntax { ArgumentList: { } list }
                        && plan.AddArgument(list, token.ToString()));
        }
        else if (SignalCancellationAnalyzer.FaultingCallOf(made) is { } call)
        {
            var name = SignalCancellationAnalyzer.CancellingNameFor(call);
            var token = made.Arguments.OfType(Known.Token)?.Value ?? FiredTokenAt(call, function);

            // Before .NET 5, only the Try form takes a token.
            if (token is not null && !call.TargetMethod.ContainingType.MethodsNamed(name).Any(TokenTypes.TakesToken))
            {
                name = "Try" + name;
            }

            if (call.TargetMethod.IsStatic && !HasFired(token, call, function)) yield break;
            yield return new Remedy($"Use {name}", () =>
            {
                plan.Rename(call, name);
                return MayDropDetails(plan, made) && plan.May(new CancelsInstead(call, function))
                    && plan.Replace(made.Syntax.Parent!, token?.Syntax.ToString() ?? "");
            });
        }
    }

    private static bool MayDropDetails(Plan plan, IObjectCreationOperation made) =>
        (made.Initializer is null && made.Arguments.All(argument => argument.Value.Type.IsToken()))
        || plan.May(new KeepsFault(made.Syntax, "the exception's message or inner exception is lost"));

    private static IOperation? FiredTokenAt(IOperation place, Function function) => function.Operations.Find(step =>
        step.Type.IsToken() && step.EndsBefore(place) && step.Parent is IPropertyReferenceOperation && HasFired(step, place, function));

    private static bool HasFired(IOperation? token, IOperation place, Function function) =>
        token is not null && function.Body.Facts.Hold(place, FactKind.Cancelled, AccessPath.Of(token.WithoutTokenProperty()));
}
