namespace AsyncAnalyzers.CodeFixes.Editing;

internal static class Documents
{
    /// <summary>The file with this id, which a generator may have written.</summary>
    public static async Task<Document?> FindAsync(this Solution solution, DocumentId id, CancellationToken cancellation) =>
        solution.GetDocument(id) ?? await solution.GetSourceGeneratedDocumentAsync(id, cancellation).ConfigureAwait(false);
}
