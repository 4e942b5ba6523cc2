using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Flow;

/// <summary>Whether a task is known to have finished, so that reading it holds no thread.</summary>
internal static class Completion
{
    private const int MostSteps = 16;

    public static bool IsKnown(BlockingWait wait, Body body)
    {
        if (wait.Task is { } task) return IsKnown(task, wait.Operation, body);

        var tasks = ((IInvocationOperation)wait.Operation).ArgumentAt(0);
        return tasks?.Elements() is { } elements
            ? elements.All(element => IsKnown(element, wait.Operation, body))
            : tasks is not null && body.Facts.Always(wait.Operation, facts => ComesFromFinished(tasks, facts, body));
    }

    /// <summary>Whether the task has finished by the time that the operation <paramref name="at"/> runs.</summary>
    public static bool IsKnown(IOperation task, IOperation at, Body body)
    {
        var isOptional = task is IConditionalAccessInstanceOperation;
        task = Core(task);

        // 'TryRead()?.Result' is a fast path: such a method gives a finished task or none.
        if (task.IsMadeComplete()
            || (isOptional && task is IInvocationOperation attempt && attempt.TargetMethod.Name.HasPrefix("Try")
                && !attempt.TargetMethod.Name.HasSuffix("Async")))
        {
            return true;
        }

        // A task that a call has just started has no past to look into.
        var isNew = task is IInvocationOperation call && BlockingWait.Match(call) is null && !call.TargetMethod.IsUnder(Known.Linq)
            && !call.TargetMethod.IsUnder(Known.Collections);
        return !isNew && body.Facts.Always(at, facts => IsComplete(task, facts, body));
    }

    public static bool IsComplete(IOperation task, FactSet facts, Body body, int depth = 0) => depth < MostSteps && Core(task) switch
    {
        IConditionalOperation { WhenFalse: { } otherwise } choice =>
            IsComplete(choice.WhenTrue, facts, body, depth + 1) && IsComplete(otherwise, facts, body, depth + 1),
        ISwitchExpressionOperation choice =>
            choice.Arms.All(arm => arm.Value.Bare() is IThrowOperation || IsComplete(arm.Value, facts, body, depth + 1)),
        var core when RaceWonBy(core, body) is not null => true,
        var core => core.IsMadeComplete() || facts.Has(FactKind.Complete, AccessPath.Of(core)) || ComesFromFinished(core, facts, body),
    };

    /// <summary>The <c>WhenAny</c> whose winner this value is.</summary>
    public static IInvocationOperation? RaceWonBy(IOperation value, Body body)
    {
        if (((value as IAwaitOperation)?.Operation ?? BlockingWait.Match(value)?.Task) is not { } waited) return null;

        var race = body.Resolve(waited.WithoutConfiguration());
        if (race is IInvocationOperation { Instance: { } limited } && race.Calls(Known.Task, "WaitAsync")) race = body.Resolve(limited);
        return race.Calls(Known.Task, "WhenAny") ? (IInvocationOperation)race : null;
    }

    private static IOperation Core(IOperation task)
    {
        task = task.Source().WithoutConfiguration();
        if (task is IObjectCreationOperation { Arguments: [{ Parameter.Name: "task" } wrapped] } && task.Type.IsValueTask())
        {
            task = wrapped.Value.Source();
        }

        return task switch
        {
            IInvocationOperation { TargetMethod.Name: "AsTask", Instance: { } inner } when inner.Type.IsValueTask() => inner.Source(),
            IInvocationOperation { Arguments: [var cast] } when task.Calls(Known.Unsafe, "As") =>
                cast.Value.Source(),
            _ => task,
        };
    }

    /// <summary>
    /// Follows a task back through elements, loop variables and queries, to a collection or callback that vouches for it.
    /// </summary>
    private static bool ComesFromFinished(IOperation task, FactSet facts, Body body)
    {
        var step = task.Source();
        for (var steps = 0; step is not null && steps < MostSteps; steps++)
        {
            if (facts.Has(FactKind.AllComplete, AccessPath.Of(step)) || Vouches(step, facts, body)) return true;
            if (TaskCollections.MakesNewTasks(step)) return false;
            step = TaskCollections.Origin(step, body)?.Source();
        }

        return false;
    }

    private static bool Vouches(IOperation origin, FactSet facts, Body body) => origin switch
    {
        IParameterReferenceOperation { Parameter: { Ordinal: 0 } parameter } =>
            !body.Variables.IsReassigned(parameter) && IsAntecedent(origin, parameter, body),
        IInvocationOperation each when each.Calls(Known.Task, "WhenEach") => true,
        IInvocationOperation filter
            when filter.TargetMethod is { Name: "Where" or "First" or "FirstOrDefault" or "Single" or "Last" }
                && filter.TargetMethod.ContainingType.Is(Known.Enumerable) =>
            new Evidence(body, facts).TestsCompletion(filter.ArgumentAt(1)),
        IArrayElementReferenceOperation { Indices: [var index] } => body.Resolve(index).Calls(Known.Task, "WaitAny"),
        IPropertyReferenceOperation { Arguments: [var index] } => body.Resolve(index.Value).Calls(Known.Task, "WaitAny"),
        _ => false,
    };

    private static bool IsAntecedent(IOperation reference, IParameterSymbol parameter, Body body)
    {
        if (!parameter.Type.IsTask() && parameter.Type is not IArrayTypeSymbol) return false;

        var owner = Function.Around(reference, body.Project).Declaring(parameter);

        // A function pointer that takes a task is a hand-made continuation.
        return owner is not null
            && (owner.IsLambda ? [owner.Node] : body.Project.Uses.AsDelegate(owner)).Any(use => use.Parent is IAddressOfOperation
            || (use.Callee()?.TargetMethod is { Name: "ContinueWith" or "ContinueWhenAll" or "ContinueWhenAny" } method
                && method.IsUnder(Known.Tasks)));
    }
}
