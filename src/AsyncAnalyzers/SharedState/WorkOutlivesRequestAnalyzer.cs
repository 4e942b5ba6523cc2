using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.SharedState;

/// <summary>ASYNC705: work that nobody awaits uses its request.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class WorkOutlivesRequestAnalyzer() : AsyncRule(Rules.WorkOutlivesRequest, Landmarks.Call)
{
    internal override bool MayApplyTo(Outline member, ProjectFacts project) => project.IsWeb && !project.IsTest;

    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project) =>
        RequestWork.IsLetGo(operation)
        && RequestWork.FirstUseBy((IInvocationOperation)operation, Function.Around(operation, project)) is { } use
            ? new Finding(use.NameSyntax(), use.NamedMethod() is { } user ? $"what '{user.Name}' reads" : $"'{use.Label()}'")
            : null;
}
