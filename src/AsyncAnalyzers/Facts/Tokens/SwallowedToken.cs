namespace AsyncAnalyzers.Facts;

/// <summary>The caller's token, where a catch-all hides that it was cancelled.</summary>
internal static class SwallowedToken
{
    /// <summary>The token as the <c>try</c> block names it, or the one that it is linked to.</summary>
    public static IOperation? Of(ICatchClauseOperation clause, ISymbol member, ProjectFacts project)
    {
        if (Function.SymbolAround(clause, member) is not { Parameters.IsEmpty: false } and not { MethodKind: MethodKind.AnonymousFunction or MethodKind.LocalFunction }) return null;
        if (clause.Parent is not ITryOperation attempt || !clause.IsCatchAll() || clause.FollowsCancellationClause(evenFiltered: true)) return null;

        IOperation? token = null;
        foreach (var operation in attempt.Body.WithoutNestedFunctions())
        {
            if (operation is IInvocationOperation call && CancelledBy(call) is { } given && !IsHandledFurtherIn(call, attempt) && (token = CallersToken(given, project)) is not null) break;
        }

        return token is null || Function.SymbolAround(clause, member) is { IsAsync: true, ReturnsVoid: true } || clause.Handler.Descendants().Any(TellsCancellationApart) ? null : token;
    }

    private static IOperation? CancelledBy(IInvocationOperation call) =>
        call.Calls(Known.Token, "ThrowIfCancellationRequested") ? call.Instance
        : call.Arguments.OfType(Known.Token) is { ArgumentKind: ArgumentKind.Explicit } argument && (TaskFate.IsAwaitedAtOnce(call) || call.WithConfiguration().Consumer() is IForEachLoopOperation { IsAsynchronous: true }) ? argument.Value
        : null;

    private static bool IsHandledFurtherIn(IOperation call, ITryOperation attempt) =>
        call.ProtectingTries().TakeWhile(inner => inner != attempt).Any(inner => inner.Catches.Any(Catches.IsCatchAll));

    private static IOperation? CallersToken(IOperation token, ProjectFacts project) =>
        TokenTypes.Causes(token, Function.Around(token, project).Body).FirstOrDefault(cause => cause.Type.IsToken() && IsRootedInParameter(cause));

    private static bool IsRootedInParameter(IOperation? value)
    {
        while (value is IMemberReferenceOperation member) value = member.Instance;
        return value is IParameterReferenceOperation { Parameter.ContainingSymbol: not IMethodSymbol { MethodKind: MethodKind.Constructor } };
    }

    private static bool TellsCancellationApart(IOperation operation) => operation switch
    {
        IPropertyReferenceOperation test => test.Property.Name == "IsCancellationRequested",
        IInvocationOperation { TargetMethod.Name: var name } call => name is "ThrowIfCancellationRequested" or "SetException" or "TrySetException" or "FromException" or "Throw" or "Capture" or "TrySetCanceled" or "SetCanceled"
            || (name is "Complete" or "TryComplete" or "CompleteAsync" or "OnError" && call.Arguments.OfType(Known.Exception) is { ArgumentKind: ArgumentKind.Explicit }),
        IIsTypeOperation test => test.TypeOperand.Extends(Known.CanceledException),
        IPatternOperation pattern => pattern.NarrowedType.Extends(Known.CanceledException),
        _ => false,
    };
}
