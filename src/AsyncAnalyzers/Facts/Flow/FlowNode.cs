namespace AsyncAnalyzers.Facts.Flow;

/// <summary>A point in a member's flow: just after an operation, on one outcome of a test, or a mere junction.</summary>
internal sealed class FlowNode(IOperation? operation = null, bool? outcome = null)
{
    private Links next;
    private Links previous;

    public IOperation? Operation => operation;

    /// <summary>Set where control passes only if the operation, a condition or a pattern, came out this way.</summary>
    public bool? Outcome => outcome;

    /// <summary>Set at the first point of a function.</summary>
    public IOperation? EntryOf { get; init; }

    public Links Next => next;

    public Links Previous => previous;

    /// <summary>The same operation's node in another copy of a <c>finally</c> block.</summary>
    public FlowNode? Copy { get; set; }

    /// <summary>The place in <see cref="FlowGraph.Nodes"/>; negative where nothing leads here.</summary>
    public int Index { get; set; } = -1;

    public FlowNode LeadsTo(FlowNode target)
    {
        next.Add(target);
        target.previous.Add(this);
        return target;
    }
}

/// <summary>
/// A node's neighbours. Nearly every node has one, which takes no list: a large graph's size decides how often it is collected.
/// </summary>
internal struct Links
{
    private FlowNode? first;
    private List<FlowNode>? others;

    public readonly int Count => first is null ? 0 : 1 + (others?.Count ?? 0);

    public readonly FlowNode this[int index] => index == 0 ? first! : others![index - 1];

    public void Add(FlowNode node)
    {
        if (first is null) first = node;
        else (others ??= new(1)).Add(node);
    }

    public readonly Enumerator GetEnumerator() => new(this);

    public struct Enumerator(Links links)
    {
        private int index = -1;

        public readonly FlowNode Current => links[index];

        public bool MoveNext() => ++index < links.Count;
    }
}
