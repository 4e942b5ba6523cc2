namespace AsyncAnalyzers.Facts.Members;

internal readonly struct Landmark(IOperation operation, Landmarks sorts)
{
    public readonly IOperation Operation = operation;
    public readonly Landmarks Sorts = sorts;
}

/// <summary>
/// The landmarks of one member. One walk finds them for all rules, which costs less than the compiler's showing each rule each
/// operation.
/// </summary>
internal sealed class Outline
{
    private readonly Landmark[] landmarks;
    private readonly Landmarks present;

    /// <param name="root">The member's topmost operation; null where it has no code.</param>
    /// <param name="member">The member.</param>
    public Outline(IOperation? root, ISymbol? member)
    {
        Root = root;
        Member = member;
        landmarks = root is null ? [] : LandmarkFinder.Find(root, member);
        present = root is null ? Landmarks.None : Landmarks.Member;
        foreach (var landmark in landmarks) present |= landmark.Sorts;
    }

    public IOperation? Root { get; }

    public ISymbol? Member { get; }

    public bool Has(Landmarks wanted) => (present & wanted) != 0;

    public Cursor All(Landmarks wanted) => new(landmarks, wanted);

    /// <summary>Steps through the wanted landmarks without allocating.</summary>
    internal struct Cursor(Landmark[] landmarks, Landmarks wanted)
    {
        private int next;

        public readonly IOperation Current => landmarks[next - 1].Operation;

        public readonly Cursor GetEnumerator() => this;

        public bool MoveNext()
        {
            while (next < landmarks.Length)
            {
                if ((landmarks[next++].Sorts & wanted) != 0) return true;
            }

            return false;
        }
    }
}
