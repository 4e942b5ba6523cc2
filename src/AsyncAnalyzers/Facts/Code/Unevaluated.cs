namespace AsyncAnalyzers.Facts;

/// <summary>Code that describes a call and does not make one, or that does not bind.</summary>
internal static class Unevaluated
{
    public static bool Contains(IOperation operation, ProjectFacts project)
    {
        foreach (var (_, parent) in operation.Ancestry())
        {
            if (parent.Kind is OperationKind.NameOf or OperationKind.Invalid) return true;
        }

        return IsInExpressionTree(operation) || (project.HasSubstitutes && IsSubstituteSetUp(operation));
    }

    public static bool IsInExpressionTree(IOperation operation)
    {
        foreach (var (child, parent) in operation.Ancestry())
        {
            if (child.Kind == OperationKind.AnonymousFunction && parent.Type.Is(Known.Expression)) return true;
        }

        return false;
    }

    /// <summary>Whether the operation is a call that NSubstitute sets up or checks, or a part of one.</summary>
    public static bool IsSubstituteSetUp(IOperation operation)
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
        && call.TargetMethod.IsUnder(Frameworks.NSubstitute);

    private static bool IsMatcher(IArgumentOperation argument) =>
        argument.Value.Bare() is IInvocationOperation matcher && matcher.TargetMethod.ContainingType.Is(Frameworks.NSubstituteMatchers);
}
