using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Safety.Summaries;

/// <summary>One thing to look for in code and in all that it runs. Each method is read once for it.</summary>
internal sealed class Trace(Closure<IOperation> closure)
{
    /// <param name="code">A function's node, or any expression or statement.</param>
    public string? In(IOperation code) => closure.Of(code);

    public string? InAny(IEnumerable<IOperation> code) => code.FirstOf(In);

    /// <summary>The functions and values that the code may run or wait for.</summary>
    public IEnumerable<IOperation> Reached(IOperation code) => closure.From(code);
}

/// <summary>What each piece of the solution's code runs, and the searches down through callees and up through callers.</summary>
internal sealed class SolutionCode
{
    private readonly Dictionary<IOperation, List<IOperation>> steps = [];
    private readonly Parts<SolutionCode> parts = new();

    public SolutionCode(Workbench bench)
    {
        Index = new CodeIndex(bench);
        Values = new Values(Index);
    }

    public CodeIndex Index { get; }

    public Values Values { get; }

    /// <summary>The one instance of a question, or of a search that several share.</summary>
    public T Part<T>(Func<SolutionCode, T> create)
        where T : class => parts.Get(this, create);

    /// <summary>The operations that are over when the code is: not the work that it lets go, nor the insides of its functions.</summary>
    public List<IOperation> StepsOf(IOperation code)
    {
        if (steps.TryGetValue(code, out var known)) return known;
        Index.Bench.Cancellation.ThrowIfCancellationRequested();
        var (found, body, start) = (new List<IOperation>(), Index.FunctionAround(code).Body, code.Bare());
        var pending = new Stack<IOperation>([code]);
        while (pending.Count > 0)
        {
            var step = pending.Pop();
            if (step.Kind == OperationKind.NameOf || (step != start && IsLetGo(step, code, body))) continue;
            found.Add(step);
            if (step != code && step.IsFunction()) continue;
            foreach (var child in step.ChildOperations.Reverse()) pending.Push(child);
        }

        return steps[code] = found;
    }

    /// <param name="test">Says what is wrong with one step.</param>
    /// <param name="follows">Whether to look into what a step runs: it gets the step, and the function or value.</param>
    public Trace Below(Func<IOperation, string?> test, Func<IOperation, IOperation, bool>? follows = null) => new(new(
        code => StepsOf(code).FirstOf(test),
        code => StepsOf(code).SelectMany(step => RunBy(step, code).Where(next => follows?.Invoke(step, next) != false))
            .Concat(ArgumentsBehind(code).Where(next => follows?.Invoke(code, next) != false))));

    /// <param name="test">Says what is wrong with one use of a function, given the function that it stands in.</param>
    /// <param name="climbs">Whether to go on to that function's own uses.</param>
    public Closure<Function> Above(Func<IOperation, Function, string?> test, Func<IOperation, Function, bool> climbs) => new(
        function => Callers(function).FirstOf(caller => test(caller.Use, caller.Function)),
        function => Callers(function).Where(caller => climbs(caller.Use, caller.Function)).Select(caller => caller.Function));

    public IEnumerable<(IOperation Use, Function Function)> Callers(Function function) =>
        from use in Index.Entries(function)
        let caller = Index.FunctionAround(use)
        where !Unevaluated.Contains(use, caller.Project)
        select (use, caller);

    /// <summary>The parameters that a value takes from the function around it. A callee's own are read at each call.</summary>
    public static IEnumerable<IParameterReferenceOperation> OuterParameters(IOperation code) => code.IsFunction() || code.Parent is null
        ? []
        : code.DescendantsAndSelf().OfType<IParameterReferenceOperation>().Where(use =>
            Values.HoldWork(use.Type) && !use.Parameter.IsDeclaredIn(code));

    /// <summary>
    /// Where the method that a delegate is passed to invokes it, or the code that reads the member which it is stored in.
    /// </summary>
    public IEnumerable<IInvocationOperation> CallsOf(IOperation target)
    {
        var reads = target.Consumer() switch
        {
            IArgumentOperation { Parameter.Ordinal: var ordinal, Parent: { } host } => Index.Targets(host)
                .Where(callee => callee.Symbol?.Parameters.Length > ordinal)
                .SelectMany(callee => callee.Body.Variables.ReferencesTo(callee.Symbol!.Parameters[ordinal])),
            IAssignmentOperation { Target: IMemberReferenceOperation store } => Index.UsesOf(store.Member),
            _ => [],
        };
        return reads.Select(read => read.NextCall() ?? (read.Parent as IConditionalAccessOperation)?.WhenNotNull as IInvocationOperation)
            .OfType<IInvocationOperation>().Where(call => call.TargetMethod.MethodKind == MethodKind.DelegateInvoke);
    }

    private static bool IsLetGo(IOperation step, IOperation code, Body body) =>
        step is IInvocationOperation call && (code.IsFunction() || code.Parent is null || code.Type is null)
        && (call.TargetMethod is { IsAsync: true, ReturnsVoid: true } || TaskFate.IsLetGo(call, body));

    /// <summary>Whether the lambda or method group is put aside here, to be run by whoever reads it back.</summary>
    private static bool IsKept(IOperation target, IOperation code) =>
        target.Whole() != code.Whole()
        && (target.Consumer() is IEventAssignmentOperation or IAssignmentOperation { Target: IMemberReferenceOperation }
            || (target.Callee() is { } host && Delegates.KeepsArguments(host.TargetMethod) && !host.Type.IsAwaitableTask()
                && host.TargetMethod.Name != "GetOrAdd"));

    private IEnumerable<IOperation> RunBy(IOperation step, IOperation code) => step switch
    {
        IAnonymousFunctionOperation => step == code || IsKept(step, code) ? [] : [step],
        IMethodReferenceOperation when IsKept(step, code) => [],
        ILocalReferenceOperation local => Values.HoldWork(step.Type) && !local.Local.IsDeclaredIn(code) ? Values.Of(step) : [],
        IMemberReferenceOperation and not IMethodReferenceOperation when IsReadForWork(step) => Values.Of(step).Concat(NodesOf(step)),
        _ => NodesOf(step),
    };

    private static bool IsReadForWork(IOperation access) =>
        Values.HoldWork(access.Type) && !access.IsWritten() && access.Parent is not IEventAssignmentOperation
        && ((IMemberReferenceOperation)access).Member.IsInSource();

    private IEnumerable<IOperation> NodesOf(IOperation step) => Index.Targets(step).Select(function => function.Node);

    private IEnumerable<IOperation> ArgumentsBehind(IOperation code) => OuterParameters(code).SelectMany(Values.Of);
}
