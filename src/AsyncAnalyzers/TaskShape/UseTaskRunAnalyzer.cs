using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.TaskShape;

/// <summary>ASYNC601: <c>Task.Run</c>, spelled the long way.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UseTaskRunAnalyzer() : AsyncRule(Rules.UseTaskRun, Landmarks.Task)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        if (!operation.Type.IsTask() || operation.Type.TaskResult().IsTaskLike()) return null;
        if (operation is IInvocationOperation call)
        {
            return call.IsPlainStartNew() && !IsSpecialWork(call.ArgumentAt(0)) ? new Finding(call.NameSyntax(), "StartNew") : null;
        }

        return operation is IObjectCreationOperation { Arguments: [var work, ..] } creation && creation.Arguments.AreWorkAndToken()
            && !IsSpecialWork(work.Value) && ColdTask.StartOf(creation, project) is not null
            ? new Finding(creation.Syntax.GetFirstToken(), "new Task")
            : null;
    }

    /// <summary>Work that is asynchronous is another rule's, and <c>Task.Run</c> lets no child attach.</summary>
    private static bool IsSpecialWork(IOperation? work) => work.Lambda() is { } lambda
        && (lambda.Symbol.IsAsync
            || (lambda.Body.Operations is [IExpressionStatementOperation { IsImplicit: true } only, ..] && only.Operation.Type.IsTaskLike())
            || lambda.Descendants().Any(part => part.Variable()?.Name == nameof(TaskCreationOptions.AttachedToParent)));
}
