using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.SharedState;

/// <summary>ASYNC704: two operations run on one <c>DbContext</c> at once.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class OneDatabaseOperationAnalyzer() : AsyncRule(Rules.OneDatabaseOperation, Landmarks.Member)
{
    internal override bool MayApplyTo(Outline member, ProjectFacts project)
    {
        if (!member.Has(Landmarks.Task | Landmarks.Projection) || !project.HasEntities) return false;
        foreach (var operation in member.All(Landmarks.Task | Landmarks.Projection))
        {
            if (Overlap.IsLeftRunning(operation) || Overlap.MayRepeat(operation)) return true;
        }

        return false;
    }

    internal override IEnumerable<IOperation> PlacesIn(Outline member, ProjectFacts project) =>
        Overlap.In(project.BodyOf(member.Root!)).Select(overlap => overlap.Later);

    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        var earlier = Overlap.In(Function.Around(operation, project).Body).Find(overlap => overlap.Later == operation).Earlier;
        return new Finding(
            operation.NameSyntax(), operation.NamedMethod()!.Name, earlier == operation
                ? "its run for another element"
                : $"'{earlier.Label()}'");
    }
}
