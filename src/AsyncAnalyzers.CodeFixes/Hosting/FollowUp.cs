using System.Globalization;
using AsyncAnalyzers.Blocking;
using AsyncAnalyzers.Cancellation;
using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.ConfigureAwait;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Unawaited;

namespace AsyncAnalyzers.CodeFixes.Hosting;

/// <summary>A report after a fix. One that is no new warning may stay if it cannot be mended.</summary>
internal sealed record Fault(Request Request, bool IsNewWarning);

/// <summary>
/// Finds the warnings that a fix has itself brought about: a method that has become async should await its other waits, and one
/// that has gained a token should pass it on. The rules are asked again, so no fix has to foresee what they would say.
/// </summary>
internal static class FollowUp
{
    /// <summary>The faults in the changed members that the change has brought about, or has made worth mending.</summary>
    public static async Task<List<Fault>> FaultsAsync(Outcome outcome, CancellationToken cancellation)
    {
        var faults = new List<Fault>();
        foreach (var file in outcome.Files.Where(file => file.IsChanged))
        {
            foreach (var id in file.Views)
            {
                faults.AddRange(await NewFaultsAsync(outcome, file, id, cancellation).ConfigureAwait(false));
            }
        }

        return faults;
    }

    /// <summary>The requests that were not mended and that the rule still reports, at their new places.</summary>
    public static async Task<List<Request>> LeftOverAsync(Outcome outcome, List<Request> requests, CancellationToken cancellation)
    {
        var left = new List<Request>();
        if (requests[0].Fix.Rule is not { } rule) return left;
        foreach (var file in requests.Where(request => !outcome.Remedies.ContainsKey(request)).GroupBy(request => request.Document))
        {
            var (project, tree) = await OpenAsync(outcome.After, file.Key, cancellation).ConfigureAwait(false);
            var root = await tree.GetRootAsync(cancellation).ConfigureAwait(false);
            var moved = file.ToLookup(request => outcome.NewPosition(file.Key, request.Span.Start));
            left.AddRange(
                from member in moved.Select(place => EditedFile.MemberAt(root, place.Key)).Distinct()
                from report in Reports(rule, member, project, evenQuiet: true)
                from request in moved[report.Span.Start].Take(1)
                select request with { Span = report.Span });
        }

        return left;
    }

    private static readonly (AsyncRule Rule, AsyncFix Fix)[] Steps = Array.ConvertAll<AsyncRule, (AsyncRule, AsyncFix)>(
        [
            new AwaitInsteadOfBlockingAnalyzer(), new UseAsynchronousApiAnalyzer(), new AwaitTheTaskAnalyzer(), new ForwardTokenAnalyzer(),
            new ForwardTokenToForEachAnalyzer(), new UseConfigureAwaitAnalyzer(),
        ],
        rule => (rule, AsyncFix.Of(rule.SupportedDiagnostics[0])));

    private static async Task<List<Fault>> NewFaultsAsync(Outcome outcome, EditedFile file, DocumentId id, CancellationToken cancellation)
    {
        var (before, oldTree) = await OpenAsync(outcome.Before, id, cancellation).ConfigureAwait(false);
        var (after, tree) = await OpenAsync(outcome.After, id, cancellation).ConfigureAwait(false);
        var root = await tree.GetRootAsync(cancellation).ConfigureAwait(false);
        var oldRoot = await oldTree.GetRootAsync(cancellation).ConfigureAwait(false);

        // Passing the new token on is the point of adding it, whatever the severity of the rules that would ask for that.
        bool PassesTokens(AsyncRule rule) => outcome.AddsTokens && rule is ForwardTokenAnalyzer or ForwardTokenToForEachAnalyzer;

        var steps = Steps.Where(step => after.Reports(step.Rule.SupportedDiagnostics[0], tree) || PassesTokens(step.Rule)).ToList();
        var faults = new List<Fault>();
        foreach (var member in file.ChangedMembers(root))
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var (rule, fix) in steps)
            {
                var reports = Reports(rule, member, after, evenQuiet: PassesTokens(rule)).ToList();
                if (reports.Count == 0) continue;

                var oldMember = EditedFile.MemberAt(oldRoot, file.OldPosition(member.SpanStart));
                var old = Reports(rule, oldMember, before, evenQuiet: PassesTokens(rule)).ToLookup(report => report.Span.Start);

                // A fix that writes statements anew takes their old reports along.
                var moved = old.Where(place => file.WasReplaced(place.Key)).SelectMany(place => place)
                    .Select(report => report.Message).ToList();
                faults.AddRange(
                    from report in reports
                    let start = report.Span.Start
                    let isNew = !old.Contains(file.OldPosition(start))
                    where !(file.WasWritten(start) && moved.Remove(report.Message))
                    where isNew || file.WasWritten(start) || (rule is ForwardTokenAnalyzer && IsNewlyAwaited(root.FindToken(start), file))
                    select new Fault(new Request(fix, id, report.Span, null), isNew && report.Warns));
            }
        }

        return faults;
    }

    /// <summary>Whether the name is that of a call which the fix has put an <c>await</c> before.</summary>
    private static bool IsNewlyAwaited(SyntaxToken name, EditedFile file) =>
        name.Parent!.Ancestors().FirstOrDefault(node => node is not (InvocationExpressionSyntax or MemberAccessExpressionSyntax))
            is AwaitExpressionSyntax awaited
        && file.WasWritten(awaited.SpanStart);

    /// <summary>The warnings, and with <paramref name="evenQuiet"/> whatever else the rule would say.</summary>
    private static IEnumerable<(TextSpan Span, string Message, bool Warns)> Reports(AsyncRule rule, MemberDeclarationSyntax? member,
        ProjectFacts project, bool evenQuiet) =>
        member is null ? [] :
        from body in Body.In(member, project.ModelOf(member.SyntaxTree), project)
        from diagnostic in new RuleRun(rule, project).Check(body)
        let warns = project.Warns(rule.SupportedDiagnostics[0], member.SyntaxTree, diagnostic.Severity < DiagnosticSeverity.Warning)
        where (warns || evenQuiet) && !PeerSuppressions.IsSuppressed(diagnostic.Descriptor, diagnostic.Location, body.Owner!)
        select (diagnostic.Location.SourceSpan, diagnostic.GetMessage(CultureInfo.InvariantCulture), warns);

    private static async Task<(ProjectFacts Project, SyntaxTree Tree)> OpenAsync(
        Solution solution, DocumentId id, CancellationToken cancellation)
    {
        var document = (await solution.FindAsync(id, cancellation).ConfigureAwait(false))!;
        var project = await Workbench.FactsOfAsync(document.Project, cancellation).ConfigureAwait(false);
        return (project, (await document.GetSyntaxTreeAsync(cancellation).ConfigureAwait(false))!);
    }
}
