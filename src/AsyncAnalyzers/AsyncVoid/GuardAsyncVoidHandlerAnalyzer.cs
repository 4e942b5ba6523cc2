using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.AsyncVoid;

/// <summary>ASYNC203: a handler that has to be <c>async void</c> lets exceptions escape.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class GuardAsyncVoidHandlerAnalyzer() : AsyncRule(Rules.GuardAsyncVoidHandler, Landmarks.AsyncFunction)
{
    internal override bool MayApplyTo(Outline member, ProjectFacts project) => !project.IsTest;

    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        if (Function.SymbolDeclaredBy(operation, member) is not { IsAsync: true, ReturnsVoid: true } method) return null;

        var function = Function.DeclaredBy(operation, project);
        return Catches.HasUnguardedAwait(function) && AsyncVoidRole.Of(function) == VoidRole.Handler
            ? new Finding(Finding.NameOf(function), function.IsLambda ? "this lambda" : $"'{method.SimpleName()}'")
            : null;
    }
}
