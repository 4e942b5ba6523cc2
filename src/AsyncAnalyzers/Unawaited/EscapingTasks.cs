using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Unawaited;

/// <summary>Tasks that outlive their resource by another way than a <c>return</c> inside its <c>using</c>.</summary>
internal static class EscapingTasks
{
    /// <summary>
    /// The resource that the call uses, where its task is added to a list that is next looked at after the resource's end.
    /// </summary>
    public static string? GatheredPastItsScope(IInvocationOperation start, ProjectFacts project)
    {
        if (start.Callee() is not { TargetMethod.Name: "Add", Instance: ILocalReferenceOperation list } || start.IsMadeComplete())
        {
            return null;
        }

        var function = Function.Around(start, project);
        var reads = function.Body.Variables.ReferencesTo(list.Local)
            .Where(use => start.EndsBefore(use) && use.NextCall()?.TargetMethod.Name != "Add").ToList();
        return UsingScope.Around(start, function).FirstOrDefault(scope =>
            reads.Count > 0 && !reads.Exists(read => scope.Extent.Contains(read.Syntax.Span))
                && ResourceUse.Reaches(scope, start, function.Body)) is { } ended
            ? ended.Local?.Name ?? ended.Value.Label()
            : null;
    }

    /// <summary>The variable that is disposed between the start of the task and its <c>return</c>, though the task uses it.</summary>
    public static string? DisposedByHand(ILocalReferenceOperation returned, ProjectFacts project)
    {
        var function = Function.Around(returned, project);
        var body = function.Body;
        if (body.Variables.OnlyValueOf(returned.Local)?.Bare() is not IInvocationOperation start || start.IsMadeComplete()) return null;
        return function.Operations.OfType<IInvocationOperation>().FirstOrDefault(call =>
            call.TargetMethod.Name is "Dispose" or "Close" && start.EndsBefore(call) && call.EndsBefore(returned)
            && call.Enclosing<IBlockOperation>() == returned.Enclosing<IBlockOperation>()
            && ResourceUse.Reaches(call.Instance.Variable(), start, body) && !Completion.IsKnown(returned, call, body))?.Instance!.Label();
    }
}
