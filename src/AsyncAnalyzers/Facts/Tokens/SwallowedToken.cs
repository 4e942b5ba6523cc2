namespace AsyncAnalyzers.Facts;

/// <summary>The caller's token, where a catch-all hides that it was cancelled.</summary>
internal static class SwallowedToken
{
    /// <summary>The token as the <c>try</c> block names it, or the one that it is linked to.</summary>
    public static IOperation? Of(ICatchClauseOperation clause, ISymbol member, ProjectFacts project)
    {
        if (Function.SymbolAround(clause, member) is not { Parameters.IsEmpty: false }
            and not { MethodKind: MethodKind.AnonymousFunction or MethodKind.LocalFunction })
        {
            return null;
        }

        if (clause.Parent is not ITryOperation attempt || !clause.IsCatchAll() || clause.FollowsCancellationClause(evenFiltered: true))
        {
            return null;
        }

        IOperation? token = null;
        foreach (var operation in attempt.Body.WithoutNestedFunctions())
        {
            if (operation is IInvocationOperation call && CancelledBy(call, attempt, project) is { } given
                && !IsHandledFurtherIn(call, attempt) && (token = CallersToken(given, project)) is not null)
            {
                break;
            }
        }

        return token is null || Function.SymbolAround(clause, member) is { IsAsync: true, ReturnsVoid: true }
            || clause.Handler.Descendants().Any(TellsCancellationApart)
            ? null
            : token;
    }

    private static IOperation? CancelledBy(IInvocationOperation call, ITryOperation attempt, ProjectFacts project) =>
        call.Calls(Known.Token, "ThrowIfCancellationRequested") ? call.Instance
        : call.Arguments.OfType(Known.Token) is { ArgumentKind: ArgumentKind.Explicit } argument
            && IsAwaitedIn(attempt, call, project) ? argument.Value
        : null;

    private static bool IsAwaitedIn(ITryOperation attempt, IOperation task, ProjectFacts project) =>
        TaskFate.IsAwaitedAtOnce(task) || task.WithConfiguration().Consumer() is IForEachLoopOperation { IsAsynchronous: true }
        || (task.Callee() is { } all && all.Calls(Known.Task, "WhenAll") && IsAwaitedIn(attempt, all, project))
        || (task is IInvocationOperation && task.Type.IsTaskLike() && task.InitializedLocal() is { } local
            && Function.Around(task, project).Body.Variables.ReferencesTo(local)
                .Any(use => attempt.Body.Encloses(use) && IsAwaitedIn(attempt, use, project)));

    private static bool IsHandledFurtherIn(IOperation call, ITryOperation attempt) =>
        call.ProtectingTries().TakeWhile(inner => inner != attempt).Any(inner => inner.Catches.Any(clause =>
            clause.IsCatchAll()
            || (clause.ExceptionType.Is(Known.CanceledException) && clause.Filter is null
                && !clause.Descendants().Any(part => part.Kind == OperationKind.Throw))));

    private static IOperation? CallersToken(IOperation token, ProjectFacts project) =>
        TokenTypes.Causes(token, Function.Around(token, project).Body)
            .FirstOrDefault(cause => cause.Type.IsToken() && IsRootedInParameter(cause));

    private static bool IsRootedInParameter(IOperation? value)
    {
        while (value is IMemberReferenceOperation member) value = member.Instance;
        return value is IParameterReferenceOperation { Parameter.ContainingSymbol: not IMethodSymbol { MethodKind: MethodKind.Constructor } };
    }

    private static bool TellsCancellationApart(IOperation operation) => operation switch
    {
        IPropertyReferenceOperation test => test.Property.Name == "IsCancellationRequested",
        IInvocationOperation { TargetMethod.Name: var name } call =>
            name is "ThrowIfCancellationRequested" or "SetException" or "TrySetException" or "FromException" or "Throw" or "Capture"
                or "TrySetCanceled" or "SetCanceled"
            || (name is "Complete" or "TryComplete" or "CompleteAsync" or "OnError"
                && call.Arguments.OfType(Known.Exception) is { ArgumentKind: ArgumentKind.Explicit }),
        ISimpleAssignmentOperation kept => kept.Value.Bare() is ILocalReferenceOperation caught && caught.Type.Extends(Known.Exception),
        IIsTypeOperation test => test.TypeOperand.Extends(Known.CanceledException),
        IPatternOperation pattern => pattern.NarrowedType.Extends(Known.CanceledException),
        _ => false,
    };
}
