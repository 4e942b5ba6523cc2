using AsyncAnalyzers.Facts.Context;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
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
            return CouldBeTaskRun(call, project) ? new Finding(call.NameSyntax(), "StartNew") : null;
        }

        return operation is IObjectCreationOperation { Arguments: [var work, ..] } creation && creation.Arguments.AreWorkAndToken()
            && ColdTask.StartOf(creation, project) is not null && MayMove(work.Value, project)
            ? new Finding(creation.Syntax.GetFirstToken(), "new Task")
            : null;
    }

    internal static bool CouldBeTaskRun(IInvocationOperation call, ProjectFacts project) =>
        call.IsPlainStartNew() && !call.Type.TaskResult().IsTaskLike() && MayMove(call.ArgumentAt(0)!, project);

    private static bool MayMove(IOperation work, ProjectFacts project) =>
        !IsAsynchronous(work) && !AttachesChildren(work, project) && ContextNeeds.SchedulerOf(Function.Around(work, project)) is null;

    /// <summary>Such work is another rule's.</summary>
    private static bool IsAsynchronous(IOperation work) =>
        work.DelegateTarget()?.DelegateMethod()?.IsAsync == true
        || (work.Lambda()?.Body.Operations is [IExpressionStatementOperation { IsImplicit: true } only, ..]
            && only.Operation.Type.IsTaskLike());

    /// <summary><c>Task.Run</c> lets no child attach.</summary>
    private static bool AttachesChildren(IOperation work, ProjectFacts project) =>
        work.DelegateTarget() is { } target
        && Delegates.CodeOf(target, project)?.Node.Descendants()
            .Any(part => part.Variable()?.Name == nameof(TaskCreationOptions.AttachedToParent)) == true;
}
