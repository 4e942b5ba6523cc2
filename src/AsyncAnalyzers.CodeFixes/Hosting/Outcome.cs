using AsyncAnalyzers.CodeFixes.Editing;

namespace AsyncAnalyzers.CodeFixes.Hosting;

/// <summary>A diagnostic to mend, with the named remedy or else with the first that can be taken.</summary>
internal sealed record Request(AsyncFix Fix, DocumentId Document, TextSpan Span, string? Remedy);

/// <summary>What a run may do.</summary>
/// <param name="TakesDoubts">Whether it makes rewrites that need a review.</param>
/// <param name="NotesFor">The id under which it writes each doubt into the code; null to write none.</param>
/// <param name="MostSignatures">How far it follows a call chain before it leaves the plan unchecked.</param>
internal sealed record Terms(bool TakesDoubts, string? NotesFor = null, int MostSignatures = int.MaxValue)
{
    public static readonly Terms Safe = new(TakesDoubts: false);

    public static readonly Terms ForReview = new(TakesDoubts: true);
}

/// <summary>A plan that has been carried out on a copy of the solution.</summary>
/// <param name="Before">The solution that was planned on.</param>
/// <param name="After">The copy.</param>
/// <param name="Files">What differs, and what was checked.</param>
internal sealed record Outcome(Solution Before, Solution After, List<EditedFile> Files)
{
    /// <summary>How far the change goes, for a title; empty for a local one.</summary>
    public string Reach { get; init; } = "";

    /// <summary>False where planning stopped early, and the copy is not to be used.</summary>
    public bool IsChecked { get; init; } = true;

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
}
