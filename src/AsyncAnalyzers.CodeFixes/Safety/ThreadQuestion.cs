using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Safety.Summaries;
using AsyncAnalyzers.Facts.Context;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Safety;

/// <summary>May the code go on on another thread, or with other ambient state?</summary>
internal sealed class ThreadQuestion
{
    private readonly SolutionCode code;
    private readonly Closure<Function> tiedCallers;
    private readonly Closure<Function> scheduledCallers;
    private readonly Trace ambientWrites;
    private readonly Trace attachments;

    public ThreadQuestion(SolutionCode code)
    {
        this.code = code;
        tiedCallers = code.Above(TieOfCaller, (use, caller) => StaysOnThread(use) && !HasYielded(use, caller) && !TaskFate.IsLetGo(use, caller.Body));
        scheduledCallers = code.Above((use, caller) => SchedulerOf(caller) ?? OwnSchedulerAt(use), (use, _) => !use.Callee().Calls(Known.Task, "Run"));
        ambientWrites = code.Below(AmbientWrite, (step, next) => ThreadTies.IsSynchronous(step, next) && !ThreadTies.IsScoped(step));
        attachments = code.Below(Attachment);
    }

    private ThreadTies Ties => ThreadTies.Of(code);

    private ContextUses Contexts => ContextUses.Of(code);

    public string? Ask(Yields yields)
    {
        var (place, function) = (yields.At, yields.Function);
        if (ContextNeeds.IsOrchestration(function)) return "an orchestration may await only the tasks of its context";
        if ((Ties.HeldAt(place, function) ?? Ties.StateUsedBy(function)) is { } tie) return tie;

        // Once a function has yielded, its callers have gone on without it.
        if (HasYielded(place, function)) return null;
        return IsLeftToRun(function) ? Raisers.Of(code).NeedForTheEndOf(function) : StaticConstructor(function) ?? tiedCallers.Of(function);
    }

    public string? Ask(ChangesAsync change) => change.Function.IsTopLevel ? null : ambientWrites.In(change.Function.Node);

    public string? Ask(DropsContext drop) => Contexts.After(drop.At, drop.Function);

    public string? Ask(BlocksOn block) =>
        TieOfCaller(block.Call, block.Caller) ?? BlockedContext(block.Caller)
        ?? (block.Caller.SelfAndOuter().Any(outer => outer.IsAsyncOrReturnsTask) && !block.Caller.Project.IsTest
            ? $"{block.Caller.Quoted()} would block inside asynchronous code"
            : tiedCallers.Of(block.Caller));

    public string? Ask(LeavesScheduler start) =>
        SchedulerOf(start.Function) ?? attachments.In(start.Start)
        ?? (start.Function.Project.HasScheduler || Contexts.HasOwnContext ? scheduledCallers.Of(start.Function) : null);

    private static bool IsLeftToRun(Function function) =>
        function is { IsTopLevel: false, Symbol.ReturnsVoid: true } 
        && (Conventions.IsEventHandler(function) || (function.IsAsync && !function.Operations.Any(TaskTypes.Awaits)));

    /// <summary>Whether every path to the place has passed an <c>await</c>, as far as the statements around it show.</summary>
    private static bool HasYielded(IOperation place, Function function) =>
        function.IsAsync && function.Body.Once(function, static (key, _) => key.Operations.Where(TaskTypes.Awaits).ToList())
            .TakeWhile(earlier => earlier.EndsBefore(place))
            .Any(earlier => earlier is IAwaitOperation && earlier.Enclosing<IBlockOperation>()?.Encloses(place) == true
                && earlier.Enclosing<IConditionalOperation>()?.Encloses(place) != false);

    private static bool StaysOnThread(IOperation use) => ThreadTies.IsOnSameThread(use, use) && !Delegates.IsSubscribed(use);

    private static string? StaticConstructor(Function function) =>
        function.Body.Owner is IMethodSymbol { MethodKind: MethodKind.StaticConstructor } or IFieldSymbol { IsStatic: true } or IPropertySymbol { IsStatic: true }
        && !function.IsLambda
            ? $"it runs while '{function.Body.Owner.ContainingType.Name}' is initialized, which no other thread can wait out"
            : null;

    private static string? SchedulerOf(Function function) =>
        ContextNeeds.SchedulerOf(function) is { } owner ? $"the work would leave the scheduler of {owner}" : null;

    private static string? OwnSchedulerAt(IOperation use) =>
        use is not IInvocationOperation && use.Callee() is { } host && host.TargetMethod.IsUnder(Known.Tasks) && !host.IsPlainStartNew()
        && (host.Calls(Known.TaskFactory, "StartNew") || host.Arguments.OfType(Known.TaskScheduler) is not null)
        && host.Arguments.OfType(Known.TaskScheduler)?.Value.Variable()?.Name != "Default"
            ? "the code is started on a scheduler of its own, which the work would leave"
            : null;

    private string? TieOfCaller(IOperation use, Function caller)
    {
        if (!StaysOnThread(use)) return use.Callee()?.TargetMethod.ContainingType.Inherits(Role.Dispatcher) == true || use.Host() is not IObjectCreationOperation ? null : OwnThread(use);
        if (AwaitBarrier.KeepsThread(use, caller)) return $"{caller.Quoted()} holds a lock or a transaction that belongs to its thread";
        var blocks = use.WithConfiguration() is var task && (task.Consumer() is { } taker && BlockingWait.Match(taker) is not null || task.NextCall()?.TargetMethod.Name == "GetAwaiter");
        return StaticConstructor(caller) ?? Ties.HeldAt(use, caller) ?? (blocks ? BlockedContext(caller) : null)
            ?? (HasYielded(use, caller) ? null : Ties.StateUsedBy(caller));
    }

    private string? OwnThread(IOperation start) =>
        code.Index.FunctionAround(start).Operations.Any(step => step.NamedMethod()?.Name == "SetApartmentState") ? "it runs on a thread with an apartment of its own" : null;

    private string? BlockedContext(Function caller) =>
        !caller.Project.IsTest && (ContextNeeds.AlwaysNeedsContext(caller) || caller.Project.MayHaveUi() || Contexts.HasOwnContext)
            ? $"{caller.Quoted()} blocks on it, perhaps on a thread that it needs to resume on"
            : null;

    private string? AmbientWrite(IOperation step)
    {
        var isWrite = step is IPropertyReferenceOperation && step.IsWritten() && step.Uses(Role.AmbientState);
        if (!isWrite && !(step.Uses(Role.AmbientScope) && !ThreadTies.IsScoped(step))) return null;
        var function = code.Index.FunctionAround(step);
        var isUndone = function.Operations.Any(later => later.Enclosing<ITryOperation>()?.Finally?.Encloses(later) == true
            && (isWrite ? later.Variable().Same(step.Variable()) && later.IsWritten() : later.NamedMethod()?.Name is "Dispose" or "Stop"));
        return isUndone ? null : $"{function.Quoted()} sets ambient state, which only an async method undoes when it returns";
    }

    /// <summary>A child is work that its parent lets go, so each function is searched whole.</summary>
    private static string? Attachment(IOperation step) =>
        (step.IsFunction() || step.Parent is null)
        && step.Descendants().Any(part => part.Variable()?.Name == nameof(TaskCreationOptions.AttachedToParent))
            ? "Task.Run lets no child task attach"
            : null;
}
