using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Flow;

namespace AsyncAnalyzers.CodeFixes.Hosting;

/// <summary>A fix with its follow-ups: all that one action or one Fix All does.</summary>
internal static class Settlement
{
    private const int MostAttempts = 6;
    private const int MostRounds = 4;
    private const int MostPasses = 4;

    /// <summary>One change can settle the doubt about another, so the reports that are left get another turn.</summary>
    /// <returns>The passes that have changed something.</returns>
    public static async Task<List<Outcome>> OfAllAsync(
        Solution solution, List<Request> requests, Action<string>? progress, CancellationToken cancellation)
    {
        var passes = new List<Outcome>();
        while (passes.Count < MostPasses && requests.Count > 0)
        {
            var bench = new Workbench(passes.LastOrDefault()?.After ?? solution, new Budget(), cancellation);
            if (await OfPassAsync(bench, requests, Terms.Safe with { Progress = progress }).ConfigureAwait(false) is not { } outcome) break;
            passes.Add(outcome);
            requests = await FollowUp.LeftOverAsync(outcome, requests, cancellation).ConfigureAwait(false);
        }

        return passes;
    }

    /// <summary>A step whose follow-up cannot be made would trade one warning for another, so it needs a review itself.</summary>
    public static async Task<Outcome?> OfAsync(Workbench bench, IReadOnlyList<Request> requests, Terms terms)
    {
        var run = new FixRun(bench, requests, terms);
        for (var attempt = 0; attempt < MostAttempts; attempt++)
        {
            var first = await run.PlanAsync().ConfigureAwait(false);
            if (first is null || !terms.IsChecked || !requests[0].Fix.HasFollowUp) return first;

            var (rounds, left) = await FollowAsync(first, terms, bench).ConfigureAwait(false);
            if (terms.TakesDoubts || left.Count == 0)
            {
                var doubts = rounds.SelectMany(round => round.Doubts)
                    .Concat(left.Select(fault => $"it leaves an {fault.Request.Fix.Id} to mend"));
                return first with
                {
                    After = rounds[^1].After,
                    FollowUps = [.. rounds.Skip(1).Select(round => round.Files)],
                    Doubts = [.. doubts],
                };
            }

            run.Excluded.UnionWith(left.SelectMany(fault => CausesOf(fault.Request, rounds.Take(fault.Round).ToList())));
        }

        return null;
    }

    private static async Task<(List<Outcome> Rounds, List<(Request Request, int Round)> Left)> FollowAsync(
        Outcome first, Terms terms, Workbench bench)
    {
        var (rounds, left) = (new List<Outcome> { first }, new List<(Request, int)>());
        while (await FollowUp.FaultsAsync(rounds[^1], bench.Cancellation).ConfigureAwait(false) is [_, ..] faults)
        {
            var next = rounds.Count > MostRounds
                ? null
                : await new FixRun(bench.For(rounds[^1].After), [.. faults.Select(fault => fault.Request)], terms)
                    .PlanAsync().ConfigureAwait(false);
            left.AddRange(faults.Where(fault => fault.IsNewWarning && next?.Remedies.ContainsKey(fault.Request) != true)
                .Select(fault => (fault.Request, rounds.Count)));
            if (next is null) break;
            rounds.Add(next);
        }

        return (rounds, left);
    }

    /// <summary>
    /// The first plan's steps that lie nearest to a fault, or all of them where a follow-up has carried it to another file.
    /// </summary>
    private static IEnumerable<Cause> CausesOf(Request fault, List<Outcome> rounds)
    {
        var files = rounds.ConvertAll(round => round.Files.Find(file => file.Views.Contains(fault.Document)));
        var position = files.AsEnumerable().Reverse().Aggregate(fault.Span.Start, (later, file) => file?.OldPosition(later) ?? later);
        return files[0] is { } edited ? Verifier.Near(edited, position)
            : rounds[0].Files.SelectMany(file => file.Edits).Select(entry => entry.Cause);
    }

    private static async Task<bool> AsksForAllAsync(Solution solution, DocumentId id, CancellationToken cancellation) =>
        await solution.FindAsync(id, cancellation).ConfigureAwait(false) is { } document
        && await document.GetSyntaxTreeAsync(cancellation).ConfigureAwait(false) is { } tree
        && (await Workbench.FactsOfAsync(document.Project, cancellation).ConfigureAwait(false)).SettingsFor(tree).FixesAllGrades;

    /// <summary>Applies what is safe, and in the files that ask for it, what needs a review too.</summary>
    private static async Task<Outcome?> OfPassAsync(Workbench bench, List<Request> requests, Terms terms)
    {
        var safe = await OfAsync(bench, requests, terms).ConfigureAwait(false);
        var all = new List<Request>();
        var hasDoubtful = false;
        foreach (var request in requests)
        {
            if (safe is not null && safe.Remedies.TryGetValue(request, out var remedy))
            {
                all.Add(request with { Remedy = remedy });
            }
            else if (await AsksForAllAsync(bench.Solution, request.Document, bench.Cancellation).ConfigureAwait(false))
            {
                all.Add(request);
                hasDoubtful = true;
            }
        }

        var both = hasDoubtful
            ? await OfAsync(bench, all, terms with { TakesDoubts = true, NotesFor = requests[0].Fix.Id }).ConfigureAwait(false)
            : null;
        return both ?? safe;
    }
}
