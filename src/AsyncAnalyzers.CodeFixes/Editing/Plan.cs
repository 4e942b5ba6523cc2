using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Editing;

/// <summary>All the edits of one fix or one Fix All. Nothing is changed until the plan is whole.</summary>
/// <param name="bench">The solution.</param>
/// <param name="takesDoubts">Whether a step that needs a review is taken, and noted, or fails.</param>
internal sealed class Plan(Workbench bench, bool takesDoubts)
{
    private readonly List<(SyntaxTree Tree, Edit Edit, Cause Cause)> edits = [];
    private readonly Dictionary<(SyntaxTree, Cause), bool> outcomes = [];
    private readonly List<(SyntaxTree, Cause)> succeeded = [];
    private readonly Parts<Plan> parts = new();
    private readonly Queue<Action> closing = new();
    private readonly List<Doubt> doubts = [];
    private Cause? current;

    public Workbench Bench => bench;

    public IReadOnlyList<Doubt> Doubts => doubts;

    /// <summary>Set where the plan has learnt something that its earlier steps should have known.</summary>
    public bool MustRestart { get; private set; }

    /// <summary>The one instance of a tool that keeps state for the length of the plan.</summary>
    public T Part<T>(Func<Plan, T> create)
        where T : class => parts.Get(this, create);

    /// <summary>Takes a step once. If it fails, or broke the code in an earlier attempt, none of its edits are kept.</summary>
    public bool Step(SyntaxNode node, string name, Func<bool> step) =>
        Step(node.SyntaxTree, new Cause(bench.FileOf(node.SyntaxTree), node.Span, name), step);

    public bool Step(SyntaxTree tree, Cause cause, Func<bool> step)
    {
        bench.Cancellation.ThrowIfCancellationRequested();
        if (outcomes.TryGetValue((tree, cause), out var known)) return known;

        var (editCount, successCount, closingCount, doubtCount) = (edits.Count, succeeded.Count, closing.Count, doubts.Count);
        var done = !bench.Refused.Contains(cause) && bench.CanEdit(tree) && Under(cause, step);
        if (done)
        {
            succeeded.Add((tree, cause));
        }
        else
        {
            // Work that was put off cannot be taken back.
            if (closing.Count > closingCount) MustRestart |= bench.Refused.Add(cause);
            edits.RemoveRange(editCount, edits.Count - editCount);
            doubts.RemoveRange(doubtCount, doubts.Count - doubtCount);
            foreach (var undone in succeeded.Skip(successCount)) outcomes.Remove(undone);
            succeeded.RemoveRange(successCount, succeeded.Count - successCount);
        }

        return outcomes[(tree, cause)] = done;
    }

    /// <summary>Whether the step was taken, and has not been undone with one around it.</summary>
    public bool HasTaken(SyntaxNode node, string name) =>
        outcomes.TryGetValue((node.SyntaxTree, new Cause(bench.FileOf(node.SyntaxTree), node.Span, name)), out var done) && done;

    /// <summary>Notes what a person has to check at this place, if the plan takes such steps at all.</summary>
    public bool Accepts(SyntaxNode place, string reason)
    {
        if (takesDoubts) doubts.Add(new Doubt(place, reason, current!));
        return takesDoubts;
    }

    /// <summary>Takes a step that others already count on: if it fails, the plan starts again without its cause.</summary>
    public void Insist(Cause cause, Func<bool> step)
    {
        bench.Cancellation.ThrowIfCancellationRequested();
        if (!Under(cause, step)) MustRestart |= bench.Refused.Add(cause);
    }

    /// <summary>Puts work off until every diagnostic has had its turn.</summary>
    public void AtClose(Action work) => closing.Enqueue(work);

    /// <param name="takeUrgentStep">Does a piece of work that goes before all that was put off, or says that there is none.</param>
    public void Close(Func<bool> takeUrgentStep)
    {
        while (true)
        {
            if (takeUrgentStep()) continue;
            if (closing.Count == 0) break;
            closing.Dequeue()();
        }
    }

