using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;

namespace AsyncAnalyzers.CodeFixes.Hosting;

/// <summary>A diagnostic to mend, with the named remedy or else with the first that is safe.</summary>
internal sealed record Request(AsyncFix Fix, DocumentId Document, TextSpan Span, string? Remedy);

/// <summary>A plan that has been carried out on a copy of the solution.</summary>
/// <param name="Before">The solution that was planned on.</param>
/// <param name="After">The copy.</param>
/// <param name="Files">What differs.</param>
/// <param name="Reach">How far the change goes, as the end of a title.</param>
/// <param name="IsChecked">False where planning stopped early, and the copy is not to be used.</param>
/// <param name="AddsTokens">Whether functions have gained a token that their calls should now get.</param>
internal sealed record Outcome(Solution Before, Solution After, List<EditedFile> Files, string Reach, bool IsChecked, bool AddsTokens);

/// <summary>Plans, has the compiler check the result, and plans again without whatever broke, until all that is left is safe.</summary>
internal static class FixRun
{
    private const int MostAttempts = 16;

    public static async Task<List<Remedy>> RemediesAsync(Solution solution, Request request, CancellationToken cancellation)
    {
        var bench = await OpenAsync(solution, [request], cancellation).ConfigureAwait(false);
        return SitesOf(request, new Plan(bench)) is [var site, ..] ? [.. request.Fix.Remedies(site)] : [];
    }

    public static async Task<Solution> ApplyAsync(Solution solution, IReadOnlyList<Request> requests, CancellationToken cancellation) =>
        await PlanAsync(solution, requests, int.MaxValue, cancellation).ConfigureAwait(false) is { } outcome
            ? await FollowUp.FinishAsync(outcome, cancellation).ConfigureAwait(false)
            : solution;

    /// <returns>Null where nothing can be changed safely.</returns>
    public static async Task<Outcome?> PlanAsync(
        Solution solution, IReadOnlyList<Request> requests, int mostSignatures, CancellationToken cancellation)
    {
        var bench = await OpenAsync(solution, requests, cancellation).ConfigureAwait(false);
        for (var attempt = 0; attempt < MostAttempts;)
        {
            var plan = new Plan(bench);
            bench.Families.Limit = mostSignatures;
            foreach (var request in requests) Mend(request, plan);

            var files = plan.Close(() => MendDroppedCall(plan));
            if (bench.IsMissingProjects)
            {
                bench.Refused.Clear();
                await bench.LoadWantedAsync().ConfigureAwait(false);
                continue;
            }

            attempt++;
            if (plan.MustRestart) continue;
            if (files.Count == 0) return null;

            var addsTokens = plan.Part(TokenChain.Create).HasChanges;
            if (bench.Families.WasCutShort)
            {
                return new Outcome(
                    solution, solution, files, " (follows a long call chain through the solution)", IsChecked: false, addsTokens);
            }

            var after = files.Aggregate(solution, (changed, file) =>
                file.Document.IdsInAllTargets()
                    .Aggregate(changed, (next, id) => next.WithDocumentText(id, file.Text)));
            var blamed = await Verifier.BlameAsync(after, files, widely: attempt > MostAttempts / 2, cancellation).ConfigureAwait(false);
            if (blamed.Count == 0) return new Outcome(solution, after, files, Reach(plan, files), IsChecked: true, addsTokens);
            bench.Refused.UnionWith(blamed);
        }

        return null;
    }

    private static async Task<Workbench> OpenAsync(Solution solution, IEnumerable<Request> requests, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var bench = new Workbench(solution, cancellation);
        foreach (var document in requests.Select(request => request.Document).Distinct().Select(solution.GetDocument).OfType<Document>())
        {
            bench.Want(document);
        }

        await bench.LoadWantedAsync().ConfigureAwait(false);
        return bench;
    }

    private static void Mend(Request? request, Plan plan)
    {
        if (request is null) return;

        var sites = SitesOf(request, plan);
        var remedies = sites.Select(site => request.Fix.Remedies(site).ToList()).ToList();
        foreach (var name in remedies.Take(1).SelectMany(first => first).Select(remedy => remedy.Name)
            .Where(name => (request.Remedy ?? name) == name))
        {
            var tree = sites[0].Node.SyntaxTree;
            var cause = new Cause(plan.Bench.FileOf(tree), request.Span, $"{request.Fix.Id}:{name}");
            if (plan.Step(tree, cause, () => remedies.All(view => view.Find(remedy => remedy.Name == name)?.Apply() == true))) return;
        }
    }

    /// <summary>
    /// The request's place in each target framework that compiles it; none in code that is half typed or not ours to edit.
    /// </summary>
    private static List<Site> SitesOf(Request request, Plan plan)
    {
        var sites = new List<Site>();
        if (plan.Bench.Solution.GetDocument(request.Document) is not { } document) return sites;
        plan.Bench.Want(document);
        foreach (var (tree, project) in plan.Bench.ViewsOf(document))
        {
            var root = tree.GetRoot(plan.Bench.Cancellation);
            if (!plan.Bench.CanEdit(tree) || !root.FullSpan.Contains(request.Span)
                || EditedFile.MemberAt(root, request.Span.Start)?.HasSyntaxErrors() == true)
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

    private static bool HasSyntaxErrors(this SyntaxNode node) =>
        node.ContainsDiagnostics && node.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);

    private static string Reach(Plan plan, List<EditedFile> files)
    {
        var signatures = plan.Signatures.Changed.Sum(family => family.DeclarationCount);
        var discards = plan.Signatures.Discards ? "; callers that cannot await discard the task" : "";
        return signatures == 0 ? "" : $" (changes {Count(signatures, "signature")} in {Count(files.Count, "file")}{discards})";

        static string Count(int number, string noun) => number == 1 ? $"1 {noun}" : $"{number} {noun}s";
    }

    private static bool MendDroppedCall(Plan plan)
    {
        var names = DroppedCalls.Of(plan).Names;
        if (names.Count == 0) return false;
        Mend(FollowUp.ForDroppedCall(names.Dequeue(), plan.Bench.Solution), plan);
        return true;
    }
}
