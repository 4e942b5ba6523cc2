using System.Text.RegularExpressions;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Editing;

/// <summary>A <c>.razor</c> or <c>.cshtml</c> file, and the stretches of it that Razor has copied into its output.</summary>
internal sealed class RazorSource
{
    private static readonly Regex Brackets = new(@"\((?>[^()]|(?<open>\()|(?<-open>\)))*\)|\[[^\]]*\]");
    private static readonly Regex ImplicitExpression = new(@"^[\w]+([?!]*(\.\w+|\0))*$");

    private readonly TextDocument document;
    private readonly SourceText text;
    private readonly SyntaxTree output;
    private readonly List<Stretch> stretches;

    private RazorSource(TextDocument document, SourceText text, SyntaxTree output)
    {
        (this.document, this.text, this.output) = (document, text, output);
        stretches = [.. output.GetLineMappings().Where(mapping => mapping.MappedSpan.Path == RazorFiles.SourcePath(output))
            .Select(StretchOf).Where(stretch => stretch.Length > 0)];
    }

    /// <summary>Null where the host could not save the file, or would not generate its output anew.</summary>
    public static RazorSource? Of(Document output, SyntaxTree tree, ProjectFacts project, CancellationToken cancellation)
    {
        var path = RazorFiles.SourcePath(tree);
        var solution = output.Project.Solution;
        return output is SourceGeneratedDocument && solution.Workspace.CanApplyChange(ApplyChangesKind.ChangeAdditionalDocument)
            && solution.GetDocumentIdsWithFilePath(path).Select(output.Project.GetAdditionalDocument).OfType<TextDocument>()
                .FirstOrDefault() is { } document
            && project.Options.AdditionalFiles.FirstOrDefault(file => file.Path == document.FilePath)?.GetText(cancellation) is { } text
            ? new RazorSource(document, text, tree)
            : null;
    }

    /// <summary>Whether the user wrote all of this span of the output, in one piece.</summary>
    public bool Holds(TextSpan span) => SpanOf(span) is not null;

    /// <summary>
    /// The file with those changes to its output that lie in the user's text. A <see cref="Regeneration"/> shows any loss.
    /// </summary>
    public SourceText? With(List<TextChange> changes, IEnumerable<string> namespaces)
    {
        var mapped = (
            from change in changes
            let span = SpanOf(change.Span)
            where span is not null
            select new TextChange(span.Value, Layout.WithLineEndsAt(text, span.Value.Start, change.NewText!))).ToList();
        var enclosed = ImplicitExpressions().Where(expression => NeedsParentheses(expression, mapped)).ToList();
        var ordered = namespaces.OrderBy(name => name, StringComparer.Ordinal).Select(Import)
            .Concat(enclosed.Select(expression => new TextChange(new TextSpan(expression.Start, 0), "(")))
            .Concat(mapped)
            .Concat(enclosed.Select(expression => new TextChange(new TextSpan(expression.End, 0), ")")))
            .OrderBy(change => change.Span.Start).ToList();

        // Razor writes some expressions twice, and both copies then ask for the same change.
        var distinct = ordered.Where((change, index) => index == 0 || change.Span.Start >= ordered[index - 1].Span.End);
        return UndecodedBytes.Keep(document, text.WithChanges(distinct));
    }

    public Solution SaveIn(Solution solution, SourceText edited) => solution.GetDocumentIdsWithFilePath(document.FilePath)
        .Where(solution.ContainsAdditionalDocument).Aggregate(solution, (next, id) => next.WithAdditionalDocumentText(id, edited));

    private TextSpan? SpanOf(TextSpan span)
    {
        var stretch = stretches.Find(candidate => new TextSpan(candidate.InOutput, candidate.Length).Contains(span));
        return stretch.Length == 0 ? null : new TextSpan(span.Start - stretch.InOutput + stretch.InSource, span.Length);
    }

    /// <summary>A <c>#line</c> names a start. The stretch goes on from there for as long as both texts agree.</summary>
    private Stretch StretchOf(LineMapping mapping)
    {
        var (generated, start) = (output.GetText(), mapping.MappedSpan.StartLinePosition);
        if (start.Line >= text.Lines.Count) return default;
        var inOutput = generated.Lines[mapping.Span.Start.Line].Start + (mapping.CharacterOffset ?? 0);
        var inSource = text.Lines[start.Line].Start + start.Character;
        var end = Math.Min(generated.Lines[Math.Min(mapping.Span.End.Line, generated.Lines.Count - 1)].EndIncludingLineBreak,
            generated.Length);

        // The older form of the directive names only a line, and pads the code to its column.
        while (inOutput < end && inSource < text.Length && generated[inOutput] == ' ' && text[inSource] != ' ') (inOutput, inSource) =
            (inOutput + 1, inSource + 1);
        var limit = mapping.MappedSpan.EndLinePosition is var last && last.Line < text.Lines.Count
            ? Math.Min(text.Lines[last.Line].Start + last.Character, text.Length) : text.Length;
        var length = 0;
        while (inOutput + length < end && inSource + length < limit && generated[inOutput + length] == text[inSource + length]) length++;
        return new Stretch(inOutput, inSource, length);
    }

    /// <summary>The spans of the file that are an expression after a bare <c>@</c>.</summary>
    private IEnumerable<TextSpan> ImplicitExpressions()
    {
        foreach (var first in stretches.Where(stretch => stretch.InSource > 0 && text[stretch.InSource - 1] == '@'))
        {
            var statement = output.GetRoot().FindToken(first.InOutput).Parent?.FirstAncestorOrSelf<StatementSyntax>();
            if (statement is null || statement.SpanStart >= first.InOutput) continue;
            var end = first.InSource;
            while (stretches.Find(next => next.InSource == end) is { Length: > 0 } piece) end += piece.Length;
            yield return TextSpan.FromBounds(first.InSource, end);
        }
    }

    /// <summary>Razor ends such an expression at the first space or operator, but for the space of an <c>await</c> that it had.</summary>
    private bool NeedsParentheses(TextSpan expression, List<TextChange> changes)
    {
        const string Await = "await ";
        var inside = changes.Where(change => expression.Contains(change.Span)).Distinct().OrderBy(change => change.Span.Start)
            .Select(change => new TextChange(new TextSpan(change.Span.Start - expression.Start, change.Span.Length), change.NewText!))
            .ToList();
        if (inside.Count == 0) return false;
        var before = text.ToString(expression);
        var after = SourceText.From(before).WithChanges(inside).ToString();
        if (before.HasPrefix(Await) && after.HasPrefix(Await)) after = after.Substring(Await.Length);
        return !ImplicitExpression.IsMatch(Brackets.Replace(after, "\0"));
    }

    /// <summary>After the last <c>@using</c> among the directives that head the file, or else after its <c>@page</c>, or first.</summary>
    private TextChange Import(string namespaceName)
    {
        var head = text.Lines.TakeWhile(line => line.Span.IsEmpty || Regex.IsMatch(line.ToString(), @"^@[a-zA-Z]+( [^{(]*)?$"))
            .Where(line => line.EndIncludingLineBreak > line.End).ToList();
        var position = head.Where(line => line.ToString().HasPrefix("@page"))
            .Concat(head.Where(line => line.ToString().HasPrefix("@using ")))
            .Select(line => line.EndIncludingLineBreak).LastOrDefault();
        return new TextChange(new TextSpan(position, 0), Layout.WithLineEndsAt(text, position, $"@using {namespaceName}{Layout.NewLine}"));
    }

    private readonly record struct Stretch(int InOutput, int InSource, int Length);
}
