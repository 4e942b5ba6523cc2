using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.TaskShape;

/// <summary>ASYNC603: whoever completes this source also runs all that awaits it.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class RunContinuationsAsynchronouslyAnalyzer()
    : AsyncRule(Rules.RunContinuationsAsynchronously, Landmarks.Creation | Landmarks.BaseCall)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        var baseCall = operation as IInvocationOperation;
        if (!(baseCall?.TargetMethod.ContainingType ?? operation.Type).Is(Known.TaskCompletionSource)
            || !project.HasMember(Known.TaskCreationOptions, nameof(TaskCreationOptions.RunContinuationsAsynchronously)))
        {
            return null;
        }

        var arguments = baseCall?.Arguments ?? ((IObjectCreationOperation)operation).Arguments;
        if (arguments.OfType(Known.Object) is { } state && state.Value.Bare().Type.Is(Known.TaskContinuationOptions))
        {
            return new Finding(state.Value.Syntax, "a TaskContinuationOptions here is taken as the task's state");
        }

        // A test has no lock or message loop to protect, and a component wants its waiter to run straight on.
        if (baseCall is not null || project.IsTest || member.ContainingType.Extends(Role.Component)) return null;

        var options = arguments.OfType(Known.TaskCreationOptions) is { } given ? given.Value.Number() : 0;
        return (options & (int)TaskCreationOptions.RunContinuationsAsynchronously) == 0
            ? new Finding(operation.Syntax, "without it, the code that awaits the task runs inside SetResult")
            : null;
    }
}
