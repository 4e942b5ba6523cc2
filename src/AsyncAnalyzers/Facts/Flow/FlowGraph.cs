using AsyncAnalyzers.Facts.Members;

namespace AsyncAnalyzers.Facts.Flow;

/// <summary>
/// The paths through a member. Unlike the compiler's graph it keeps the operations as they were written, and a
/// lambda or local function hangs off the places that make or call it, so what holds there holds inside.
/// </summary>
internal sealed class FlowGraph
{
    private readonly Dictionary<IOperation, FlowNode> nodesByOperation;

    public FlowGraph(Body body)
    {
        Nodes = Order(FlowBuilder.Build(body));
        nodesByOperation = new(Nodes.Count);
        foreach (var node in Nodes)
        {
            if (node is not { Operation: { } operation, Outcome: null }) continue;
            if (nodesByOperation.TryGetValue(operation, out var copy)) node.Copy = copy;
            nodesByOperation[operation] = node;
        }
    }

    /// <summary>The reachable nodes, each before its successors except along a loop.</summary>
    public List<FlowNode> Nodes { get; }

    /// <summary>One node, none in dead code, and two in a <c>finally</c> block: for the normal and the abrupt way through it.</summary>
    public IEnumerable<FlowNode> NodesOf(IOperation operation)
    {
        while (!nodesByOperation.ContainsKey(operation) && IsInert(operation) && operation.Parent is { } parent) operation = parent;
        for (nodesByOperation.TryGetValue(operation, out var node); node is not null; node = node.Copy) yield return node;
    }

    /// <summary>Operations with at most one operand and no effect of their own. Most are such, and share their parent's node.</summary>
    public static bool IsInert(IOperation operation) => operation.Kind
        is OperationKind.Literal or OperationKind.LocalReference or OperationKind.ParameterReference or OperationKind.FieldReference
        or OperationKind.InstanceReference or OperationKind.Argument or OperationKind.VariableInitializer or OperationKind.DefaultValue;

    private static List<FlowNode> Order(FlowNode entry)
    {
        var finished = new List<FlowNode>();
        var path = new Stack<FlowNode>();

        // Until the order is known, a node's index counts the successors that have been looked at.
        entry.Index = 0;
        path.Push(entry);
        while (path.Count > 0)
        {
            var node = path.Peek();
            if (node.Index == node.Next.Count) finished.Add(path.Pop());
            else if (node.Next[node.Index++] is { Index: < 0 } next)
            {
                next.Index = 0;
                path.Push(next);
            }
        }

        finished.Reverse();
        for (var index = 0; index < finished.Count; index++) finished[index].Index = index;
        return finished;
    }
}
