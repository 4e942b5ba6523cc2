using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Editing;

/// <summary>A file with its edits applied, and the way back from the new text to the old.</summary>
internal sealed class EditedFile
{
    private readonly List<TextChange> changes = [];
    private readonly List<int> newStarts = [];
    private readonly RazorSource? razor;
    private Regeneration? regeneration;

    public EditedFile(Workbench bench, SyntaxTree tree, List<(Edit Edit, Cause Cause)> edits)
    {
        Document = bench.Solution.GetDocument(tree)!;
        Views = bench.IdsOf(Document);
        razor = bench.RazorSourceOf(tree);
        Tree = tree;
        Edits = edits;
        var distinct = edits.Select(entry => entry.Edit).Where(edit => edit.Kind != EditKind.Pin).Distinct().ToList();
        var indents = distinct.Where(edit => edit.Kind == EditKind.Indent).ToList();
        var ordered = distinct.SelectMany(edit =>
            edit.Kind is EditKind.Indent or EditKind.Outdent ? LineStarts(edit) : [Indented(edit, indents)])
            .OrderBy(edit => edit.Order);
        var (end, growth) = (0, 0);
        foreach (var edit in ordered)
        {
            var span = edit.Kind == EditKind.Replace ? edit.Span : new TextSpan(edit.Position, 0);
            if (span.Start < end)
            {
                // A line that is being removed needs no indentation.
                if (edit.Layer != IndentLayer) Clashes.Add(span.Start);
                continue;
            }

            var written = Layout.WithLineEndsAt(tree.GetText(bench.Cancellation), span.Start, edit.Text);
            changes.Add(new TextChange(span, written));
            newStarts.Add(span.Start + growth);
            (end, growth) = (span.End, growth + written.Length - span.Length);
        }

        IsChanged = RealChanges.Count > 0;
        var imports = edits.Select(entry => entry.Cause.ImportedNamespace).OfType<string>().Distinct();
        Text = !IsChanged || !bench.CanEdit(tree) ? null
            : razor is not null ? razor.With(RealChanges, imports)
            : UndecodedBytes.Keep(Document, tree.GetText(bench.Cancellation).WithChanges(RealChanges));
    }

    public Document Document { get; }

    /// <summary>The file's id in each project or target framework that compiles it.</summary>
    public ImmutableArray<DocumentId> Views { get; }

    /// <summary>The tree before the edits.</summary>
    public SyntaxTree Tree { get; }

    public List<(Edit Edit, Cause Cause)> Edits { get; }

    /// <summary>Old positions where an edit fell into text that another one replaces.</summary>
    public List<int> Clashes { get; } = [];

    /// <summary>False for a file that is only checked.</summary>
    public bool IsChanged { get; }

    /// <summary>What is saved, for Razor the user's file. Null where it is not changed, or could not be saved without loss.</summary>
    public SourceText? Text { get; }

    /// <summary>The old position of an edit that Razor's new output does not have as it was planned.</summary>
    public int? LostEdit => regeneration?.FirstDifference is { } position ? Trace(position).Position : null;

    private static Layer IndentLayer => Layer.Block + 1;

    private List<TextChange> RealChanges => changes.FindAll(change => change.Span.Length > 0 || change.NewText!.Length > 0);

    public Solution SaveIn(Solution solution) => Text is null ? solution
        : razor?.SaveIn(solution, Text) ?? Views.Aggregate(solution, (next, view) => next.WithDocumentText(view, Text));

    /// <summary>Has Razor generate its output anew, to which new positions then refer.</summary>
    public async Task RegenerateAsync(Solution saved, CancellationToken cancellation)
    {
        if (razor is null || Text is null) return;
        var planned = Tree.WithChangedText((await Tree.GetTextAsync(cancellation).ConfigureAwait(false)).WithChanges(RealChanges));
        var output = await saved.FindAsync(Document.Id, cancellation).ConfigureAwait(false) ?? Document;
        regeneration = new Regeneration(
            await planned.GetRootAsync(cancellation).ConfigureAwait(false),
            (await output.GetSyntaxRootAsync(cancellation).ConfigureAwait(false))!);
    }

