using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Flow;

/// <summary>The tokens that must have fired for a <c>catch</c> clause to run.</summary>
internal static class CaughtTokens
{
    /// <summary>The tokens whose cancellation this clause is there to catch.</summary>
    public static IEnumerable<AccessPath> Of(ICatchClauseOperation clause) =>
        clause.ExceptionType.Extends(Known.CanceledException) && clause.Parent is ITryOperation attempt
            ? attempt.Body.Descendants().Where(part => part.Type.IsToken() && part.Parent is IArgumentOperation or IInvocationOperation)
                .Select(part => AccessPath.Of(part.WithoutTokenProperty())).OfType<AccessPath>().Distinct()
                .Where(path => !IsRuledOut(path, clause.Filter))
            : [];

    private static bool IsRuledOut(AccessPath token, IOperation? filter) => filter.DescendantsAndSelf().Any(part =>
        part is IUnaryOperation { OperatorKind: UnaryOperatorKind.Not, Operand: IPropertyReferenceOperation { Instance: { } tested } }
        && AccessPath.Of(tested.WithoutTokenProperty()) == token);
}
