using AsyncAnalyzers.Blocking;
using AsyncAnalyzers.Cancellation;
using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.ConfigureAwait;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Roslyn;
using AsyncAnalyzers.Unawaited;

namespace AsyncAnalyzers.CodeFixes.Hosting;

/// <summary>
/// Mends the warnings that a fix has itself brought about: a method that has become async should await its other waits, and one
/// that has gained a token should pass it on. The rules are asked again, so no fix has to foresee what they would say.
/// </summary>
internal static class FollowUp
{
    private const int MostRounds = 4;

    private static readonly (AsyncRule Rule, AsyncFix Fix)[] Steps = Array.ConvertAll<AsyncRule, (AsyncRule, AsyncFix)>(
        [
            new AwaitInsteadOfBlockingAnalyzer(), new UseAsynchronousApiAnalyzer(), new AwaitTheTaskAnalyzer(), new ForwardTokenAnalyzer(),
            new ForwardTokenToForEachAnalyzer(), new UseConfigureAwaitAnalyzer(),
        ],
        rule => (rule, AsyncFix.Of(rule.SupportedDiagnostics[0])));

    public static async Task<Solution> FinishAsync(Outcome outcome, CancellationToken cancellation)
    {
        for (var round = 0; round < MostRounds; round++)
        {
            var requests = new List<Request>();
            foreach (var file in outcome.Files)
            {
                foreach (var id in file.Document.IdsInAllTargets())
                {
                    requests.AddRange(await NewFaultsAsync(outcome, file, id, cancellation).ConfigureAwait(false));
                }
            }

            if (requests.Count == 0
                || await FixRun.PlanAsync(outcome.After, requests, int.MaxValue, cancellation).ConfigureAwait(false) is not { } next)
            {
                break;
            }

            outcome = next;
        }

        return outcome.After;
    }

    /// <summary>The request that ASYNC501 would make for this call.</summary>
    public static Request? ForDroppedCall(SyntaxNode name, Solution solution) =>
        solution.GetDocumentId(name.SyntaxTree) is { } document && !Pragmas.Disable(name, ["CS4014"])
            ? new Request(AsyncFix.Of(Rules.AwaitTheTask), document, name.Span, null)
            : null;

    private static async Task<List<Request>> NewFaultsAsync(Outcome outcome, EditedFile file, DocumentId id, CancellationToken cancellation)
    {
        var (before, oldTree) = await OpenAsync(outcome.Before.GetDocument(id)!, cancellation).ConfigureAwait(false);
        var (after, tree) = await OpenAsync(outcome.After.GetDocument(id)!, cancellation).ConfigureAwait(false);
        var root = await tree.GetRootAsync(cancellation).ConfigureAwait(false);
        var oldRoot = await oldTree.GetRootAsync(cancellation).ConfigureAwait(false);

        // Passing the new token on is the point of adding it, whatever the severity of the rules that would ask for that.
        var steps = Steps.Where(step =>
            after.Reports(step.Rule.SupportedDiagnostics[0], tree)
            || (outcome.AddsTokens && step.Rule is ForwardTokenAnalyzer or ForwardTokenToForEachAnalyzer))
            .ToList();
        var requests = new List<Request>();
        foreach (var member in file.ChangedMembers(root))
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var (rule, fix) in steps)
            {
                var spans = Reports(rule, member, after).ToList();
                if (spans.Count == 0) continue;

                var old = new HashSet<int>(
                    Reports(rule, EditedFile.MemberAt(oldRoot, file.OldPosition(member.SpanStart)), before).Select(span => span.Start));
                requests.AddRange(
                    from span in spans
                    where file.WasWritten(span.Start) || !old.Contains(file.OldPosition(span.Start))
                        || (rule is ForwardTokenAnalyzer && IsNewlyAwaited(root.FindToken(span.Start), file))
                    select new Request(fix, id, span, null));
            }
        }

        return requests;
    }

    /// <summary>Whether the name is that of a call which the fix has put an <c>await</c> before.</summary>
    private static bool IsNewlyAwaited(SyntaxToken name, EditedFile file) =>
        name.Parent!.Ancestors().FirstOrDefault(node => node is not (InvocationExpressionSyntax or MemberAccessExpressionSyntax))
            is AwaitExpressionSyntax awaited
        && file.WasWritten(awaited.SpanStart);

    private static async Task<(ProjectFacts Project, SyntaxTree Tree)> OpenAsync(Document document, CancellationToken cancellation) =>
        (await Workbench.FactsOfAsync(document.Project, cancellation)
            .ConfigureAwait(false), (await document.GetSyntaxTreeAsync(cancellation).ConfigureAwait(false))!);

    private static IEnumerable<TextSpan> Reports(AsyncRule rule, MemberDeclarationSyntax? member, ProjectFacts project) =>
        member is null ? [] :
        from body in Body.In(member, project.ModelOf(member.SyntaxTree), project)
        from diagnostic in new RuleRun(rule, project).Check(body)
        where !PeerSuppressions.IsSuppressed(diagnostic.Descriptor, diagnostic.Location, body.Owner!)
        select diagnostic.Location.SourceSpan;
}
