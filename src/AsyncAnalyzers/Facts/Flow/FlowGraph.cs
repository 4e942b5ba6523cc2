namespace AsyncAnalyzers.Facts;

/// <summary>A point in a member's flow: just after an operation, on one outcome of a test, or a mere junction.</summary>
internal sealed class FlowNode(IOperation? operation = null, bool? outcome = null)
{
    public IOperation? Operation => operation;

    /// <summary>Set where control passes only if the operation, a condition or a pattern, came out this way.</summary>
    public bool? Outcome => outcome;

    /// <summary>Set at the first point of a function.</summary>
    public IOperation? EntryOf { get; init; }

    public List<FlowNode> Next { get; } = new(1);

    public List<FlowNode> Previous { get; } = new(1);

    /// <summary>The place in <see cref="FlowGraph.Nodes"/>; negative where nothing leads here.</summary>
    public int Index { get; set; } = -1;

    public FlowNode LeadsTo(FlowNode next)
    {
        Next.Add(next);
        next.Previous.Add(this);
        return next;
    }
}

/// <summary>
/// The paths through a member. Unlike the compiler's graph it keeps the operations as they were written, and a
/// lambda or local function hangs off the places that make or call it, so what holds there holds inside.
/// </summary>
internal sealed class FlowGraph
{
    private readonly ILookup<IOperation?, FlowNode> nodesByOperation;

    public FlowGraph(Body body)
    {
        Nodes = Order(FlowBuilder.Build(body));
        nodesByOperation = Nodes.Where(node => node is { Operation: not null, Outcome: null }).ToLookup(node => node.Operation);
    }

    /// <summary>The reachable nodes, each before its successors except along a loop.</summary>
    public List<FlowNode> Nodes { get; }

    /// <summary>One node, none in dead code, and two in a <c>finally</c> block: for the normal and the abrupt way through it.</summary>
    public IEnumerable<FlowNode> NodesOf(IOperation operation)
    {
        while (!nodesByOperation.Contains(operation) && IsInert(operation) && operation.Parent is { } parent) operation = parent;
        return nodesByOperation[operation];
    }

    /// <summary>Operations with at most one operand and no effect of their own. Most are such, and share their parent's node.</summary>
    public static bool IsInert(IOperation operation) => operation.Kind
        is OperationKind.Literal or OperationKind.LocalReference or OperationKind.ParameterReference or OperationKind.FieldReference
        or OperationKind.InstanceReference or OperationKind.Argument or OperationKind.VariableInitializer or OperationKind.DefaultValue;

    private static List<FlowNode> Order(FlowNode entry)
    {
        var finished = new List<FlowNode>();
        var path = new Stack<(FlowNode Node, int Visited)>();
        entry.Index = 0;
        path.Push((entry, 0));
        while (path.Count > 0)
        {
            var (node, visited) = path.Pop();
            if (visited == node.Next.Count)
            {
                finished.Add(node);
                continue;
            }

            path.Push((node, visited + 1));
            if (node.Next[visited] is { Index: < 0 } next)
            {
                next.Index = 0;
                path.Push((next, 0));
            }
        }

        finished.Reverse();
        for (var index = 0; index < finished.Count; index++) finished[index].Index = index;
        return finished;
    }
}
