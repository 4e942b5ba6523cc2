using AsyncAnalyzers.Facts.Members;

namespace AsyncAnalyzers.Facts.Flow;

/// <summary>What may run after what, within one member.</summary>
internal static class Paths
{
    /// <summary>Of the steps, those that some path from the place reaches.</summary>
    public static IEnumerable<IOperation> After(this IReadOnlyCollection<IOperation> steps, IOperation place, Function function)
    {
        if (steps.Count == 0) return [];
        var graph = function.Body.Graph;
        var pending = new Stack<FlowNode>(StartsOf(place).SelectMany(graph.NodesOf));
        var reached = new HashSet<FlowNode>();
        while (pending.Count > 0)
        {
            foreach (var next in pending.Pop().Next)
            {
                if (reached.Add(next)) pending.Push(next);
            }
        }

        return steps.Where(step => graph.NodesOf(step).Any(reached.Contains));
    }

    /// <summary>A loop's own node comes only when it ends, which it may never do.</summary>
    private static IEnumerable<IOperation> StartsOf(IOperation place) => place is ILoopOperation loop ? [loop, loop.Body] : [place];
}
