using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Editing;

/// <summary>Finds the names that an edit elsewhere has given another meaning, which the compiler would accept without a word.</summary>
internal sealed class Pins(List<EditedFile> files)
{
    private readonly ILookup<string, EditedFile> byPath = files.ToLookup(file => file.Tree.FilePath);

    public async Task<List<Cause>> BrokenAsync(EditedFile file, Document before, Document changed, CancellationToken cancellation)
    {
        var pins = file.Edits.Where(entry => entry.Edit.Kind == EditKind.Pin).ToList();
        if (pins.Count == 0) return [];
        var oldModel = (await before.GetSemanticModelAsync(cancellation).ConfigureAwait(false))!;
        var newModel = (await changed.GetSemanticModelAsync(cancellation).ConfigureAwait(false))!;
        return
        [
            .. from pin in pins
               let old = MeaningAt(oldModel, pin.Edit.Span.Start, cancellation)
               where old is not null && !IsSame(old, MeaningAt(newModel, file.NewPosition(pin.Edit.Span.Start), cancellation))
               select pin.Cause,
        ];
    }

    private static IMethodSymbol? MeaningAt(SemanticModel model, int position, CancellationToken cancellation) =>
        model.SyntaxTree.GetRoot(cancellation).FindToken(position, findInsideTrivia: true).Parent is SimpleNameSyntax name
            ? (model.GetSymbolInfo(name, cancellation).Symbol as IMethodSymbol)?.Definition()
            : null;

    private bool IsSame(IMethodSymbol old, IMethodSymbol? now)
    {
        if (now?.Locations is not [{ SourceTree: { } tree } place, ..] || old.Locations is not [{ SourceTree: { } oldTree } oldPlace, ..])
        {
            return old.GetDocumentationCommentId() == now?.GetDocumentationCommentId();
        }

        var position = byPath[tree.FilePath].FirstOrDefault()?.OldPosition(place.SourceSpan.Start) ?? place.SourceSpan.Start;
        return tree.FilePath == oldTree.FilePath && position == oldPlace.SourceSpan.Start;
    }
}
