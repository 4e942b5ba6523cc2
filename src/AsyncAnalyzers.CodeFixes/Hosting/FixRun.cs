using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.CodeFixes.Safety;

namespace AsyncAnalyzers.CodeFixes.Hosting;

/// <summary>Plans, has the compiler check the result, and plans again without whatever broke, until all that is left holds.</summary>
internal sealed class FixRun(Workbench bench, IReadOnlyList<Request> requests, Terms terms)
{
    private const int MostAttempts = 24;

    private readonly Solution solution = bench.Solution;
    private readonly CancellationToken cancellation = bench.Cancellation;

    /// <summary>Steps to leave out, whatever the projects that are loaded later show.</summary>
    public HashSet<Cause> Excluded { get; } = [];

    public async Task<List<Remedy>> RemediesAsync()
    {
        cancellation.ThrowIfCancellationRequested();
        bench.Want(requests[0].Document.ProjectId);
        await bench.LoadWantedAsync().ConfigureAwait(false);
        return SitesOf(requests[0], NewPlan()) is [var site, ..] ? [.. requests[0].Fix.Remedies(site)] : [];
    }

    /// <returns>Null where nothing can be changed on these terms.</returns>
    public async Task<Outcome?> PlanAsync()
    {
        await OpenAsync().ConfigureAwait(false);
        bench.Refused.Clear();
        for (var attempt = 0; attempt < MostAttempts;)
        {
            bench.Refused.UnionWith(Excluded);
            terms.Progress?.Invoke("Following the change through the code");
            var plan = NewPlan();
            var remedies = new Dictionary<Request, string>();
            foreach (var request in requests)
            {
                if (Mend(request, plan) is { } remedy) remedies[request] = remedy;
            }

            plan.Close(() => MendDroppedCall(plan));
            if (bench.IsMissingProjects)
            {
                bench.Refused.Clear();
                await bench.LoadWantedAsync().ConfigureAwait(false);
                continue;
            }

            attempt++;
            if (plan.MustRestart) continue;
            if (terms.NotesFor is { } id) plan.WriteDoubts($"TODO {id}: check this: ");
            var files = plan.Files();
            if (!files.Exists(file => file.IsChanged)) return null;
            var outcome = new Outcome(solution, solution, files)
            {
                Signatures = plan.Signatures.Changed.Sum(family => family.DeclarationCount),
                AddsTokens = plan.Part(TokenChain.Create).HasChanges,
                Remedies = remedies,
                Doubts = [.. plan.Doubts.Select(doubt => doubt.Reason)],
            };
            if (!terms.IsChecked) return outcome;
            terms.Progress?.Invoke("Checking the result with the compiler");
            var after = files.Aggregate(solution, (changed, file) => file.SaveIn(changed));
            var blamed = await Verifier.BlameAsync(after, files, widely: attempt > MostAttempts / 2, cancellation).ConfigureAwait(false);
            if (blamed.Count == 0) return outcome with { After = after };
            bench.Refused.UnionWith(blamed);
        }

        return null;
    }

    /// <returns>The name of the remedy that was taken.</returns>
    private static string? Mend(Request request, Plan plan)
    {
        var sites = SitesOf(request, plan);
        var remedies = sites.Select(site => request.Fix.Remedies(site).ToList()).ToList();
        return remedies.Take(1).SelectMany(first => first).Select(remedy => remedy.Name).Where(name => (request.Remedy ?? name) == name)
            .FirstOrDefault(name => plan.Step(
                sites[0].Node.SyntaxTree, new Cause(plan.Bench.FileOf(sites[0].Node.SyntaxTree), request.Span, $"{request.Fix.Id}:{name}"),
                () => remedies.All(view => view.Find(remedy => remedy.Name == name)?.Apply() == true)));
    }

    private static bool MendDroppedCall(Plan plan)
    {
        if (DroppedCalls.Of(plan).Next() is not { } name) return false;
        if (plan.Bench.Solution.GetDocumentId(name.SyntaxTree) is { } document)
        {
            Mend(new Request(AsyncFix.Of(Rules.AwaitTheTask), document, name.Span, null), plan);
        }

        return true;
    }

    /// <summary>
    /// The request's place in each target framework that compiles it; none in code that is half typed or not ours to edit.
    /// </summary>
    private static List<Site> SitesOf(Request request, Plan plan)
    {
        var sites = new List<Site>();
        if (plan.Bench.DocumentOf(request.Document) is not { } document) return sites;
        plan.Bench.Want(document);
        foreach (var (tree, project) in plan.Bench.ViewsOf(document))
        {
            var root = tree.GetRoot(plan.Bench.Cancellation);
            if (!plan.Bench.CanEdit(tree) || !root.FullSpan.Contains(request.Span)
                || HasSyntaxErrors(EditedFile.MemberAt(root, request.Span.Start)))
            {
                return [];
            }

            if (root.FindToken(request.Span.Start) is var token && token.SpanStart == request.Span.Start)
            {
                sites.Add(new Site(plan, token, request.Span, project));
            }
        }

        return sites;
    }

    private static bool HasSyntaxErrors(SyntaxNode? node) =>
        node is { ContainsDiagnostics: true } && node.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);

    private Plan NewPlan()
    {
        var plan = new Plan(bench, terms.TakesDoubts);
        plan.Part<IReviewer>(static owner => owner.Bench.Part(static loaded => new Reviewer(loaded)));
        return plan;
    }

    private async Task OpenAsync()
    {
        cancellation.ThrowIfCancellationRequested();
        foreach (var id in requests.Select(request => request.Document).Distinct())
        {
            if (await solution.FindAsync(id, cancellation).ConfigureAwait(false) is { } document) bench.Want(document);
        }

        await bench.LoadWantedAsync().ConfigureAwait(false);
    }
}
