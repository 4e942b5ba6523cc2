using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Roslyn;
using AsyncAnalyzers.SharedState;

namespace AsyncAnalyzers.CodeFixes.SharedState;

/// <summary>ASYNC704: awaits each operation in turn.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(OneDatabaseOperationFix)), Shared]
public sealed class OneDatabaseOperationFix() : AsyncFix(Rules.OneDatabaseOperation)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IOperation>(operation => operation.NamedMethod() is not null) is not { } later) yield break;
        var (plan, body) = (site.Plan, site.FunctionAround(later).Body);
        if (Overlap.In(body).Find(candidate => candidate.Later == later) is not { } overlap) yield break;
        var function = site.FunctionAround(overlap.Repeater ?? overlap.Earlier);
        yield return new Remedy("Await each operation in turn", () => plan.May(new TakesTurns(overlap.Earlier, function)) && overlap switch
        {
            { Repeater: { } loop } when loop.Type.IsTask() => ElementTurnsWriter.FromParallelLoop(plan, loop, function),
            { Repeater: { } query } => ElementTurnsWriter.FromQuery(plan, query, function),
            _ => CallTurnsWriter.Write(plan, overlap, function),
        });
    }
}
