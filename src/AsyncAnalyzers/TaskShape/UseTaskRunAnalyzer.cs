namespace AsyncAnalyzers.TaskShape;

/// <summary>ASYNC601: <c>Task.Run</c>, spelled the long way.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UseTaskRunAnalyzer() : AsyncRule(Rules.UseTaskRun, OperationKind.Invocation, OperationKind.ObjectCreation)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        if (!operation.Type.IsTask() || operation.Type.TaskResult().IsTaskLike()) return null;
        if (operation is IInvocationOperation call) return call.IsPlainStartNew() && !IsAsyncWork(call.ArgumentAt(0)) ? new Finding(call.NameSyntax(), "StartNew") : null;

        var creation = (IObjectCreationOperation)operation;
        return creation.Arguments is [var work, ..] && creation.Arguments.AreWorkAndToken() && !IsAsyncWork(work.Value) && ColdTask.StartOf(creation, project) is not null
            ? new Finding(creation.Syntax.GetFirstToken(), "new Task")
            : null;
    }

    private static bool IsAsyncWork(IOperation? work) => work.Lambda()?.Symbol.IsAsync == true;
}
