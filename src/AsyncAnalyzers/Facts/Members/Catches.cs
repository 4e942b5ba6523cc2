using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Members;

/// <summary>What the <c>catch</c> clauses around a piece of code do.</summary>
internal static class Catches
{
    public static bool CatchesEverything(this ICatchClauseOperation clause) =>
        clause.ExceptionType.SpecialType == SpecialType.System_Object || clause.ExceptionType.Is(Known.Exception);

    public static bool IsCatchAll(this ICatchClauseOperation clause) =>
        clause.CatchesEverything() && clause.Filter is null
        && !clause.Handler.WithoutNestedFunctions().Any(operation => operation.Kind == OperationKind.Throw);

    public static bool IsGuarded(IOperation operation) => operation.ProtectingTries().Any(attempt => attempt.Catches.Any(IsCatchAll));

    /// <summary>Whether the function awaits anywhere that no catch-all covers.</summary>
    public static bool HasUnguardedAwait(Function function) =>
        function.Own(Landmarks.Await, static site => !IsGuarded(site)).Exists(site => !AwaitsGuardedMethod(site, function.Project));

    /// <summary>Whether a cancellation thrown in the <c>try</c> block can end up in this clause.</summary>
    public static bool CanCatchCancellation(this ICatchClauseOperation clause) =>
        clause.ExceptionType.Extends(Known.CanceledException)
        || ((clause.CatchesEverything() || clause.ExceptionType.Is(Known.SystemException)) && !clause.FollowsCancellationClause()
            && !FiltersOutCancellation(clause.Filter));

    public static bool FollowsCancellationClause(this ICatchClauseOperation clause, bool evenFiltered = false) =>
        clause.Parent is ITryOperation attempt && attempt.Catches.TakeWhile(earlier => earlier != clause).Any(earlier =>
            evenFiltered
                ? earlier.ExceptionType.Extends(Known.CanceledException)
                : earlier.Filter is null && earlier.ExceptionType.Is(Known.CanceledException));

    /// <summary>Whether the operation stands where its function tidies up, which it must do after cancellation too.</summary>
    public static bool IsCleanUp(this IOperation operation)
    {
        foreach (var (child, parent) in operation.Ancestry())
        {
            if (parent.IsFunction()) break;
            if (parent is ITryOperation attempt
                && (attempt.Finally == child || (child as ICatchClauseOperation)?.CanCatchCancellation() == true))
            {
                return true;
            }
        }

        return false;
    }

    public static bool NeverReturns(this IMethodSymbol method) =>
        method.ReturnsVoid && method.IsStatic && method.HasAttribute(Known.DoesNotReturn);

    private static bool AwaitsGuardedMethod(IOperation operation, ProjectFacts project) =>
        (operation as IAwaitOperation)?.Operation.WithoutConfiguration() is IInvocationOperation call
        && GuardedMethods.Contains(call.TargetMethod, project);

    private static bool FiltersOutCancellation(IOperation? filter) => filter switch
    {
        IIsPatternOperation { Pattern: INegatedPatternOperation { Pattern: ITypePatternOperation type } } =>
            type.MatchedType.Is(Known.CanceledException),
        IUnaryOperation { OperatorKind: UnaryOperatorKind.Not, Operand: IIsTypeOperation test } =>
            test.TypeOperand.Is(Known.CanceledException),
        IUnaryOperation { OperatorKind: UnaryOperatorKind.Not, Operand: IPropertyReferenceOperation test } =>
            test.Property.Name == "IsCancellationRequested",
        _ => filter is not null && filter.DescendantsAndSelf().All(OnlyNamesOtherTypes),
    };

    /// <summary>True of each part of a filter such as <c>e is IOException or SocketException</c>.</summary>
    private static bool OnlyNamesOtherTypes(IOperation part) => part switch
    {
        IIsTypeOperation test => IsOther(test.TypeOperand),
        ITypePatternOperation or IDeclarationPatternOperation => IsOther(((IPatternOperation)part).NarrowedType),
        _ => part is ILocalReferenceOperation { Type.SpecialType: not SpecialType.System_Boolean } or IIsPatternOperation
            or IBinaryPatternOperation
            or IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalOr },
    };

    private static bool IsOther(ITypeSymbol type) =>
        !type.Extends(Known.CanceledException) && !type.Is(Known.Exception) && !type.Is(Known.SystemException);
}
