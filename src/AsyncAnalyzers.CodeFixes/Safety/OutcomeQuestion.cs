using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Safety.Summaries;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Safety;

/// <summary>May the code throw or return something else?</summary>
internal sealed class OutcomeQuestion
{
    private readonly SolutionCode code;
    private readonly Closure<Function> unwrappers;
    private readonly Closure<Function> nullTesters;
    private readonly Closure<Function> lateAwaiters;
    private readonly Closure<Function> identifiers;
    private readonly Closure<Function> guardedVoids;
    private readonly Closure<Function> faultTesters;
    private readonly Trace inspections;
    private readonly Trace throws;

    public OutcomeQuestion(SolutionCode code)
    {
        this.code = code;
        unwrappers = code.Above((use, caller) => IsWrappedAgain(use) ? null : UnwrapperAt(use, caller), (use, _) =>
            !IsWrappedAgain(use) && !Catches.IsGuarded(use));
        nullTesters = code.Above(NullTestOf, IsPassedUp);
        identifiers = code.Above(IdentityUseOf, IsPassedUp);
        faultTesters = code.Above(FaultTestOf, IsPassedUp);
        lateAwaiters = code.Above(
            (use, caller) => IsSeenAtOnce(use) ? null : $"{caller.Quoted()} expects a failure inside the task, not from the call",
            (use, _) => use.Consumer() is IReturnOperation);
        guardedVoids = code.Above(CancellationQuestion.Crash, (use, _) => !Catches.IsGuarded(use));
        inspections = code.Below(step => InspectsWrapper(step) ? step.Syntax.ToString() : null, (step, _) => TakesException(step));
        throws = code.Below(step => step.Kind == OperationKind.Throw || step.NamedMethod()?.Name.HasPrefix("Throw") == true
            ? "throws"
            : null, ThreadTies.IsSynchronous);
    }

    public string? Ask(UnwrapsFailure change)
    {
        var (wait, function) = (change.Wait, change.Function);
        if (wait.Kind == WaitKind.WaitAny)
        {
            return ((IInvocationOperation)wait.Operation).ArgumentAt(0) is { } tasks
                && function.Body.Resolve(tasks).Elements()?.Any(task => task.Type.IsTask()) == true
                ? null
                : "WhenAny throws where there is no task, and WaitAny did not";
        }

        return !wait.Aggregates ? null : UnwrapperAt(wait.Operation, function)
            ?? (Catches.IsGuarded(wait.Operation) ? null : unwrappers.Of(function));
    }

    public string? Ask(FillsNullTask fill) => fill.Value.Enclosing<IAwaitOperation>() is null ? nullTesters.Of(fill.Function) : null;

    public static string? Ask(CatchesAll guard) =>
        guard.Function.Project.IsTest || guard.Function.Node.Descendants().Any(step => step.NamedMethod().IsUnder(Role.TestNamespace))
            ? "the catch would hide a failed assertion"
            : null;

    public string? Ask(SkipsCatch skip)
    {
        var (clause, function) = (skip.Clause, skip.Function);
        if (clause.Handler.WithoutNestedFunctions().FirstOrDefault(DoesWork) is { } own)
        {
            return $"a cancellation would skip {own.Quoted()} in the catch";
        }

        var later = function.Operations.Where(step => clause.Parent!.EndsBefore(step) && !step.IsCleanUp() && DoesWork(step)).ToList();
        return later.After(clause.Handler, function).FirstOrDefault() is { } next
            ? $"a cancellation would skip {next.Quoted()} after the catch"
            : code.Part(static owner => new CancellationQuestion(owner)).ThrowFrom(clause.Parent!, function) ?? guardedVoids.Of(function);
    }

    public string? Ask(SharesTask share) =>
        IdentityUseOf(share.Task, share.Function) ?? (IsPassedUp(share.Task, share.Function) ? identifiers.Of(share.Function) : null);

    public string? Ask(ThrowsEarly change) =>
        throws.In(change.Function.Node) is not null || change.Function.Operations.Any(MayFail) ? lateAwaiters.Of(change.Function) : null;

    public string? Ask(CancelsInstead change) =>
        change.Function.SelfAndOuter().Last() is var member && member.Node.Descendants().Any(TestsFault)
        ? $"{member.Quoted()} tells a faulted task from a cancelled one"
        : faultTesters.Of(member);

    private static bool DoesWork(IOperation step) => step switch
    {
        IInvocationOperation call => !call.IsLogging() && (call.IsUnusedOrDiscarded() || call.Type.IsAwaitableTask()),
        _ => step is IMemberReferenceOperation && step.IsWritten() && step.Parent?.Parent is not IObjectOrCollectionInitializerOperation,
    };

    /// <summary>A caller that blocks on the task wraps the exception itself.</summary>
    private static bool IsWrappedAgain(IOperation use) => BlockingWait.Match(use.Consumer() ?? use) is { Aggregates: true };

    private static bool IsSeenAtOnce(IOperation use) =>
        use is IInvocationOperation
            ? TaskFate.IsAwaitedAtOnce(use) || use.Consumer() is IReturnOperation || use.NextCall()?.TargetMethod.Name == "GetAwaiter"
            : use.Callee().Calls(Known.Task, "Run");

    private static bool TakesException(IOperation step) =>
        step is IInvocationOperation call && call.Arguments.Any(argument => argument.Value.Bare().Type.Extends(Known.Exception));

