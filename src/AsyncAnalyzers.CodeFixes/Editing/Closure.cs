namespace AsyncAnalyzers.CodeFixes.Editing;

/// <summary>
/// For each node of a graph, a fact that it or some node which it leads to has. Each node is read once, cycles settle, and nothing
/// recurses.
/// </summary>
internal sealed class Closure<TNode>(Func<TNode, string?> own, Func<TNode, IEnumerable<TNode>> next)
    where TNode : class
{
    private readonly Dictionary<TNode, string?> facts = [];

    public string? Of(TNode start)
    {
        if (facts.TryGetValue(start, out var known)) return known;
        var leadingTo = new Dictionary<TNode, List<TNode>>();
        var unread = new Queue<TNode>([start]);
        var found = new Queue<TNode>();
        facts[start] = null;
        while (unread.Count > 0)
        {
            var node = unread.Dequeue();
            if ((facts[node] = own(node)) is not null)
            {
                found.Enqueue(node);
                continue;
            }

            foreach (var target in next(node))
            {
                if (!leadingTo.TryGetValue(target, out var sources)) leadingTo[target] = sources = [];
                sources.Add(node);
                if (!facts.TryGetValue(target, out var fact))
                {
                    facts[target] = null;
                    unread.Enqueue(target);
                }
                else if (fact is not null)
                {
                    found.Enqueue(target);
                }
            }
        }

        while (found.Count > 0)
        {
            var node = found.Dequeue();
            foreach (var source in leadingTo.TryGetValue(node, out var sources) ? sources : [])
            {
                if (facts[source] is not null) continue;
                facts[source] = facts[node];
                found.Enqueue(source);
            }
        }

        return facts[start];
    }

    /// <summary>The node and all that it leads to.</summary>
    public IEnumerable<TNode> From(TNode start)
    {
        var seen = new HashSet<TNode> { start };
        var pending = new Queue<TNode>([start]);
        while (pending.Count > 0)
        {
            var node = pending.Dequeue();
            yield return node;
            foreach (var target in next(node).Where(seen.Add)) pending.Enqueue(target);
        }
    }
}
