using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.SharedState;

/// <summary>An operation that may start while another on the same <c>DbContext</c> is unfinished.</summary>
/// <param name="Later">The operation.</param>
/// <param name="Earlier">The other one; the same where its runs overlap each other.</param>
/// <param name="Repeater">The <c>Select</c> or parallel loop that starts it for each element, if any.</param>
internal sealed record Overlap(IOperation Later, IOperation Earlier, IInvocationOperation? Repeater = null)
{
    /// <summary>Those of one member, each operation once.</summary>
    public static List<Overlap> In(Body body) => body.Once(body, static (key, _) => Find(key));

    /// <summary>The call with what only passes its task on: a configuration, <c>AsTask()</c> or a <c>?:</c>.</summary>
    public static IOperation TaskOf(IOperation start)
    {
        if (start.NextCall() is { TargetMethod.Name: "AsTask" or "ContinueWith" } wrapper) start = wrapper;
        start = start.WithConfiguration();
        return start.Consumer() is IConditionalOperation { Type: not null } choice ? choice : start;
    }

    /// <summary>The variable that the task is put in, or the list that it is added to.</summary>
    public static ILocalSymbol? HolderOf(IOperation task)
    {
        var collection = task.Consumer() is IArrayInitializerOperation { Parent: { } array } ? array
            : task.Callee()?.Parent is IObjectOrCollectionInitializerOperation { Parent: { } list } ? list
            : task.Consumer() is { Syntax: CollectionExpressionSyntax } elements ? elements
            : task;
        var target = (task.Consumer() as ISimpleAssignmentOperation)?.Target;
        return collection.InitializedLocal() ?? ((target as IArrayElementReferenceOperation)?.ArrayReference ?? target
            ?? (task.Callee() is { TargetMethod.Name: "Add" } add ? add.Instance : null)).Variable() as ILocalSymbol;
    }

    /// <summary>The quick test: whether the task is left to run while other code does.</summary>
    public static bool IsLeftRunning(IOperation start) => start is IInvocationOperation && start.Type.IsTaskLike()
        && TaskOf(start) is var task && task.Consumer() is not (IAwaitOperation or IReturnOperation or IExpressionStatementOperation)
        && (HolderOf(task) is not null || task.IsUnusedOrDiscarded()
            || task.Callee()?.TargetMethod.Name is "WhenAll" or "WhenAny" or "WaitAll");

    public static bool MayRepeat(IOperation call) => call is IInvocationOperation { TargetMethod: var method } query
        && (method.Name is "ForEachAsync" or "ForAsync" ? method.ContainingType.Is(Known.Parallel) : LazyTasks.AreMadeBy(query));

    private static List<Overlap> Find(Body body)
    {
        var calls = body.Root.Descendants().OfType<IInvocationOperation>().ToList();
        return
        [
            .. calls.Where(IsLeftRunning).SelectMany(start => After(start, Function.Around(start, body.Project)))
                .Concat(calls.Where(MayRepeat).Select(repeater => Within(repeater, body)).OfType<Overlap>())
                .GroupBy(overlap => overlap.Later).Select(same => same.First()),
        ];
    }

    private static IEnumerable<Overlap> After(IInvocationOperation start, Function function)
    {
        var (body, task) = (function.Body, TaskOf(start));
        if (ContextUse.Of(start, body) is not [_, ..] contexts) return [];
        var holder = HolderOf(task);
        var ends = (holder is not null ? body.Variables.ReferencesTo(holder).Where(MayWaitFor) : task.Callee() is { } all ? [all] : [])
            .Concat(contexts.SelectMany(context => context.Symbols()).SelectMany(symbol => Renewals(symbol, body)));
        return function.Operations.Where(step => step is IInvocationOperation).ToList().After(start, function, ends)
            .Where(later => !(later != start && later.Encloses(start)) && ContextUse.Of(later, body).Intersect(contexts).Any())
            .Select(later => new Overlap(later, start));
    }

    private static bool MayWaitFor(IOperation holder) => !holder.IsWritten() && holder.Parent?.IsWritten() != true
        && holder.NextCall()?.TargetMethod.Name != "Add" && holder.Parent.Variable()?.Name != "Count";

    private static IEnumerable<IOperation> Renewals(ISymbol variable, Body body) => body.Variables.ReferencesTo(variable)
        .Where(use => use.IsWritten()).Append(body.Variables.DeclaratorOf(variable)).OfType<IOperation>();

    private static Overlap? Within(IInvocationOperation repeater, Body body)
    {
        if (!RunsSideBySide(repeater, body) || repeater.Arguments[^1].Value.DelegateTarget() is not { } selector) return null;
        var steps = selector is IAnonymousFunctionOperation ? selector.WithoutNestedFunctions().ToList() : [selector];
        var shared = GateUse.IsIn(steps) ? null : steps.Find(step => step.NamedMethod() is not null
            && ContextUse.Of(step, body).Exists(context => !context.Symbols().Any(symbol => symbol.IsDeclaredIn(selector))));
        return shared is null ? null : new Overlap(shared, shared, repeater);
    }

    private static bool RunsSideBySide(IInvocationOperation repeater, Body body) => repeater.Type.IsTask()
        ? !repeater.Arguments.SelectMany(argument => body.Resolve(argument.Value).Descendants())
            .Any(step => step
                is ISimpleAssignmentOperation { Target: IPropertyReferenceOperation { Property.Name: "MaxDegreeOfParallelism" } } limit
                && limit.Value.Number() == 1)
        : LazyTasks.WalksOf(repeater, body).Exists(walk => !walk.TakesTurns
            && walk.Step.NamedMethod()?.Name is not ("First" or "FirstOrDefault" or "Single" or "SingleOrDefault" or "Any"));
}
