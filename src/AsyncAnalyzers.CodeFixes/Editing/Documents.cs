namespace AsyncAnalyzers.CodeFixes.Editing;

internal static class Documents
{
    /// <summary>The file's id in each project or target framework that compiles it, its own last.</summary>
    public static ImmutableArray<DocumentId> IdsInAllTargets(this Document document) => document.GetLinkedDocumentIds().Add(document.Id);
}
