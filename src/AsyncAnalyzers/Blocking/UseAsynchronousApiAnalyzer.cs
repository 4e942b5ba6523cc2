using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Blocking;

/// <summary>ASYNC303: asynchronous code makes a blocking call that has an asynchronous twin.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UseAsynchronousApiAnalyzer() : AsyncRule(Rules.UseAsynchronousApi, Landmarks.CallInAsyncCode)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project) =>
        operation is IInvocationOperation call && Twins.Of(call, project) is [var twin, ..]
            ? new Finding(call.NameSyntax(), call.TargetMethod.Name, twin.Method.Name == "Delay" ? "Task.Delay" : twin.Method.Name)
            : null;
}
