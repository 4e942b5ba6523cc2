using System.Diagnostics;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace AsyncAnalyzers.Benchmark.FixAll;

/// <summary>
/// One Fix All as <c>dotnet format analyzers</c> runs it: on the solution, with the key of the first report's first action.
/// </summary>
/// <param name="OfferTime">How long the light bulb waits for the actions of one report.</param>
internal sealed record FixAllRun(Solution Result, TimeSpan OfferTime, TimeSpan FixTime)
{
    /// <summary>Null if the result is wrong; the report then says why.</summary>
    public static async Task<FixAllRun?> MeasureAsync(Solution solution, string id, int expectedReports, string subject, Report report)
    {
        var finder = new ReportFinder(Product.Rule(id));
        var reports = await finder.FindAllAsync(solution);
        if (!report.ExpectReports(subject, id, expectedReports, reports.Select(found => found.Id)))
        {
            return null;
        }

        FixAllRun? run;
        try
        {
            run = await FixAsync(solution, reports.First(found => found.Id == id), finder);
        }
        catch (Exception exception)
        {
            report.Wrong(subject, $"the fix for {id} threw {exception}");
            return null;
        }

        if (run is null)
        {
            report.Wrong(subject, $"no Fix All is offered for {id}");
            return null;
        }

        var result = await run.Result.ReparseAsync();
        var remaining = await new ReportFinder(Product.DefaultRules).FindAllAsync(result);
        var compiles = report.ExpectNone(subject, $"compiler errors after fixing {id}", await result.ErrorsAsync());

        // The input has no other fault, so any warning is one that the fix wrote or left halfway along a chain.
        var isClean = report.ExpectNone(
            subject, $"reports after fixing {id}", remaining.Where(left => left.Id == id || left.Severity >= DiagnosticSeverity.Warning));
        return compiles && isClean ? run with { Result = result } : null;
    }

    private static async Task<FixAllRun?> FixAsync(Solution solution, Diagnostic first, ReportFinder finder)
    {
        if (Product.FixFor(first.Id) is not { } fix || fix.GetFixAllProvider() is not { } fixAll)
        {
            return null;
        }

        var document = solution.GetDocument(first.Location.SourceTree)!;
        var actions = new List<CodeAction>();
        GC.Collect();

        var clock = Stopwatch.StartNew();
        await fix.RegisterCodeFixesAsync(new CodeFixContext(document, first, (action, _) => actions.Add(action), CancellationToken.None));
        var offerTime = clock.Elapsed;
        if (actions.Count == 0)
        {
            return null;
        }

        clock.Restart();
        var context = new FixAllContext(
            document, fix, FixAllScope.Solution, actions[0].EquivalenceKey, [first.Id], finder, CancellationToken.None);
        var operations = await fixAll.GetFixAsync(context) is { } combined ? await combined.GetOperationsAsync(CancellationToken.None) : [];
        return operations.OfType<ApplyChangesOperation>().FirstOrDefault() is { } changes
            ? new FixAllRun(changes.ChangedSolution, offerTime, clock.Elapsed)
            : null;
    }
}
