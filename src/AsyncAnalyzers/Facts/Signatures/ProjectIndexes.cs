using AsyncAnalyzers.Facts.Members;

namespace AsyncAnalyzers.Facts.Signatures;

/// <summary>A compilation's indexes of methods, made on first use.</summary>
internal static class ProjectIndexes
{
    extension(ProjectFacts project)
    {
        public MethodUses Uses => project.Part(static owner => new MethodUses(owner));

        public Overloads Overloads => project.Part(static owner => new Overloads(owner));
    }
}
