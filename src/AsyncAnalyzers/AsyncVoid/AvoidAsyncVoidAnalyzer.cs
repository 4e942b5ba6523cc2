using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.AsyncVoid;

/// <summary>ASYNC201: an <c>async void</c> method that could return a task.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AvoidAsyncVoidAnalyzer() : AsyncRule(Rules.AvoidAsyncVoid, Landmarks.AsyncFunction)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project) =>
        Function.SymbolDeclaredBy(operation, member) is { IsAsync: true, ReturnsVoid: true } method
        && operation.Kind != OperationKind.AnonymousFunction
        && AsyncVoidRole.Of(Function.DeclaredBy(operation, project)) == VoidRole.Avoidable
            ? new Finding(method.Locations[0], method.SimpleName())
            : null;
}