    /// <summary>Writes each doubt as a comment above its statement or member.</summary>
    public void WriteDoubts(string prefix)
    {
        foreach (var line in doubts.Where(doubt => bench.CanEdit(doubt.Place.SyntaxTree)).GroupBy(doubt => doubt.Anchor))
        {
            var (anchor, indent) = (line.Key, line.Key.Indent());
            var note = prefix + string.Join("; ", line.Select(doubt => doubt.Reason).Distinct());
            var lineStart = new TextSpan(anchor.SpanStart - indent.Length, 0);

            // In Razor's markup a comment can stand only inside the expression.
            var isInMarkup = bench.RazorSourceOf(anchor.SyntaxTree)?.Holds(new TextSpan(lineStart.Start - 1, indent.Length + 2)) == false;
            if ((isInMarkup ? anchor.ToFullString() : anchor.GetLeadingTrivia().ToString()).Contains(note)) continue;
            var edit = isInMarkup ? new Edit(EditKind.Before, line.First().Place.Span, $"/* {note} */ ", Layer.Block + 1)
                : new Edit(EditKind.After, lineStart, $"{indent}// {note}{Layout.NewLine}");
            edits.Add((anchor.SyntaxTree, edit, line.First().Cause));
        }
    }

    public List<EditedFile> Files() =>
    [
        .. from entry in edits
        group entry by bench.FileOf(entry.Tree) into file
        let tree = file.First().Tree

        // Positions in Razor's output for another framework mean something only where the output is the same.
        let edits = file.Where(entry => entry.Tree.Length == tree.Length)
        select new EditedFile(bench, tree, [.. edits.Select(entry => (entry.Edit, entry.Cause))]),
    ];

    public void Add(SyntaxTree tree, Edit edit) => edits.Add((tree, edit, current!));

    public void Before(SyntaxNodeOrToken code, string text, Layer layer) =>
        Add(code.SyntaxTree!, new Edit(EditKind.Before, code.Span, text, layer));

    public void After(SyntaxNodeOrToken code, string text, Layer layer) =>
        Add(code.SyntaxTree!, new Edit(EditKind.After, code.Span, text, layer));

    public void Wrap(SyntaxNode code, string before, string after, Layer layer)
    {
        Before(code, before, layer);
        After(code, after, layer);
    }

    /// <summary>Has code checked afterwards that needs no edit, but whose meaning the plan changes.</summary>
    public void Watch(SyntaxNode code) => Before(code, "", Layer.Receiver);

    /// <summary>Has it checked afterwards that the name still means the same declaration.</summary>
    public void Pin(SimpleNameSyntax name) => Add(name.SyntaxTree, new Edit(EditKind.Pin, name.Identifier.Span, ""));

    public bool Replace(SyntaxNodeOrToken code, string text) => Replace(code.SyntaxTree!, code.Span, text);

    public bool Replace(SyntaxNodeOrToken first, int end, string text) =>
        Replace(first.SyntaxTree!, TextSpan.FromBounds(first.SpanStart, end), text);

    /// <summary>Replaces code and keeps the comments in it. Fails where it holds a directive.</summary>
    public bool Replace(SyntaxTree tree, TextSpan span, string text)
    {
        var comments = "";
        var replaced = tree.GetText().ToString(span);
        if (replaced.IndexOfAny(['/', '#']) >= 0)
        {
            foreach (var trivia in tree.GetRoot().DescendantTrivia(span).Where(trivia => span.Contains(trivia.Span)))
            {
                if (trivia.IsDirective || trivia.HasStructure) return false;
                if (trivia.IsKind(SyntaxKind.MultiLineCommentTrivia)) comments += $" {trivia} ";
                if (trivia.IsKind(SyntaxKind.SingleLineCommentTrivia))
                {
                    comments += $" {trivia}{Layout.NewLine}{Layout.IndentAt(tree, span.End)}";
                }
            }
        }

        // The text may bring the line break that a last line comment needs.
        Add(tree, new Edit(EditKind.Replace, span, (text.HasPrefix(Layout.NewLine) ? comments.TrimEnd() : comments) + text));
        return true;
    }

    private bool Under(Cause cause, Func<bool> step)
    {
        var outer = current;
        current = cause;
        var done = step();
        current = outer;
        return done;
    }
}
