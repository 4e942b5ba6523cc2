namespace AsyncAnalyzers.CodeFixes.Editing;

internal static class Documents
{
    /// <summary>The file's id in each project or target framework that compiles it, its own last.</summary>
    public static ImmutableArray<DocumentId> IdsInAllTargets(this Document document) => document.GetLinkedDocumentIds().Add(document.Id);

    /// <summary>The file with this id, which a generator may have written.</summary>
    public static async Task<Document?> FindAsync(this Solution solution, DocumentId id, CancellationToken cancellation) =>
        solution.GetDocument(id) ?? await solution.GetSourceGeneratedDocumentAsync(id, cancellation).ConfigureAwait(false);
}
