using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Blocking;

/// <summary>ASYNC303: asynchronous code makes a blocking call that has an asynchronous twin.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UseAsynchronousApiAnalyzer() : AsyncRule(Rules.UseAsynchronousApi, Landmarks.CallInAsyncCode)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        if (operation is not IInvocationOperation call) return CheckProperty(operation, Function.Around(operation, project));
        return Twins.Of(call, project) is [var twin, ..]
            ? new Finding(call.NameSyntax(), call.TargetMethod.Name, twin.Method.Name == "Delay" ? "Task.Delay" : twin.Method.Name)
            {
                IsSuggestion = project.IsTest || call.TargetMethod.Is(Role.PartialSaving) || IsStartUp(call, project)
                    || (project.HasOldTarget && IsNewerApi(call.TargetMethod)),
            }
            : null;
    }

    private static Finding? CheckProperty(IOperation read, Function function) =>
        read is IPropertyReferenceOperation { Instance: { } reader } && !InMemoryData.Is(reader, function.Body)
            && AwaitBarrier.Welcomes(read, function)
            ? new Finding(read.NameSyntax(), read.Label(), "ReadLineAsync") { IsSuggestion = function.Project.IsTest }
            : null;

    private static bool IsNewerApi(IMethodSymbol method) =>
        method.Is(Role.NewerTwinHolder) || method.ContainingType.Is(Role.NewerTwinHolder);

    /// <summary>Before a server runs, nothing else wants the thread.</summary>
    private static bool IsStartUp(IOperation call, ProjectFacts project) =>
        project.IsWeb && Conventions.IsEntryPoint(Function.Around(call, project));
}
