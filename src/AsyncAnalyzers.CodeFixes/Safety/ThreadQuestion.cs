using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Safety.Summaries;
using AsyncAnalyzers.Facts.Context;
using AsyncAnalyzers.Facts.Flow;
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
    private readonly Closure<Function> impatientCallers;
    private readonly Closure<Function> blockedCallers;
    private readonly Trace attachments;

    public ThreadQuestion(SolutionCode code)
    {
        this.code = code;
        tiedCallers = code.Above(TieOfCaller, (use, caller) =>
            StaysOnThread(use) && !HasYielded(use, caller) && !TaskFate.IsLetGo(use, caller.Body));
        scheduledCallers = code.Above((use, caller) => SchedulerOf(caller) ?? OwnSchedulerAt(use), (use, _) =>
            !use.Callee().Calls(Known.Task, "Run"));
        impatientCallers = code.Above(
            (use, caller) =>
                GoesOnBeside(use, caller) ? $"{caller.Quoted()} goes on at once, and may count on what the call has set by then" : null,
            (use, caller) => use is IInvocationOperation && !GoesOnBeside(use, caller) && !HasYielded(use, caller));
        blockedCallers = code.Above(
            (use, caller) =>
                IsBlockedOn(use, caller) ? $"{caller.Quoted()} blocks on it, perhaps on the thread that it would resume on" : null,
            (use, caller) => StaysOnThread(use) && !TaskFate.IsLetGo(use, caller.Body));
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
        return IsLeftToRun(function) ? Raisers.Of(code).NeedForTheEndOf(function)
            : StaticConstructor(function) ?? tiedCallers.Of(function)
                ?? (SetsStateAtOnce(place, function) ? impatientCallers.Of(function) : null);
    }

    public string? Ask(ChangesAsync change) => change.Function.IsTopLevel ? null : AmbientState.Of(code).SetBy(change.Function);

    public string? Ask(DropsContext drop) => Contexts.After(drop.At, drop.Function);

    public string? Ask(BlocksOn block) =>
        TieOfCaller(block.Call, block.Caller) ?? BlockedContext(block.Caller)
        ?? (block.Caller.SelfAndOuter().Any(outer => outer.IsAsyncOrReturnsTask) && !block.Caller.Project.IsTest
            ? $"{block.Caller.Quoted()} would block inside asynchronous code"
            : tiedCallers.Of(block.Caller));

    public string? Ask(LeavesScheduler start) =>
        SchedulerOf(start.Function) ?? (start.BecomesTaskRun ? attachments.In(start.Start) : null)
        ?? (start.Function.Project.HasScheduler || Contexts.HasOwnContext ? scheduledCallers.Of(start.Function) : null);

    public string? Ask(KeepsContext keep) => blockedCallers.Of(keep.Function);

    public string? Ask(HandsToUi post)
    {
        var (step, function) = (post.Step, post.Function);
        if (!post.Waits)
        {
            return step.NamedMethod().Is(Role.RenderRequest) || step.Syntax.IsExpressionBody()
                || (step.Syntax.Parent is StatementSyntax statement && AsyncMaker.IsLastAct(statement, function))
                ? null : "the code after it no longer waits for it";
        }

        if (AwaitBarrier.KeepsThread(step, function)) return "it would wait for the UI thread under a lock, which that thread may want";
        return code.Index.Entries(function).FirstOf(use => use.Callee() is { } start && code.Index.FunctionAround(start) is var starter
            && (IsBlockedOn(start, starter) || TaskHolders.Of(start, starter).Any(IsKeptAndBlockedOn)
                || blockedCallers.Of(starter) is not null)
                ? $"the UI thread may be blocking on the work of {starter.Quoted()}, which would now wait for that thread" : null);
    }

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
        function.Body.Owner is IMethodSymbol { MethodKind: MethodKind.StaticConstructor }
            or IFieldSymbol { IsStatic: true } or IPropertySymbol { IsStatic: true }
        && !function.IsLambda
            ? $"it runs while '{function.Body.Owner.ContainingType.Name}' is initialized, which no other thread can wait out"
            : null;

    private static string? SchedulerOf(Function function) =>
        ContextNeeds.SchedulerOf(function) is { } owner ? $"the work would leave the scheduler of {owner}" : null;

    private string? TieOfCaller(IOperation use, Function caller)
    {
        if (!StaysOnThread(use)) return use.Host() is IObjectCreationOperation ? OwnThread(use) : null;
        if (AwaitBarrier.KeepsThread(use, caller)) return $"{caller.Quoted()} holds a lock or a transaction that belongs to its thread";
        return StaticConstructor(caller) ?? Ties.HeldAt(use, caller) ?? (IsBlockedOn(use, caller) ? BlockedContext(caller) : null)
            ?? (HasYielded(use, caller) ? null : Ties.StateUsedBy(caller));
    }

    private string? OwnThread(IOperation start) =>
        code.Index.FunctionAround(start).Operations.Any(step => step.NamedMethod()?.Name == "SetApartmentState")
            ? "it runs on a thread with an apartment of its own"
            : null;

    private string? BlockedContext(Function caller) =>
        !caller.Project.IsTest && (ContextNeeds.AlwaysNeedsContext(caller) || caller.Project.MayHaveUi() || Contexts.HasOwnContext)
            ? $"{caller.Quoted()} blocks on it, perhaps on a thread that it needs to resume on"
            : null;

    /// <summary>A child is work that its parent lets go, so each function is searched whole.</summary>
    private static string? Attachment(IOperation step) =>
        (step.IsFunction() || step.Parent is null)
        && step.Descendants().Any(part => part.Variable()?.Name == nameof(TaskCreationOptions.AttachedToParent))
            ? "Task.Run lets no child task attach"
            : null;

    private static bool IsBlockedOn(IOperation use, Function caller) =>
        use.Type.IsAwaitableTask() && TaskHolders.Of(use, caller).Select(TaskTypes.WithConfiguration).Any(task =>
            task.NextCall()?.TargetMethod.Name == "GetAwaiter" || (task.Consumer() is { } taker && BlockingWait.Match(taker) is not null));

    /// <summary>Whether the caller has code to run between starting the task and waiting for it, if it ever does.</summary>
    private static bool GoesOnBeside(IOperation use, Function caller) =>
        use is IInvocationOperation && use.Type.IsTaskLike() && (use.IsUnusedOrDiscarded() || use.InitializedLocal() is not null)
        && use.Syntax.FirstAncestorOrSelf<StatementSyntax>() is { } statement && statement.Following() is [var next, ..]
        && !next.DescendantNodes().Any(node => node is AwaitExpressionSyntax) && caller.Body.Model.GetOperation(next)?.Descendants()
            .Any(step => step.Type.IsTaskLike()) != true;

    /// <summary>Whether the function changes a member between the place and its first <c>await</c>.</summary>
    private static bool SetsStateAtOnce(IOperation place, Function function) =>
        function.ReturnsTask && function.Operations.Where(step => step.Syntax.Span.End > place.Syntax.Span.End || step.Encloses(place))
            .TakeWhile(step => !step.Awaits() || step.Encloses(place))
            .Any(step => (step as IAssignmentOperation)?.Target is IMemberReferenceOperation { Instance: not ILocalReferenceOperation }
                || (step is IInvocationOperation { Instance: IMemberReferenceOperation } call
                    && call.TargetMethod.IsUnder(Known.Collections) && call.IsUnused()));

    private static string? OwnSchedulerAt(IOperation use) =>
        ContextNeeds.IsStartedOnOwnScheduler(use) ? "the code is started on a scheduler of its own, which the work would leave" : null;

    private bool IsKeptAndBlockedOn(IOperation task) =>
        task.Consumer() is IAssignmentOperation { Target: IMemberReferenceOperation { Member: var holder } }
        && code.Index.UsesOf(holder).Any(read => IsBlockedOn(read, code.Index.FunctionAround(read))
            || (read.Parent as IConditionalAccessOperation)?.WhenNotNull.NamedMethod()?.Name == "Wait");
}
