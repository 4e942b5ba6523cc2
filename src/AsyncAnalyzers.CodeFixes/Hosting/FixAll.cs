using AsyncAnalyzers.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CodeActions;

namespace AsyncAnalyzers.CodeFixes.Hosting;

/// <summary>Fix All for every rule: one plan holds all the diagnostics, so those that meet in one expression or call chain agree.</summary>
internal sealed class FixAll : FixAllProvider
{
    public static readonly FixAll Instance = new();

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

        var result = await Settlement.OfAllAsync(solution, fix.Id, requests, fixAllContext.CancellationToken).ConfigureAwait(false);
        return CodeAction.Create($"Fix all {fix.Id}", _ => Task.FromResult(result), fixAllContext.CodeActionEquivalenceKey);
    }

    private static async Task<IEnumerable<Diagnostic>> DiagnosticsAsync(FixAllContext context)
    {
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
}
