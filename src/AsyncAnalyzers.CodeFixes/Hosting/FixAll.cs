using System.Collections.Concurrent;
using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Flow;
using Microsoft.CodeAnalysis.CodeActions;

namespace AsyncAnalyzers.CodeFixes.Hosting;

/// <summary>Fix All for every rule: one plan holds all the diagnostics, so those that meet in one expression or call chain agree.</summary>
internal sealed class FixAll : FixAllProvider
{
    public static readonly FixAll Instance = new();

    private static readonly ImmutableArray<FixAllScope> Scopes = ImmutableArray.Create(
        FixAllScope.Document, FixAllScope.Project, FixAllScope.Solution, FixAllScope.ContainingMember, FixAllScope.ContainingType);

    public override IEnumerable<FixAllScope> GetSupportedFixAllScopes() => Scopes;

    public override async Task<CodeAction?> GetFixAsync(FixAllContext fixAllContext)
    {
        var fix = (AsyncFix)fixAllContext.CodeFixProvider;
        var solution = fixAllContext.Solution;
        var remedy = fixAllContext.CodeActionEquivalenceKey?.Split([':'], 2) is [_, var name] ? name : null;
        var requests = (
            from diagnostic in await DiagnosticsAsync(fixAllContext).ConfigureAwait(false)
            where diagnostic.Id == fix.Id && diagnostic.Location.SourceTree is not null && !diagnostic.IsSuppressed
            let tree = diagnostic.Location.SourceTree!
            let document = solution.GetDocumentId(tree) ?? solution.GetDocumentIdsWithFilePath(tree.FilePath).FirstOrDefault()
            where document is not null
            orderby tree.FilePath, diagnostic.Location.SourceSpan
            select new Request(fix, document, diagnostic.Location.SourceSpan, remedy)).ToList();

        var passes = await Settlement.OfAllAsync(solution, requests, HostProgress.ReporterOf(fixAllContext),
            fixAllContext.CancellationToken)
            .ConfigureAwait(false);
        var result = passes.LastOrDefault()?.After ?? solution;
        var title = Outcome.ReachOf(passes) is { Length: > 0 } reach ? $"Fix all {fix.Id} ({reach})" : $"Fix all {fix.Id}";
        return CodeAction.Create(title, _ => Task.FromResult(result), fixAllContext.CodeActionEquivalenceKey);
    }

    private static async Task<IEnumerable<Diagnostic>> DiagnosticsAsync(FixAllContext context)
    {
        if (context.Scope is FixAllScope.ContainingMember or FixAllScope.ContainingType)
        {
            return await InContainerAsync(context).ConfigureAwait(false);
        }

        if (context is { Scope: FixAllScope.Document, Document: { } document })
        {
            return await context.GetDocumentDiagnosticsAsync(document).ConfigureAwait(false);
        }

        var found = new List<Diagnostic>();
        foreach (var project in context.Scope == FixAllScope.Solution ? context.Solution.Projects : [context.Project])
        {
            if (project.Language == LanguageNames.CSharp)
            {
                found.AddRange(await context.GetAllDiagnosticsAsync(project).ConfigureAwait(false));
            }
        }

        return found;
    }

    /// <summary>The context does not say where it was started, so a provider of Roslyn's own is run to see what it is handed.</summary>
    private static async Task<IEnumerable<Diagnostic>> InContainerAsync(FixAllContext context)
    {
        var found = new ConcurrentBag<Diagnostic>();
        var collector = Create(
            (_, _, diagnostics) =>
            {
                foreach (var diagnostic in diagnostics) found.Add(diagnostic);
                return Task.FromResult<Document?>(null);
            },
            Scopes);
        await collector.GetFixAsync(context).ConfigureAwait(false);
        return found;
    }
}
