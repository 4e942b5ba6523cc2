using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Flow;

/// <summary>How tasks get into collections and out of them.</summary>
internal static class TaskCollections
{
    /// <summary>Whether each pass over this query starts its tasks afresh.</summary>
    public static bool MakesNewTasks(IOperation sequence) => sequence switch
    {
        ITranslatedQueryOperation query => MakesNewTasks(query.Operation),
        IInvocationOperation { TargetMethod.Name: "Select" or "SelectMany" } call
            when call.TargetMethod.ContainingType.Is(Known.Enumerable) =>
            call.ArgumentAt(1).Lambda() is not { } selector
            || (!OnlyAwaitsItsTask(selector)
                && selector.Descendants().Any(part => part.Kind is OperationKind.Invocation or OperationKind.Await)),
        _ => false,
    };

    /// <summary>The collection whose tasks this one is a copy or a whole view of.</summary>
    public static IOperation? Underlying(IOperation tasks, Body body) => (tasks switch
    {
        ILocalReferenceOperation local => body.Variables.OnlyValueOf(local.Local),
        IPropertyReferenceOperation { Property.Name: "Values" } view => view.Instance,
        IInvocationOperation
        {
            TargetMethod.Name: "ToArray" or "ToList" or "AsSpan" or "AsEnumerable" or "Cast" or "OfType" or "Select"
            or "Concat" or "Append"
        } view => view.Receiver(),
        _ => null,
    })?.Source();

    /// <summary>The tasks, and collections of them, that code has put into the collection.</summary>
    public static IEnumerable<IOperation> Members(IOperation tasks, Body body) => tasks.Elements() ?? tasks switch
    {
        ILocalReferenceOperation local =>
            from reference in body.Variables.ReferencesTo(local.Local)
            where reference.Syntax.SpanStart < tasks.Syntax.SpanStart
            let added = reference.NextCall() is { TargetMethod.Name: "Add" or "AddRange", Arguments: [.., var last] } ? last.Value
                : reference.Parent is { Parent: ISimpleAssignmentOperation store } element && store.Target == element ? store.Value
                : null
            where added is not null
            select added,
        IInvocationOperation append when append.Calls(Known.Enumerable, "Append") || append.Calls(Known.Enumerable, "Concat") =>
            [append.Arguments[1].Value],
        _ => [],
    };

    /// <summary>What this value is an element, a member or a view of.</summary>
    public static IOperation? Origin(IOperation value, Body body) => value switch
    {
        ILocalReferenceOperation local => OriginOfLocal(local.Local, body),
        IParameterReferenceOperation parameter => body.Variables.IsReassigned(parameter.Parameter) ? null : QueriedBy(parameter),
        IArrayElementReferenceOperation element => element.ArrayReference,
        IImplicitIndexerReferenceOperation element => element.Instance,
        IMemberReferenceOperation member => member.Member.ContainingType.IsTaskLike() ? null : member.Instance,
        ITranslatedQueryOperation query => query.Operation,
        IInvocationOperation call
            when call.TargetMethod.IsUnder(Known.Linq) || call.TargetMethod.IsUnder(Known.Collections)
                || call.TargetMethod.Name is "ConfigureAwait" or "WithCancellation" => call.Receiver(),
        _ => null,
    };

    public static bool HoldsTasks(ITypeSymbol? type) =>
        ((type as IArrayTypeSymbol)?.ElementType
            ?? (type is INamedTypeSymbol { TypeArguments: [var element] } && !type.IsAwaitableTask() ? element : null)).IsTaskLike();

    /// <summary>The <c>ToList</c> or <c>ToArray</c> that is called on the query, or else the query itself.</summary>
    public static IInvocationOperation WithCopy(this IInvocationOperation query) =>
        query.NextCall() is { TargetMethod.Name: "ToList" or "ToArray" } copy ? copy : query;

    private static IOperation? OriginOfLocal(ILocalSymbol local, Body body)
    {
        if (!local.IsForEach) return body.Variables.OnlyValueOf(local);

        var declaration = body.Variables.DeclaratorOf(local) ?? (body.Variables.ReferencesTo(local) is [var first, ..] ? first : null);
        return declaration?.Enclosing<IForEachLoopOperation>()?.Collection;
    }

    /// <summary>The collection whose elements a LINQ or list method feeds to this lambda parameter.</summary>
    private static IOperation? QueriedBy(IParameterReferenceOperation reference)
    {
        foreach (var (_, parent) in reference.Ancestry())
        {
            if (parent is IAnonymousFunctionOperation lambda && lambda.Symbol.Same(reference.Parameter.ContainingSymbol))
            {
                if (lambda.Callee() is not { } call || !Delegates.RunsOverElements(call.TargetMethod)) return null;
                return call.TargetMethod.Name == "Zip" && reference.Parameter.Ordinal == 1
                    ? call.ArgumentAt(1)
                    : call.Receiver() ?? call.ArgumentAt(0);
            }
        }

        return null;
    }

    private static bool OnlyAwaitsItsTask(IAnonymousFunctionOperation selector) =>
        selector.OnlyValue()?.Bare() is IAwaitOperation awaited && awaited.Operation.WithoutConfiguration() is IParameterReferenceOperation;
}
