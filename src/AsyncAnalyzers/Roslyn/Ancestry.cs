using System.Runtime.CompilerServices;

namespace AsyncAnalyzers.Roslyn;

/// <summary>
/// The steps from an operation up to the root of its member. A long chain of binary operators is crossed in one
/// step, or asking about each of its thousands of operands would take quadratic time.
/// </summary>
internal struct Ancestry(IOperation start)
{
    private const int LongChain = 16;

    private static readonly ConditionalWeakTable<IOperation, IOperation> ChainTops = new();

    private IOperation position = start;
    private int chainLength;

    public (IOperation Child, IOperation Parent) Current { get; private set; }

    public readonly Ancestry GetEnumerator() => this;

    public bool MoveNext()
    {
        chainLength = IsLink(position) ? chainLength + 1 : 0;
        if (chainLength > LongChain) position = TopOfChain(position);
        if (position.Parent is not { } parent) return false;

        Current = (position, parent);
        position = parent;
        return true;
    }

    private static bool IsLink(IOperation? operation) => operation is { Kind: OperationKind.Binary or OperationKind.Coalesce };

    private static IOperation TopOfChain(IOperation link)
    {
        if (ChainTops.TryGetValue(link, out var known)) return known;

        var crossed = new List<IOperation>();
        while (IsLink(link.Parent) && !ChainTops.TryGetValue(link, out known))
        {
            crossed.Add(link);
            link = link.Parent!;
        }

        var top = known ?? link;
        ConditionalWeakTable<IOperation, IOperation>.CreateValueCallback toTop = _ => top;
        foreach (var below in crossed) ChainTops.GetValue(below, toTop);
        return top;
    }
}

internal static class AncestryExtensions
{
    public static Ancestry Ancestry(this IOperation operation) => new(operation);

    /// <summary>The topmost operation of the member.</summary>
    public static IOperation Root(this IOperation operation)
    {
        foreach (var (_, parent) in operation.Ancestry()) operation = parent;
        return operation;
    }

    /// <summary>The nearest operation of this type around the operation, within its own function.</summary>
    public static T? Enclosing<T>(this IOperation operation)
        where T : class, IOperation
    {
        foreach (var (_, parent) in operation.Ancestry())
        {
            if (parent is T found) return found;
            if (parent.IsFunction()) break;
        }

        return null;
    }

    /// <summary>The <c>try</c> statements of the operation's function whose protected block holds it, innermost first.</summary>
    public static IEnumerable<ITryOperation> ProtectingTries(this IOperation operation)
    {
        foreach (var (child, parent) in operation.Ancestry())
        {
            if (parent.IsFunction()) yield break;
            if (parent is ITryOperation attempt && attempt.Body == child) yield return attempt;
        }
    }
}
