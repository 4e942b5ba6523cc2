using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Facts.Tokens;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Cancellation;

/// <summary>ASYNC104: a catch-all turns the caller's cancellation into an ordinary failure.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SwallowedCancellationAnalyzer() : AsyncRule(Rules.SwallowedCancellation, Landmarks.Catch)
{
    internal override bool MayApplyTo(Outline member, ProjectFacts project) => member.Has(Landmarks.Token);

    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project) =>
        SwallowedToken((ICatchClauseOperation)operation, member, project) is { } token
            ? new Finding(((CatchClauseSyntax)operation.Syntax).CatchKeyword, token.Syntax.ToString())
            : null;

    /// <summary>The caller's token as the <c>try</c> block names it, or the one that it is linked to.</summary>
    internal static IOperation? SwallowedToken(ICatchClauseOperation clause, ISymbol member, ProjectFacts project)
    {
        var function = Function.SymbolAround(clause, member);
        if (!MayHaveCallersToken(function) || clause.Parent is not ITryOperation attempt || !clause.IsCatchAll()) return null;
        if (clause.FollowsCancellationClause(evenFiltered: true) || function is { IsAsync: true, ReturnsVoid: true }) return null;
        if (CallersTokenIn(attempt, project) is not { } token || clause.Handler.Descendants().Any(TellsCancellationApart)) return null;
        return ThrowsThroughHelper(clause) || IsTestedRightAfter(clause, attempt) ? null : token;
    }

    private static bool MayHaveCallersToken(IMethodSymbol? function) =>
        function is { Parameters.IsEmpty: false } or { MethodKind: MethodKind.AnonymousFunction or MethodKind.LocalFunction };

    private static IOperation? CallersTokenIn(ITryOperation attempt, ProjectFacts project)
    {
        foreach (var operation in attempt.Body.WithoutNestedFunctions())
        {
            if (operation is not IInvocationOperation call || CancelledBy(call, attempt, project) is not { } given) continue;
            if (!IsHandledFurtherIn(call, attempt) && CallersToken(given, project) is { } token) return token;
        }

        return null;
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
        TokenCauses.Of(token, Function.Around(token, project).Body)
            .FirstOrDefault(cause => cause.Type.IsToken() && IsRootedInParameter(cause));

    private static bool IsRootedInParameter(IOperation? value)
    {
        while (value is IMemberReferenceOperation member) value = member.Instance;
        return value is IParameterReferenceOperation { Parameter.ContainingSymbol: var owner }
            && owner is not IMethodSymbol { MethodKind: MethodKind.Constructor };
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

    private static bool ThrowsThroughHelper(ICatchClauseOperation clause) =>
        clause.Handler.WithoutNestedFunctions().Any(step => step.NamedMethod()?.NeverReturns() == true);

    /// <summary>Whether the next thing that runs, a statement or the loop's condition, looks at a token or passes one on.</summary>
    private static bool IsTestedRightAfter(ICatchClauseOperation clause, ITryOperation attempt)
    {
        if (clause.Handler.Operations.Any(last => last is IReturnOperation) || attempt.Parent is not IBlockOperation block) return false;
        var next = block.Operations.SkipWhile(statement => statement != attempt).Skip(1).FirstOrDefault()
            ?? (block.Parent as IWhileLoopOperation)?.Condition;
        return next is not (null or ITryOperation)
            && next.DescendantsAndSelf().Any(part => part.Type.IsToken() && part.Variable() is not null && !part.IsEmptyToken());
    }
}
