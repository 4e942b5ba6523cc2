using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Safety.Summaries;

/// <summary>What ties code to the thread that it runs on.</summary>
internal sealed class ThreadTies
{
    private readonly SolutionCode code;
    private readonly Trace takers;
    private readonly Trace state;
    private readonly Dictionary<Function, List<IOperation>> takingCalls = [];

    private ThreadTies(SolutionCode code)
    {
        this.code = code;
        takers = code.Below(LeftHeld, (step, next) =>
            IsSynchronous(step, next) && !IsScoped(step) && step is not IAnonymousFunctionOperation);
        state = code.Below(step => ThreadState(step) is { } held && !IsOwnCache(step, held) ? Describe(held) : null, IsOnSameThread);
    }

    public static ThreadTies Of(SolutionCode code) => code.Part(static owner => new ThreadTies(owner));

    /// <summary>Whether what the step runs is a plain function, whose effects on its thread and its ambient state stay.</summary>
    public static bool IsSynchronous(IOperation step, IOperation next) =>
        IsOnSameThread(step, next) && (next.IsFunction() || next.Parent is null)
            && !next.Syntax.ChildTokens().Any(word => word.IsKind(SyntaxKind.AsyncKeyword));

    /// <summary>Whether a <c>using</c> in the same function ends what the step begins.</summary>
    public static bool IsScoped(IOperation step)
    {
        while (step.NextCall() is { } next) step = next;
        return step.InitializedLocal()?.IsUsing == true || step.Consumer() is IUsingOperation;
    }

    public static bool IsOnSameThread(IOperation step, IOperation next) =>
        step is not (IAnonymousFunctionOperation or IMethodReferenceOperation)
        || !(step.Host() is IObjectCreationOperation { Type: var made } && made.IsUnder(Known.Threading)
            || step.Callee() is { } host
                && (host.TargetMethod.IsUnder(Known.Threading) || host.TargetMethod.ContainingType.Inherits(Role.Dispatcher)));

    /// <summary>A lock or a scope, bound to the thread, that the function has at this place from a helper or a disposable.</summary>
    public string? HeldAt(IOperation place, Function function) =>
        UsingScope.Around(place, function).Select(scope => scope.Value).Concat(IsScoped(place) ? [place] : [])
            .SelectMany(resource => function.Body.Resolve(resource).DescendantsAndSelf())
            .Concat(CallsThatTake(function).Where(call => call.EndsBefore(place)))
            .SelectMany(code.Index.Targets).FirstOf(taker => takers.In(taker.Node));

    /// <summary>State of the thread that the function, or what it calls, uses.</summary>
    public string? StateUsedBy(Function function) => function.Body.Once(function, static (key, _) =>
        key.Operations.FirstOf(step => ThreadState(step) is { } held ? Describe(held) : null)) ?? state.In(function.Node);

    public string? StateUsedIn(IOperation step) => state.In(step);

    private static string Describe(ISymbol state) => $"'{state.Name}' belongs to one thread";

    private static ISymbol? ThreadState(IOperation step) => step switch
    {
        IFieldReferenceOperation { Field: { IsStatic: true } field }
            when field.IsInSource() && field.HasAttribute(Known.ThreadStatic) => field,
        IPropertyReferenceOperation { Property.Name: "Value", Instance: { } slot } when slot.Type.Is(Known.ThreadLocal) => slot.Variable(),
        IPropertyReferenceOperation identity when identity.Uses(Role.ThreadIdentity) && IsComparedOrKept(identity) => identity.Property,
        _ => null,
    };

    /// <summary>A thread's number that is only logged ties nothing to it.</summary>
    private static bool IsComparedOrKept(IOperation value) =>
        value.Consumer() is IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals }
            or IAssignmentOperation
            or IVariableInitializerOperation;

    private List<IOperation> CallsThatTake(Function function) =>
        takingCalls.TryGetValue(function, out var known) ? known : takingCalls[function] =
        [.. function.Operations.Where(step => step is IInvocationOperation or IObjectCreationOperation && !IsScoped(step)
            && code.Index.Targets(step).Any(target => !target.IsAsync && takers.In(target.Node) is not null))];

    /// <summary>A buffer that one function fills on demand is the same on any thread.</summary>
    private bool IsOwnCache(IOperation step, ISymbol held) =>
        step.Parent is ICoalesceAssignmentOperation or ICoalesceOperation
        || code.Index.FunctionAround(step).Body.Variables.ValuesOf(held).Any(value =>
            value.Bare() is IObjectCreationOperation or IArrayCreationOperation);

    private string? LeftHeld(IOperation step)
    {
        if (AwaitBarrier.IsThreadBoundTransaction(step)) return IsScoped(step) ? null : "a TransactionScope without async flow is open";
        if (step is not IInvocationOperation call
            || (ThreadLocks.Change(call) != true && (IsScoped(step) || call.TargetMethod.Name != "EnterScope")))
        {
            return null;
        }

        var function = code.Index.FunctionAround(step);
        return function.Operations.Any(later =>
            later is IInvocationOperation release && step.EndsBefore(later) && ThreadLocks.Change(release) == false)
            ? null
            : $"{function.Quoted()} takes a lock that only the same thread can release";
    }
}
