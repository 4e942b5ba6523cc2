using AsyncAnalyzers.Facts.Flow;
using Microsoft.CodeAnalysis.CodeActions;

namespace AsyncAnalyzers.CodeFixes.Hosting;

/// <summary>
/// The actions for one diagnostic: the safe ones, then those that need a review. The first has the rule's id as its key at every
/// diagnostic, because <c>dotnet format</c> takes the first action's key for the whole solution.
/// </summary>
internal static class LightBulb
{
    /// <summary>The light bulb follows a call chain this far. A longer one is planned and checked when it is chosen.</summary>
    private const int SignaturesAtOffer = 25;

    public static async Task<IEnumerable<CodeAction>> ActionsAsync(Solution solution, Request request, CancellationToken cancellation)
    {
        var offers = new List<(Remedy Remedy, Request Request, Outcome Outcome)>();
        foreach (var remedy in await new FixRun(solution, [request], Terms.Safe, cancellation).RemediesAsync().ConfigureAwait(false))
        {
            var chosen = request with { Remedy = remedy.Name };
            if (await BestGradeAsync(solution, chosen, SignaturesAtOffer, cancellation).ConfigureAwait(false) is { } outcome)
            {
                offers.Add((remedy, chosen, outcome));
            }
        }

        return offers.OrderBy(offer => offer.Outcome.Doubts.Count > 0).Select((offer, index) => CodeAction.Create(
            TitleOf(offer.Remedy, offer.Outcome),
            chosenAt => chosenAt.IsCancellationRequested ? Task.FromCanceled<Solution>(chosenAt)
                : offer.Outcome.IsChecked ? Task.FromResult(offer.Outcome.After) : PlanLateAsync(solution, offer.Request, chosenAt),
            index == 0 ? request.Fix.Id : $"{request.Fix.Id}:{offer.Remedy.Name}"));
    }

    private static async Task<Outcome?> BestGradeAsync(Solution solution, Request request, int mostSignatures,
        CancellationToken cancellation) =>
        await Settlement.OfAsync(solution, [request], Terms.Safe with { MostSignatures = mostSignatures }, cancellation)
            .ConfigureAwait(false)
        ?? await Settlement.OfAsync(solution, [request], Terms.ForReview with { MostSignatures = mostSignatures }, cancellation)
            .ConfigureAwait(false);

    private static string TitleOf(Remedy remedy, Outcome outcome)
    {
        if (!outcome.IsChecked) return $"{remedy.Title} (follows a long call chain through the solution)";
        var notes = outcome.Doubts.Take(1).Select(doubt => $"check: {doubt}").Prepend(outcome.Reach)
            .Where(note => note.Length > 0).ToList();
        return notes.Count == 0 ? remedy.Title : $"{remedy.Title} ({string.Join("; ", notes)})";
    }

    /// <summary>The title could not say that the change needs a review, so its preview does.</summary>
    private static async Task<Solution> PlanLateAsync(Solution solution, Request request, CancellationToken cancellation)
    {
        if (await BestGradeAsync(solution, request, int.MaxValue, cancellation).ConfigureAwait(false) is not { } outcome) return solution;
        if (outcome.Doubts.Count == 0) return outcome.After;

        if (outcome.After.GetDocument(request.Document) is not { } document)
        {
            // Razor's output takes no annotation, so the doubts are written into the code.
            var noted = await Settlement.OfAsync(solution, [request], Terms.ForReview with { NotesFor = request.Fix.Id }, cancellation)
                .ConfigureAwait(false);
            return noted?.After ?? solution;
        }

        var root = (await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false))!;
        var token = root.FindToken(Math.Min(outcome.NewPosition(request.Document, request.Span.Start), root.FullSpan.End));
        var warning = WarningAnnotation.Create($"Check: {string.Join("; ", outcome.Doubts.Distinct())}.");
        return outcome.After.WithDocumentSyntaxRoot(request.Document, root.ReplaceToken(token, token.WithAdditionalAnnotations(warning)));
    }
}
