using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Flow;

internal enum FactKind
{
    /// <summary>The task has finished.</summary>
    Complete,

    /// <summary>Every task in the collection has finished.</summary>
    AllComplete,

    /// <summary>The task is not the one that <c>WhenAny</c> gave.</summary>
    Lost,

    /// <summary>The token or source has been cancelled.</summary>
    Cancelled,

    /// <summary>The <c>bool</c> is true.</summary>
    True,

    /// <summary>The variable is assigned, and has not been disposed or consumed since.</summary>
    Fresh,
}

internal sealed record Fact(FactKind Kind, AccessPath Path);

/// <summary>
/// An immutable set that remembers the set it was made from, so that joining two paths costs only what differs between them.
/// </summary>
internal sealed class FactSet
{
    public static readonly FactSet Empty = new(ImmutableHashSet<Fact>.Empty, null, null);

    private readonly ImmutableHashSet<Fact> facts;
    private readonly FactSet? origin;
    private readonly Fact? change;
    private readonly int depth;

    private FactSet(ImmutableHashSet<Fact> facts, FactSet? origin, Fact? change)
    {
        this.facts = facts;
        this.origin = origin;
        this.change = change;
        depth = origin is null ? 0 : origin.depth + 1;
    }

    public bool Has(FactKind kind, AccessPath? path) => path is not null && facts.Contains(new Fact(kind, path));

    public bool Has(Fact fact) => facts.Contains(fact);

    public FactSet With(Fact fact) => facts.Contains(fact) ? this : new FactSet(facts.Add(fact), this, fact);

    public FactSet Without(Fact fact) => facts.Contains(fact) ? new FactSet(facts.Remove(fact), this, fact) : this;

    /// <summary>The facts that just one of the two sets holds, some perhaps more than once.</summary>
    public IEnumerable<Fact> Differences(FactSet other)
    {
        for (var (left, right) = (this, other); left != right;)
        {
            if (left.depth < right.depth) (left, right) = (right, left);
            if (Has(left.change!) != other.Has(left.change!)) yield return left.change!;
            left = left.origin!;
        }
    }
}
