using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    public const string NSubstituteMatchers = "NSubstitute.Arg";
    private const string NSubstituteNamespace = "NSubstitute";

    /// <summary>NSubstitute, whose set-ups are ordinary calls.</summary>
    public static readonly Library NSubstitute = Add(new()
    {
        [Role.SubstituteNamespace] = [NSubstituteNamespace],
        [MethodTrait.FalseTwin] = Methods(NSubstituteNamespace, "Throws", "ThrowsForAnyArgs"),
        [CodeTrait.SubstituteSetUp] = IsSubstituteSetUp,
    });

    private static bool IsSubstituteSetUp(IOperation operation)
    {
        operation = (operation as IExpressionStatementOperation)?.Operation ?? (operation as IDelegateCreationOperation)?.Target
            ?? operation;
        for (var link = operation; link is not null; link = (link as IInvocationOperation)?.Receiver()?.Bare()
            ?? (link as IMemberReferenceOperation)?.Instance)
        {
            if (link is IInvocationOperation call && (IsSubstituteCall(call) || call.Arguments.Any(IsMatcher))) return true;
        }

        var inLambda = false;
        foreach (var (child, parent) in operation.Ancestry())
        {
            inLambda |= child.Kind == OperationKind.AnonymousFunction;
            if (parent is IInvocationOperation call && child is IArgumentOperation argument && IsSubstituteCall(call)
                && (inLambda ? call.TargetMethod.Name is "When" or "WhenForAnyArgs" or "InOrder" : argument.Value == call.Receiver()))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsSubstituteCall(IInvocationOperation call) =>
        call.TargetMethod.IsStatic && call.TargetMethod.Name is not ("For" or "ForPartsOf")
        && call.TargetMethod.IsUnder(NSubstituteNamespace);

    private static bool IsMatcher(IArgumentOperation argument) =>
        argument.Value.Bare() is IInvocationOperation matcher && matcher.TargetMethod.ContainingType.Is(NSubstituteMatchers);
}