    /// <summary>Where in the old text a new position lies; for written text, where it was written.</summary>
    public int OldPosition(int position) => Trace(regeneration?.ToPlanned(position) ?? position).Position;

    /// <summary>Where the token that started at an old position starts now.</summary>
    public int NewPosition(int position)
    {
        var index = changes.FindLastIndex(change => change.Span.End <= position);
        return Actual(index < 0 ? position : newStarts[index] + changes[index].NewText!.Length + position - changes[index].Span.End);
    }

    public bool WasWritten(int position) => Trace(regeneration?.ToPlanned(position) ?? position).Written;

    /// <summary>The members of the new tree that hold an edit.</summary>
    public IEnumerable<MemberDeclarationSyntax> ChangedMembers(SyntaxNode newRoot) =>
        newStarts.Select(position => MemberAt(newRoot, Actual(position))).OfType<MemberDeclarationSyntax>().Distinct();

    /// <summary>The member at a position. The first top-level statement stands for them all.</summary>
    public static MemberDeclarationSyntax? MemberAt(SyntaxNode root, int position)
    {
        // Searching from the top stops at the member, however deep the code below it goes.
        var node = root;
        while (node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax && node.FullSpan.Contains(position))
        {
            if (node.ChildThatContainsPosition(position).AsNode() is not MemberDeclarationSyntax member) return null;
            node = member;
        }

        return node is GlobalStatementSyntax
            ? ((CompilationUnitSyntax)root).Members.OfType<GlobalStatementSyntax>().First()
            : node as MemberDeclarationSyntax;
    }

    /// <summary>Whether the old position lies inside text that was written anew.</summary>
    public bool WasReplaced(int oldPosition) =>
        changes.Exists(change => change.Span.Contains(oldPosition) && change.Span.Start < oldPosition);

    /// <summary>New lines inside a region that is being indented move with it.</summary>
    private static Edit Indented(Edit edit, List<Edit> indents)
    {
        if (!edit.Text.Contains('\n')) return edit;

        var extra = string.Concat(
            indents.Where(region => region.Span.Contains(edit.Span) && (region.Span != edit.Span || region.Layer > edit.Layer))
                .Select(region => region.Text));
        return extra.Length == 0
            ? edit
            : edit with { Text = System.Text.RegularExpressions.Regex.Replace(edit.Text, @"\n(?![\r\n])", "\n" + extra) };
    }

    private (int Position, bool Written) Trace(int position)
    {
        var index = newStarts.BinarySearch(position);
        if (index < 0) index = ~index - 1;
        while (index + 1 < newStarts.Count && newStarts[index + 1] <= position) index++;
        if (index < 0) return (position, false);

        var past = position - newStarts[index] - changes[index].NewText!.Length;
        return past < 0 ? (changes[index].Span.Start, true) : (changes[index].Span.End + past, false);
    }

    /// <summary>The lines of a region, but for blank ones, directives in the first column and those that begin inside a string.</summary>
    private IEnumerable<Edit> LineStarts(Edit region)
    {
        var (text, root) = (Tree.GetText(), Tree.GetRoot());
        for (var number = text.Lines.IndexOf(region.Span.Start) + 1; number < text.Lines.Count
            && text.Lines[number].Start < region.Span.End; number++)
        {
            var line = text.Lines[number];
            var code = line.ToString();
            var token = root.FindToken(line.Start);
            var inString = (token.SpanStart < line.Start && line.Start < token.Span.End)
                || token.Parent?.FirstAncestorOrSelf<InterpolatedStringExpressionSyntax>()?.SpanStart < line.Start;
            if (code.Trim().Length == 0 || code[0] == '#' || inString) continue;
            if (region.Kind == EditKind.Indent)
            {
                yield return new Edit(EditKind.After, new TextSpan(line.Start, 0), region.Text, IndentLayer);
            }
            else if (code.HasPrefix(region.Text))
            {
                yield return new Edit(EditKind.Replace, new TextSpan(line.Start, region.Text.Length), "", IndentLayer);
            }
        }
    }

    private int Actual(int planned) => regeneration?.ToActual(planned) ?? planned;
}
