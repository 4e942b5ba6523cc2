using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.AsyncVoid;

/// <summary>ASYNC201: an <c>async void</c> method that could return a task.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AvoidAsyncVoidAnalyzer() : AsyncRule(Rules.AvoidAsyncVoid, Landmarks.AsyncFunction)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        if (Function.SymbolDeclaredBy(operation, member) is not { IsAsync: true, ReturnsVoid: true } method) return null;
        var function = Function.DeclaredBy(operation, project);
        return !function.IsLambda && AsyncVoidRole.Of(function) == VoidRole.Avoidable
            ? new Finding(method.Locations[0], method.SimpleName())
            {
                IsSuggestion = IsSink(function)
                || IsBackgroundWork(function) || IsGuardedCallback(method, project)
            }
            : null;
    }

    /// <summary>A method that is there to end the life of the task that it is given.</summary>
    private static bool IsSink(Function function) =>
        function.Symbol!.ParametersInScope().Any(parameter => parameter.Type.IsTaskLike()) && !Catches.HasUnguardedAwait(function);

    /// <summary>Work that guards itself or never ends, and that only synchronous code starts.</summary>
    private static bool IsBackgroundWork(Function function) =>
        function.Symbol is { DeclaredAccessibility: Accessibility.Private } method
        && (GuardedMethods.Contains(method, function.Project)
            || Loops.MayNeverEnd(function))
        && function.Project.Uses.Calls(function) is var calls && calls.Any()
        && calls.All(call => !Function.Around(call, function.Project).IsAsyncOrReturnsTask);

    /// <summary>It guards itself, behind a contract that was made void.</summary>
    private static bool IsGuardedCallback(IMethodSymbol method, ProjectFacts project) =>
        MethodFamily.SelfAndBases(method).Skip(1).Any() && GuardedMethods.Contains(method, project);
}
