using AsyncAnalyzers.Facts.Context;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.ConfigureAwait;

/// <summary>ASYNC401: library code awaits without saying that it needs no context.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UseConfigureAwaitAnalyzer() : AsyncRule(Rules.UseConfigureAwait, Landmarks.Await)
{
    internal override bool MayApplyTo(Outline member, ProjectFacts project) => project.IsLibraryCode(member.Root!.Syntax.SyntaxTree);

    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        if (!AwaitSite.IsUnconfigured(operation, project) || IsOnPoolThread(operation)) return null;

        if (ContextNeeds.NeedsContextAfter(AwaitSite.FirstResumption(operation), member, project)) return null;

        var subject = operation switch
        {
            IAwaitOperation awaited => $"'{awaited.Operation.Label()}'",
            IForEachLoopOperation loop => $"the loop over '{loop.Collection.Label()}'",
            _ => $"the disposal of '{UsingScope.Of(operation).Select(scope => scope.Local?.Name ?? scope.Value.Label()).First()}'",
        };
        return new Finding(operation.AwaitKeyword(), subject) { IsSuggestion = IsInAppLayer(project, operation.Syntax.SyntaxTree) };
    }

    /// <summary>Whether the library is a part of one app, whose author knows its callers.</summary>
    internal static bool IsInAppLayer(ProjectFacts project, SyntaxTree tree) =>
        project.SettingsFor(tree).ConfigureAwait is null && project.Once(project.Compilation.Assembly, static (_, facts) =>
            facts.IsNeverPacked || facts.MayHaveUi()
            || facts.Compilation.ContainsSymbolsWithName(name => name.HasSuffix("ViewModel"), SymbolFilter.Type));

    private static bool IsOnPoolThread(IOperation site) => site.Enclosing<IAnonymousFunctionOperation>()?.Callee() is { } host
        && (host.Calls(Known.Task, "Run") || host.TargetMethod.ContainingType.Is(Known.Parallel));
}
