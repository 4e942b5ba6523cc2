using AsyncAnalyzers.CodeFixes.Editing;

namespace AsyncAnalyzers.CodeFixes.Rewriting.Signatures;

/// <summary>What a plan does to signatures, which the action's title must tell.</summary>
internal sealed class SignatureChanges
{
    public HashSet<Family> Changed { get; } = [];

    /// <summary>Whether some caller of a changed method discards its task.</summary>
    public bool Discards { get; set; }
}

internal static class SignatureTools
{
    extension(Plan plan)
    {
        public SignatureChanges Signatures => plan.Part(static _ => new SignatureChanges());
    }

    extension(Workbench bench)
    {
        public Families Families => bench.Part(static owner => new Families(owner));
    }
}
