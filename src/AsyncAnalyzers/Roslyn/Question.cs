using System.Runtime.CompilerServices;

namespace AsyncAnalyzers.Roslyn;

/// <summary>The key of a cached answer, compared by identity. A delegate's own hash is slow, and the same for all of one type.</summary>
internal readonly record struct Question(object Subject, Delegate Asker)
{
    public bool Equals(Question other) => ReferenceEquals(Subject, other.Subject) && ReferenceEquals(Asker, other.Asker);

    public override int GetHashCode() => RuntimeHelpers.GetHashCode(Subject) ^ RuntimeHelpers.GetHashCode(Asker);
}
