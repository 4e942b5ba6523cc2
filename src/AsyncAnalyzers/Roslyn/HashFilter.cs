namespace AsyncAnalyzers.Roslyn;

/// <summary>A Bloom filter: it rules out most absent hashes from a few hundred bytes, which stay in the processor's cache.</summary>
internal readonly struct HashFilter
{
    private const int HashesPerWord = 4;

    private readonly ulong[] words;

    public HashFilter(ICollection<int> hashes)
    {
        words = new ulong[(hashes.Count / HashesPerWord) + 1];
        foreach (var hash in hashes) words[WordOf(hash)] |= BitsOf(hash);
    }

    public bool MayContain(int hash) => (words[WordOf(hash)] & BitsOf(hash)) == BitsOf(hash);

    private static ulong BitsOf(int hash) => (1UL << hash) | (1UL << (hash >> 6));

    /// <summary>Scales the upper 20 bits to the length, which is quicker than a remainder.</summary>
    private long WordOf(int hash) => ((long)((uint)hash >> 12) * words.Length) >> 20;
}
