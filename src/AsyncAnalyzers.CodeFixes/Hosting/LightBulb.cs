using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Roslyn;
using Microsoft.CodeAnalysis.CodeActions;

namespace AsyncAnalyzers.CodeFixes.Hosting;

/// <summary>
/// The actions for one diagnostic: the safe ones, then those that need a review. The first has the rule's id as its key at every
/// diagnostic, because <c>dotnet format</c> takes the first action's key for the whole solution.
/// </summary>
internal static class LightBulb
{
    /// <summary>The <see cref="Budget"/> for the first remedy. The others find most of their work done, and get a share of it.</summary>
    private const int WorkAtOffer = 12_000;

    private const int Share = 4;

    /// <summary>To compile a larger project once more would cost more than its squiggles do.</summary>
    private const int MostFilesToCheckAtOffer = 12;

    public static async Task<IEnumerable<CodeAction>> ActionsAsync(Solution solution, Request request, CancellationToken cancellation)
    {
        var files = solution.GetProject(request.Document.ProjectId)!.DocumentIds.Count;
        var terms = Terms.Safe with { IsChecked = files <= MostFilesToCheckAtOffer };
        var budget = new Budget();
        var bench = BenchFor(solution, budget, cancellation);
        var offers = new List<(Remedy Remedy, Outcome? Outcome)>();
        foreach (var remedy in await new FixRun(bench, [request], terms).RemediesAsync().ConfigureAwait(false))
        {
            try
            {
                budget.Allow(offers.Count == 0 ? WorkAtOffer : WorkAtOffer / Share);
                if (await BestGradeAsync(bench, request with { Remedy = remedy.Name }, terms).ConfigureAwait(false) is { } outcome
                    && !offers.Exists(earlier => earlier.Outcome?.HasSameEditsAs(outcome) == true))
                {
                    offers.Add((remedy, outcome));
                }
            }
            catch (BudgetSpentException)
            {
                offers.Add((remedy, null));
                bench = bench.For(solution);
            }
        }

        return offers.OrderBy(offer => offer.Outcome?.Doubts.Count > 0).Select((offer, index) => HostProgress.CreateAction(
            TitleOf(offer.Remedy, offer.Outcome),
            (progress, chosenAt) => chosenAt.IsCancellationRequested ? Task.FromCanceled<Solution>(chosenAt)
                : terms.IsChecked && offer.Outcome is { } done ? Task.FromResult(done.After)
                : PlanLateAsync(
                    solution, request with { Remedy = offer.Remedy.Name }, Terms.Safe with { Progress = progress },
                    titleWarns: offer.Outcome?.Doubts.Count > 0, chosenAt),
            index == 0 ? request.Fix.Id : $"{request.Fix.Id}:{offer.Remedy.Name}",
            index > 0 && offer.Outcome?.Doubts.Count > 0 ? CodeActionPriority.Low : CodeActionPriority.High));
    }

    private static async Task<Outcome?> BestGradeAsync(Workbench bench, Request request, Terms terms, string? notesFor = null) =>
        await Settlement.OfAsync(bench, [request], terms).ConfigureAwait(false)
        ?? await Settlement.OfAsync(bench, [request], terms with { TakesDoubts = true, NotesFor = notesFor }).ConfigureAwait(false);

    private static string TitleOf(Remedy remedy, Outcome? outcome)
    {
        if (outcome is null) return $"{remedy.Title} (worked out when chosen)";
        var notes = outcome.Doubts.Take(1).Select(doubt => $"check: {doubt}").Prepend(Outcome.ReachOf([outcome]))
            .Where(note => note.Length > 0).ToList();
        return notes.Count == 0 ? remedy.Title : $"{remedy.Title} ({string.Join("; ", notes)})";
    }

    /// <summary>Not every host shows a preview, so a doubt that the title did not name is also written into the code.</summary>
    private static async Task<Solution> PlanLateAsync(
        Solution solution, Request request, Terms terms, bool titleWarns, CancellationToken cancellation)
    {
        var bench = BenchFor(solution, new Budget(), cancellation);
        var outcome = await BestGradeAsync(bench, request, terms, notesFor: titleWarns ? null : request.Fix.Id).ConfigureAwait(false);
        var result = outcome?.After ?? solution;

        // Razor's output is no document, and takes no annotation.
        if (outcome is { Doubts.Count: 0 } || result.GetDocument(request.Document) is not { } document) return result;

        var root = (await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false))!;
        var position = outcome?.NewPosition(request.Document, request.Span.Start) ?? request.Span.Start;
        var token = root.FindToken(Math.Min(position, root.FullSpan.End));
        var warning = WarningAnnotation.Create(outcome is null
            ? "This change cannot be made here without breaking the code, so nothing is changed."
            : $"Check: {string.Join("; ", outcome.Doubts.Distinct())}.");
        return document.WithSyntaxRoot(root.ReplaceToken(token, token.WithAdditionalAnnotations(warning))).Project.Solution;
    }

    /// <summary>
    /// A language server may send its editor the C# edits alone, whatever its workspace says that it can apply. So an action edits Razor
    /// only in Roslyn's own hosts.
    /// </summary>
    private static Workbench BenchFor(Solution solution, Budget budget, CancellationToken cancellation) =>
        new(solution, budget, cancellation) { MayEditRazor = solution.Workspace is AdhocWorkspace or { Kind: WorkspaceKind.Host } };
}
