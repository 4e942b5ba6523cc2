using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Flow;

/// <summary>What holds on every path to each point of a member.</summary>
internal sealed class PathFacts
{
    private readonly FlowGraph graph;
    private readonly FactSet[] before;
    private readonly FactSet[] after;

    /// <summary>For the head of each loop, the facts that hold on entering it but not on coming round again.</summary>
    private readonly Dictionary<FlowNode, HashSet<Fact>> lostInLoop = [];

    public PathFacts(Body body)
    {
        graph = body.Graph;
        before = new FactSet[graph.Nodes.Count];
        after = new FactSet[graph.Nodes.Count];
        var transfer = new FactTransfer(body);
        do
        {
            foreach (var node in graph.Nodes)
            {
                before[node.Index] = Join(node);
                after[node.Index] = transfer.Apply(node, before[node.Index]);
            }
        }
        while (FindLosses());
    }

    /// <summary>Whether the test holds whenever the operation runs, once its operands are evaluated. In dead code anything holds.</summary>
    public bool Always(IOperation operation, Func<FactSet, bool> test) => graph.NodesOf(operation).All(node => test(before[node.Index]));

    public bool Hold(IOperation operation, FactKind kind, AccessPath? path) => Always(operation, facts => facts.Has(kind, path));

    private FactSet Join(FlowNode node)
    {
        FactSet? joined = null;
        FactSet? last = null;
        foreach (var previous in node.Previous)
        {
            if (previous.Index < 0 || previous.Index >= node.Index) continue;

            // Neighbours differ little, even where a catch clause has thousands of ways in.
            var facts = after[previous.Index];
            joined = last is null ? facts : last == facts ? joined : Remove(joined!, last.Differences(facts));
            last = facts;
        }

        joined ??= FactSet.Empty;
        return lostInLoop.TryGetValue(node, out var lost) ? Remove(joined, lost) : joined;
    }

    private static FactSet Remove(FactSet facts, IEnumerable<Fact> removed) => removed.Aggregate(facts, (rest, fact) => rest.Without(fact));

    private bool FindLosses()
    {
        var found = false;
        foreach (var node in graph.Nodes)
        {
            foreach (var previous in node.Previous)
            {
                if (previous.Index < node.Index) continue;
                foreach (var fact in before[node.Index].Differences(after[previous.Index]).Where(before[node.Index].Has))
                {
                    if (!lostInLoop.TryGetValue(node, out var lost)) lostInLoop[node] = lost = [];
                    found |= lost.Add(fact);
                }
            }
        }

        return found;
    }
}