    private static bool InspectsWrapper(IOperation step) => step switch
    {
        IIsTypeOperation test => test.TypeOperand.Is(Known.AggregateException),
        IPatternOperation or IConversionOperation => ((step as IPatternOperation)?.NarrowedType ?? step.Type).Is(Known.AggregateException),
        IPropertyReferenceOperation { Property.Name: "InnerException" } inner => !FallsBackOnItself(inner),
        _ => false,
    };

    /// <summary><c>e.InnerException ?? e</c> means the same with a wrapper and without.</summary>
    private static bool FallsBackOnItself(IPropertyReferenceOperation inner) =>
        inner.Enclosing<ICoalesceOperation>() is { } fallback && fallback.Value.Encloses(inner)
        && fallback.WhenNull.DescendantsAndSelf().Any(part => part.Variable() is { } caught && caught.Same(inner.Instance.Variable()));

    private string? UnwrapperAt(IOperation place, Function function)
    {
        var isExpected = place.ProtectingTries().SelectMany(attempt => attempt.Catches).Any(clause =>
                clause.ExceptionType.Is(Known.AggregateException) || (clause.CatchesEverything() && inspections.In(clause) is not null))
            || (place is IAnonymousFunctionOperation
                && place.Callee()?.TargetMethod.TypeArguments.Any(type => type.Is(Known.AggregateException)) == true)
            || function.Symbol?.GetAttributes().SelectMany(attribute => attribute.ConstructorArguments)
                .Any(argument =>
                    argument.Kind == TypedConstantKind.Type && (argument.Value as ITypeSymbol).Is(Known.AggregateException)) == true;
        return isExpected ? $"{function.Quoted()} counts on the AggregateException that the wait throws" : null;
    }

    /// <summary>An async method keeps its failures in its task, and any other code may throw.</summary>
    private static bool MayFail(IOperation step) => step switch
    {
        IInvocationOperation call => !call.TargetMethod.IsAsync && !call.IsConfigureAwait(),
        _ => step is IObjectCreationOperation or IArrayElementReferenceOperation
            or IPropertyReferenceOperation { Property.IsIndexer: true },
    };

    private static bool IsPassedUp(IOperation use, Function caller) =>
        TaskHolders.Of(use, caller).Any(task => task.Consumer() is IReturnOperation);

    private static string? IdentityUseOf(IOperation use, Function caller) => TaskHolders.Of(use, caller).Any(task => task.Consumer() switch
    {
        IBinaryOperation comparison => !comparison.LeftOperand.IsNull() && !comparison.RightOperand.IsNull(),
        IArgumentOperation { Parameter.Name: "key" or "keySelector" } => true,
        _ => task.Callee() is { } host
            && (host.TargetMethod.Name is "WhenAny" or "IndexOf" or "Remove" || host.Instance?.Type?.Name.HasSuffix("Set") == true),
    }) ? $"{caller.Quoted()} tells tasks apart by identity, and Task.FromResult may give the same one twice" : null;

    /// <summary>Whether a null there fails or goes unseen, so that nobody can be counting on it.</summary>
    private static bool IsNeverTested(IOperation task) => task.Consumer() switch
    {
        IAwaitOperation or IReturnOperation or IExpressionStatementOperation or IVariableInitializerOperation
            or IPropertyReferenceOperation => true,
        ISimpleAssignmentOperation assignment => assignment.Target is ILocalReferenceOperation or IDiscardOperation,
        ICoalesceOperation fallback => fallback.WhenNull.Bare().IsMadeComplete(),
        _ => task.NextCall() is not null || task.Callee()?.TargetMethod.Name is "WhenAll" or "WhenAny" or "WaitAll" or "Add",
    };

    private string? NullTestOf(IOperation use, Function caller)
    {
        if (use is not (IAnonymousFunctionOperation or IMethodReferenceOperation))
        {
            return TaskHolders.Of(use, caller).All(IsNeverTested) ? null : $"{caller.Quoted()} may test the task for null";
        }

        if (use.Callee() is not { } query || !Delegates.RunsOverElements(query.TargetMethod))
        {
            return code.CallsOf(use).FirstOf(call => NullTestOf(call, code.Index.FunctionAround(call)));
        }

        var tasks = query.WithCopy();
        return TaskHolders.Of(tasks, caller).Where(held => held.InitializedLocal() is null).All(held =>
            held.Callee()?.TargetMethod.Name is "WhenAll" or "WaitAll")
            ? null
            : $"{caller.Quoted()} collects the tasks, and may pass over the null ones";
    }

    private static bool TestsFault(IOperation step) => step.Variable() is { Name: "IsFaulted" or "Exception" or "OnlyOnFaulted" } test
        && test.IsUnder(Known.Tasks);

    private static string? FaultTestOf(IOperation use, Function caller) =>
        TaskHolders.Of(use, caller).Any(task => task.Consumer() is { } taker && taker.DescendantsAndSelf().Any(TestsFault))
        || (use is IAnonymousFunctionOperation && use.Callee()?.TargetMethod is { Name: "ThrowsAsync", TypeArguments: [var expected] }
            && expected.Is(Known.CanceledException))
            ? $"{caller.Quoted()} tells a faulted task from a cancelled one" : null;
}
