namespace AsyncAnalyzers.CodeFixes.Editing;

/// <summary>Has the compiler check edited code in every target framework, and finds the steps that broke it.</summary>
internal static class Verifier
{
    /// <param name="after">The solution with the edits.</param>
    /// <param name="files">The edits.</param>
    /// <param name="widely">Blames all steps in a file that has a fault, to come to an end.</param>
    /// <param name="cancellation">Stops the check.</param>
    public static async Task<HashSet<Cause>> BlameAsync(Solution after, List<EditedFile> files, bool widely, CancellationToken cancellation)
    {
        var blamed = new HashSet<Cause>();
        foreach (var file in files) await file.RegenerateAsync(after, cancellation).ConfigureAwait(false);
        var pins = new Pins(files);
        foreach (var file in files)
        {
            blamed.UnionWith(
                file.Clashes.SelectMany(position => Near(file, position).Skip(1).DefaultIfEmpty(Near(file, position).First())));
            var cannotBeSaved = file is { IsChanged: true, Text: null };
            if (cannotBeSaved || (widely && file.LostEdit is not null))
            {
                blamed.UnionWith(file.Edits.Where(entry => !entry.Edit.IsIdle).Select(entry => entry.Cause));
            }

            if (file.LostEdit is { } lost) blamed.UnionWith(Near(file, lost));
            if (file.Clashes.Count > 0 || cannotBeSaved || file.LostEdit is not null) continue;

            foreach (var id in file.Views)
            {
                var old = await file.Document.Project.Solution.FindAsync(id, cancellation).ConfigureAwait(false);
                if (old is null || await after.FindAsync(id, cancellation).ConfigureAwait(false) is not { } changed) continue;
                blamed.UnionWith(await pins.BrokenAsync(file, old, changed, cancellation).ConfigureAwait(false));
                foreach (var fault in await NewFaultsAsync(file, old, changed, cancellation).ConfigureAwait(false))
                {
                    var imports = file.Edits.Select(entry => entry.Cause).Where(cause => cause.IsImport).ToList();
                    blamed.UnionWith(widely ? file.Edits.Select(entry => entry.Cause)
                        : imports.Count > 0 && Ambiguities.Contains(fault.Id) ? imports
                        : Near(file, file.OldPosition(fault.Location.SourceSpan.Start)));
                }
            }
        }

        return blamed;
    }

    /// <summary>The steps that edit the smallest statement or declaration around the position that has any edit, or a watch.</summary>
    public static List<Cause> Near(EditedFile file, int position)
    {
        var root = file.Tree.GetRoot();
        var scopes = root.FindToken(Math.Min(position, root.FullSpan.End)).Parent!.AncestorsAndSelf()
            .Where(node => node is StatementSyntax or MemberDeclarationSyntax);
        return scopes.Select(scope => file.Edits.Where(entry => scope.Span.IntersectsWith(entry.Edit.Position) && !entry.Cause.IsImport))
            .Append(file.Edits)
            .Select(edits => edits.Select(entry => entry.Cause).Distinct().ToList()).First(causes => causes.Count > 0);
    }

    /// <summary>Errors that an added <c>using</c> causes elsewhere in its file.</summary>
    private static readonly string[] Ambiguities = ["CS0104", "CS0121", "CS0229"];

    private static async Task<List<Diagnostic>> NewFaultsAsync(
        EditedFile file, Document before, Document after, CancellationToken cancellation)
    {
        var model = (await after.GetSemanticModelAsync(cancellation).ConfigureAwait(false))!;
        var root = await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);

        // An edit within one member is checked there, and any other with its whole file.
        TextSpan? span = !file.Edits.Any(entry => entry.Cause.IsImport)
            && file.ChangedMembers(root).Take(2).ToList() is [var only and not GlobalStatementSyntax]
            ? only.FullSpan
            : null;
        var faults = Faults(model, span, cancellation);
        if (faults.Count == 0) return faults;

        var oldModel = (await before.GetSemanticModelAsync(cancellation).ConfigureAwait(false))!;
        var oldRoot = await oldModel.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
        var old = Faults(
            oldModel, span is { } part ? TextSpan.FromBounds(file.OldPosition(part.Start), file.OldPosition(part.End)) : null, cancellation)
            .ToLookup(fault => (fault.Id, EditedFile.MemberAt(oldRoot, fault.Location.SourceSpan.Start)),
                fault => fault.Location.SourceSpan.Start);

        // An edit may move a warning that was there before, so only a member that has more of one kind has a new one.
        return
        [
            .. from fault in faults
            let position = file.OldPosition(fault.Location.SourceSpan.Start)
            group (Fault: fault, Position: position) by (fault.Id, EditedFile.MemberAt(oldRoot, position)) into kind
            where kind.Count() > old[kind.Key].Count()
            let unknown = kind.Where(entry => !old[kind.Key].Contains(entry.Position)).ToList()
            from entry in unknown.Count > 0 ? unknown : kind.AsEnumerable()
            select entry.Fault,
        ];
    }

    private static List<Diagnostic> Faults(SemanticModel model, TextSpan? span, CancellationToken cancellation) =>
        [.. model.GetDiagnostics(span, cancellation).Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)];
}
