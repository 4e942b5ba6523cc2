using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;

namespace AsyncAnalyzers.CodeFixes.Hosting;

/// <summary>A diagnostic to mend, with the named remedy or else with the first that can be taken.</summary>
internal sealed record Request(AsyncFix Fix, DocumentId Document, TextSpan Span, string? Remedy);

/// <summary>What a run may do.</summary>
/// <param name="TakesDoubts">Whether it makes rewrites that need a review.</param>
/// <param name="NotesFor">The id under which it writes each doubt into the code; null to write none.</param>
/// <param name="IsChecked">Whether the compiler checks the plan, and the rules are asked what it has brought about.</param>
/// <param name="Progress">Tells the host what is being done.</param>
internal sealed record Terms(bool TakesDoubts, string? NotesFor = null, bool IsChecked = true, Action<string>? Progress = null)
{
    public static readonly Terms Safe = new(TakesDoubts: false);
}

/// <summary>A plan that has been carried out on a copy of the solution.</summary>
/// <param name="Before">The solution that was planned on.</param>
/// <param name="After">The copy.</param>
/// <param name="Files">What differs, and what was checked.</param>
internal sealed record Outcome(Solution Before, Solution After, List<EditedFile> Files)
{
    /// <summary>How many declarations get another signature.</summary>
    public int Signatures { get; init; }

    public IEnumerable<string?> ChangedFiles => FollowUps.Prepend(Files).SelectMany(files => files).Where(file => file.IsChanged)
        .Select(file => file.Tree.FilePath);

    /// <summary>Whether functions have gained a token that their calls should now get.</summary>
    public bool AddsTokens { get; init; }

    /// <summary>The name of the remedy that each mended request got.</summary>
    public Dictionary<Request, string> Remedies { get; init; } = [];

    /// <summary>The files of each follow-up, in turn.</summary>
    public List<List<EditedFile>> FollowUps { get; init; } = [];

    /// <summary>What a person has to check; empty for a safe change.</summary>
    public List<string> Doubts { get; init; } = [];

    /// <summary>Where the token that started at this position of the file starts in the end.</summary>
    public int NewPosition(DocumentId document, int position) => FollowUps.Prepend(Files)
        .Aggregate(position, (old, files) => files.Find(file => file.Views.Contains(document))?.NewPosition(old) ?? old);

    /// <summary>How far a change goes, for a title; empty for a local one.</summary>
    public static string ReachOf(IReadOnlyCollection<Outcome> steps)
    {
        var signatures = steps.Sum(step => step.Signatures);
        var files = steps.SelectMany(step => step.ChangedFiles).Distinct().Count();
        return signatures == 0 ? "" : $"changes {Count(signatures, "signature")} in {Count(files, "file")}";

        static string Count(int number, string noun) => number == 1 ? $"1 {noun}" : $"{number} {noun}s";
    }

    public bool HasSameEditsAs(Outcome other) => new HashSet<(string, Edit)>(RealEdits()).SetEquals(other.RealEdits());

    private IEnumerable<(string, Edit)> RealEdits() =>
        Files.SelectMany(file => file.Edits.Where(entry => !entry.Edit.IsIdle).Select(entry => (file.Tree.FilePath, entry.Edit)));
}
