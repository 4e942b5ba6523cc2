using AsyncAnalyzers.Facts.Members;

namespace AsyncAnalyzers.Facts.Flow;

/// <summary>What may run after what, within one member.</summary>
internal static class Paths
{
    /// <summary>Of the steps, those that some path from the place reaches, without going past any that it is to avoid.</summary>
    public static IEnumerable<IOperation> After(
        this IReadOnlyCollection<IOperation> steps, IOperation place, Function function, IEnumerable<IOperation>? avoiding = null)
    {
        if (steps.Count == 0) return [];
        var graph = function.Body.Graph;
        var pending = new Stack<FlowNode>(StartsOf(place).SelectMany(graph.NodesOf));
        var reached = new HashSet<FlowNode>();
        var ends = new HashSet<FlowNode>(avoiding?.SelectMany(graph.NodesOf) ?? []);
        while (pending.Count > 0)
        {
            foreach (var next in pending.Pop().Next)
            {
                if (reached.Add(next) && !ends.Contains(next)) pending.Push(next);
            }
        }

        return steps.Where(step => graph.NodesOf(step).Any(reached.Contains));
    }

    public static bool Follows(this IOperation step, IOperation place, Function function, IEnumerable<IOperation>? avoiding = null) =>
        new[] { step }.After(place, function, avoiding).Any();

    /// <summary>A loop's own node comes only when it ends, which it may never do.</summary>
    private static IEnumerable<IOperation> StartsOf(IOperation place) => place is ILoopOperation loop ? [loop, loop.Body] : [place];
}
