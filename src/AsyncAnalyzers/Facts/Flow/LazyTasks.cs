using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Flow;

/// <summary>Deferred sequences that start tasks as they are walked.</summary>
internal static class LazyTasks
{
    private const int MostLinks = 16;

    /// <summary>Whether the call is a <c>Select</c> whose selector starts a task and hands it on.</summary>
    public static bool AreMadeBy(IInvocationOperation query) =>
        query.TargetMethod is { Name: "Select" or "SelectMany" } method && method.ContainingType.Is(Known.Enumerable)
        && query.Arguments is [_, .., var selector] && selector.Value.DelegateTarget() switch
        {
            IAnonymousFunctionOperation lambda => lambda.WithoutNestedFunctions().Any(StartsTask),
            _ => TaskCollections.HoldsTasks(query.Type),
        };

    /// <summary>The sequence with the deferred operators that are called on it.</summary>
    public static IOperation WithOperators(IOperation sequence)
    {
        while (true)
        {
            if (sequence.Consumer() is ITranslatedQueryOperation query) sequence = query;
            else if (sequence.Callee() is { } next && IsDeferred(next)) sequence = next;
            else return sequence;
        }
    }

    /// <summary>The loops and calls that walk the sequence, also through the locals that hold it, in source order.</summary>
    public static List<Walk> WalksOf(IOperation sequence, Body body) =>
        [.. Walks(sequence, body, MostLinks).OrderBy(walk => walk.Step.Syntax.Span.End)];

    /// <summary>The first walk that some path takes after another, and that other one.</summary>
    public static Rerun? RerunOf(IInvocationOperation query, Body body) => body.Once(query, FindRerun);

    /// <summary>Whether the task comes out of a sequence that is walked twice, so that it is new where it was taken to be over.</summary>
    public static bool IsFromRerun(IOperation? task, Body body)
    {
        for (var links = 0; task is not null && links < MostLinks; links++)
        {
            task = task.Source();
            if (task is IInvocationOperation query && links > 0 && AreMadeBy(query)) return RerunOf(query, body) is not null;
            task = TaskCollections.Origin(task, body);
        }

        return false;
    }

    private static bool StartsTask(IOperation step) =>
        step is IInvocationOperation call && call.Type.IsTaskLike() && !call.HandsBackTask() && !call.IsMadeComplete()
        && !(call.Instance?.Type.IsTaskLike() == true && call.TargetMethod.Name != "ContinueWith")
        && !(call.WithConfiguration().Consumer() is { } taker
            && (BlockingWait.Match(taker) is not null || taker.NamedMethod()?.Name == "GetAwaiter"));

    private static bool IsDeferred(IInvocationOperation call) =>
        call.TargetMethod.ContainingType.Is(Known.Enumerable) && call.TargetMethod.OriginalDefinition.ReturnType.Name
            is "IEnumerable" or "IOrderedEnumerable";

    private static IEnumerable<Walk> Walks(IOperation sequence, Body body, int linksLeft)
    {
        var whole = WithOperators(sequence);
        if (whole.InitializedLocal() is { } local)
        {
            return linksLeft == 0 || body.Variables.IsReassigned(local) ? []
                : body.Variables.ReferencesTo(local).SelectMany(use => Walks(use, body, linksLeft - 1));
        }

        return WalkerOf(whole) is { } step ? [new Walk(sequence, step)] : [];
    }

    private static IOperation? WalkerOf(IOperation sequence) => sequence.Consumer() switch
    {
        IForEachLoopOperation loop => loop.Collection,
        { Syntax: SpreadElementSyntax } spread => spread,
        IArgumentOperation { Parent: IObjectCreationOperation made } => made.Type.IsUnder(Known.Collections) ? made : null,
        IArgumentOperation { Parent: IInvocationOperation call } =>
            call.TargetMethod.IsUnder("System") && !call.TargetMethod.Name.HasPrefix("Throw")
            && call.TargetMethod.Name != "TryGetNonEnumeratedCount" ? call : null,
        _ => null,
    };

    private static Rerun? FindRerun(IInvocationOperation query, Body body)
    {
        if (WithOperators(query).InitializedLocal() is not { } local) return null;
        var (walks, function) = (WalksOf(query, body), Function.Around(query, body.Project));
        if (walks is [] || (walks is [var only] && only.Step.Enclosing<ILoopOperation>() is null)) return null;

        // A path through the declaration comes to another sequence.
        IOperation[] renewal = [body.Variables.DeclaratorOf(local)!];
        return (
            from second in walks
            from first in walks
            where (first == second ? walks.Count == 1 : first.Step.Syntax.Span.End < second.Step.Syntax.Span.End)
                && second.Step.Follows(first.Step, function, renewal)
            select new Rerun(first, second)).FirstOrDefault();
    }
}

internal sealed record Rerun(Walk First, Walk Second);

/// <summary>One pass over a sequence.</summary>
/// <param name="Sequence">The mention of the sequence.</param>
/// <param name="Step">The call that walks it, or a loop's collection.</param>
internal sealed record Walk(IOperation Sequence, IOperation Step)
{
    /// <summary>Whether it is a loop that waits in its body, so that each task starts when the one before has ended.</summary>
    public bool TakesTurns => Step.Parent is IForEachLoopOperation loop
        && loop.Body.WithoutNestedFunctions().Any(part => part.Awaits() || BlockingWait.Match(part) is not null);
}
