using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.TaskShape;

/// <summary>A task that is made with <c>new</c> and started afterwards.</summary>
internal static class ColdTask
{
    /// <summary>The plain <c>Start()</c> that is called on the new task, directly or through the variable that holds it.</summary>
    public static IInvocationOperation? StartOf(IObjectCreationOperation creation, ProjectFacts project)
    {
        var variable = creation.InitializedLocal() ?? (creation.Consumer() as ISimpleAssignmentOperation)?.Target.Variable();
        var uses = variable is null
            ? [creation]
            : Function.Around(creation, project).Body.Variables.ReferencesTo(variable)
                .Where(use => use.Syntax.SpanStart > creation.Syntax.SpanStart);
        return uses.TakeWhile(use => !use.IsWritten()).Select(use => use.NextCall())
            .FirstOrDefault(call => call.Calls(Known.Task, "Start") && call.Arguments.IsEmpty);
    }
}
