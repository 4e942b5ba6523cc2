using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.TaskShape;

/// <summary>ASYNC605: a task-returning method lacks the <c>Async</c> suffix.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AsyncSuffixAnalyzer() : AsyncRule(Rules.AsyncSuffix)
{
    internal override Finding? Check(IMethodSymbol method, ProjectFacts project) =>
        method is
        {
            MethodKind: MethodKind.Ordinary, IsOverride: false, IsImplicitlyDeclared: false,
            PartialDefinitionPart: null, CanBeReferencedByName: true
        }
        && method.ReturnType.IsTaskLike() && !method.Name.HasSuffix("Async") && MethodFamily.SelfAndBases(method).Count() == 1
        && !Conventions.FixesName(method)
        && !Conventions.IsRemoteClient(method.ContainingType, project)
            ? new Finding(method.Locations[0], method.Name)
            : null;
}
