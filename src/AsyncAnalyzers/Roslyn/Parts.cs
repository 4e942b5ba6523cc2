namespace AsyncAnalyzers.Roslyn;

/// <summary>One instance of each type that is asked for, so that an owner can keep what it may not name. Thread-safe.</summary>
internal sealed class Parts<TOwner>
{
    private object[] made = [];

    /// <summary>There are few, and asking is frequent, so a scan beats a dictionary.</summary>
    public T Get<T>(TOwner owner, Func<TOwner, T> create)
        where T : class
    {
        for (T? created = null; ;)
        {
            var known = Volatile.Read(ref made);
            foreach (var part in known)
            {
                if (part is T found) return found;
            }

            // Making one part may make another, so it is published only if the list is still the one that was searched.
            created ??= create(owner);
            if (Interlocked.CompareExchange(ref made, [.. known, created], known) == known) return created;
        }
    }
}
