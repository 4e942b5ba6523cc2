using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Tasks;

/// <summary>The <c>bool async</c> by which one body serves both kinds of caller.</summary>
internal static class AsyncFlag
{
    /// <summary>Whether the function, or one around it, serves synchronous callers too, and may be doing so here.</summary>
    public static bool MayBeOffAt(IOperation operation, Function function) =>
        function.Body.Once(function, static (key, _) => AsyncFlagOf(key)) is { } flag
        && (IsInBranchFor(flag, operation) is { } isTrue
            ? !isTrue
            : !function.Body.Facts.Hold(operation, FactKind.True, AccessPath.Of(flag)));

    /// <summary>The flag's value where a plain <c>if (async)</c> or <c>?:</c> decides it, which spares the flow analysis.</summary>
    private static bool? IsInBranchFor(ISymbol flag, IOperation operation)
    {
        foreach (var (child, parent) in operation.Ancestry())
        {
            if (parent is not IConditionalOperation choice || child == choice.Condition) continue;

            var negated = choice.Condition as IUnaryOperation;
            if ((negated?.Operand ?? choice.Condition).Variable().Same(flag)) return (child == choice.WhenTrue) == (negated is null);
        }

        return null;
    }

    /// <summary>The parameter, or the field that keeps it for an object which serves one kind of caller.</summary>
    private static ISymbol? AsyncFlagOf(Function function) =>
        function.SelfAndOuter().Select(outer => outer.Symbol?.Parameters.FirstOrDefault(BlockingWait.IsAsyncFlag))
            .FirstOrDefault(flag => flag is not null)
        ?? function.Body.Owner?.ContainingType?.GetMembers("_async")
            .FirstOrDefault(field => BlockingWait.IsAsyncFlag(field) && function.Body.Variables.ReferencesTo(field).Count > 0);
}
