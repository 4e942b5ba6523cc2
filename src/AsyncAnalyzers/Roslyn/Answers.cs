using System.Runtime.CompilerServices;

namespace AsyncAnalyzers.Roslyn;

/// <summary>
/// Remembers what a question gave for a subject, both compared by identity. Thread-safe, and read without a lock. A dictionary would need
/// either a struct for its key, whose code every new compiler process has to JIT-compile, or an allocation for each look-up.
/// </summary>
/// <param name="slots">A power of two to start with.</param>
internal sealed class Answers(int slots)
{
    private readonly object gate = new();
    private volatile Entry?[] chains = new Entry?[slots];
    private int count;

    public bool TryGet(object subject, Delegate question, out object? answer)
    {
        var known = chains;
        var entry = known[SlotOf(subject, known)];
        while (entry is not null && !(entry.Subject == subject && ReferenceEquals(entry.Question, question))) entry = entry.Next;
        answer = entry?.Answer;
        return entry is not null;
    }

    /// <returns>The answer that stands, which is another thread's if that came first.</returns>
    public object? Keep(object subject, Delegate question, object? answer)
    {
        lock (gate)
        {
            if (TryGet(subject, question, out var earlier)) return earlier;
            if (++count > chains.Length) chains = Grown(chains);
            Link(chains, subject, question, answer);
            return answer;
        }
    }

    private static int SlotOf(object subject, Entry?[] table) => RuntimeHelpers.GetHashCode(subject) & (table.Length - 1);

    private static void Link(Entry?[] table, object subject, Delegate question, object? answer)
    {
        ref var first = ref table[SlotOf(subject, table)];
        Volatile.Write(ref first, new Entry(subject, question, answer, first));
    }

    /// <summary>Copies the entries, as a reader may be on its way along the old ones.</summary>
    private static Entry?[] Grown(Entry?[] table)
    {
        var grown = new Entry?[table.Length * 4];
        foreach (var first in table)
        {
            for (var entry = first; entry is not null; entry = entry.Next) Link(grown, entry.Subject, entry.Question, entry.Answer);
        }

        return grown;
    }

    private sealed class Entry(object subject, Delegate question, object? answer, Entry? next)
    {
        public readonly object Subject = subject;
        public readonly Delegate Question = question;
        public readonly object? Answer = answer;
        public readonly Entry? Next = next;
    }
}
