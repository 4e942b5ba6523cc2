using AsyncAnalyzers.Facts.Context;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.ConfigureAwait;

/// <summary>ASYNC401: library code awaits without saying that it needs no context.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UseConfigureAwaitAnalyzer() : AsyncRule(Rules.UseConfigureAwait, Landmarks.Await)
{
    internal override bool MayApplyTo(Outline member, ProjectFacts project) => project.IsLibraryCode(member.Root!.Syntax.SyntaxTree);

    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        if (!AwaitSite.IsUnconfigured(operation, project)) return null;

        if (ContextNeeds.NeedsContextAfter(AwaitSite.FirstResumption(operation), member, project)) return null;

        var subject = operation switch
        {
            IAwaitOperation awaited => $"'{awaited.Operation.Label()}'",
            IForEachLoopOperation loop => $"the loop over '{loop.Collection.Label()}'",
            _ => $"the disposal of '{UsingScope.Of(operation).Select(scope => scope.Local?.Name ?? scope.Value.Label()).First()}'",
        };
        return new Finding(operation.AwaitKeyword(), subject);
    }
}
