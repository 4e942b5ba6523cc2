using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Safety.Summaries;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Safety;

/// <summary>May the code wait for work that ran beside it?</summary>
internal sealed class WaitQuestion
{
    private static readonly string[] Accepting = ["Accept", "GetContext", "WaitForConnection"];
    private static readonly string[] Locking = ["Lock", "Enter", "Acquire", "Wait", "Hold", "Take"];

    private static readonly string[] Changing = ["Add", "Remove", "Clear", "Insert", "Sort", "Reverse"];

    private readonly SolutionCode code;
    private readonly Closure<Function> servers;
    private readonly Trace conduits;

    public WaitQuestion(SolutionCode code)
    {
        this.code = code;
        conduits = code.Below(step =>
            step.Type.Extends(Role.Conduit) ? "its stream may be one end of a pipe, whose other end is served later" : null);
        servers = code.Above(
            (use, caller) => ServingLoop(use, caller, onlyAccepting: use.Type.IsAwaitableTask() || use is not IInvocationOperation),
            (use, caller) => !TaskFate.IsLetGo(use, caller.Body));
    }

    private Endings Endings => Endings.Of(code);

    private Gates Gates => Gates.Of(code);

    public string? Ask(AddsWait wait) =>
        Endings.Obstacle(wait.Work) ?? Gates.Contended(wait.Work, wait.Work, wait.Waiter) ?? SharedConduit(wait.Work, wait.Waiter)
        ?? MeantToOverlap(wait.Work, wait.Waiter);

    public string? Ask(PutsOffCleanUp wait)
    {
        var (task, function) = (wait.Task, wait.Function);
        var blocks = task.ProtectingTries().Select(attempt => attempt.Finally).OfType<IOperation>().ToList();
        var scopes = UsingScope.Around(task, function).ToList();
        if (blocks.Count + scopes.Count == 0) return null;
        if (Gates.Contended(task, task, function) is { } contended) return contended;
        return Endings.NeedForOthers(task) is { } need && (blocks.Count > 0 || scopes.Any(MayLetOthersGoOn))
            ? $"the clean-up now waits for the task, and {need}"
            : null;
    }

    public string? Ask(WalksCollection walk)
    {
        if (walk.Collection.Bare().Type is IArrayTypeSymbol || walk.Collection.Bare().Variable() is not { } list) return null;

        // Anyone may change a member while the loop waits, and a variable only the work that it is handed to.
        var mayChange = list is ILocalSymbol or IParameterSymbol
            ? walk.Function.Body.Variables.ReferencesTo(list).Any(use =>
                walk.Work.Encloses(use) && (use.NextCall().Says(Changing) || use.Host() is not null))
            : code.Index.UsesOf(list).Any(use => use.NextCall().Says(Changing));
        return mayChange ? $"'{list.Name}' may change while it is walked" : null;
    }

    public string? Ask(TakesTurns turns) => Endings.NeedForOthers(turns.Work) ?? Gates.Contended(turns.Work, turns.Work, turns.Function);

    public static string? Ask(StartsAtOnce start)
    {
        var (sequence, walk) = (start.Sequence, start.FirstWalk);
        if (walk.TakesTurns) return "the loop awaits the tasks one by one, and they would now all start at once";
        if (walk.Step.NamedMethod()?.Name.HasPrefix("First") == true) return "only the first task was started here, and now all would be";
        var between = start.Function.Operations.Find(step => sequence.EndsBefore(step) && step.EndsBefore(walk.Step) && !step.IsImplicit
            && (step.Awaits() || step is IReturnOperation or IThrowOperation || step.IsWritten()
                || (step is IInvocationOperation call && call.IsUnused() && !call.IsLogging())));
        return between is not null || walk.Step.Enclosing<IConditionalOperation>() is { } branch && !branch.Encloses(sequence)
            && !branch.Condition.Encloses(walk.Step)
                ? "the tasks would start earlier, before the code that leads to their first use"
                : null;
    }

    private static string? ServingLoop(IOperation place, Function function, bool onlyAccepting) =>
        Loops.Around(place).Any(loop => loop.WithoutNestedFunctions().Any(step => step.Says(Accepting))
            || (!onlyAccepting && (Loops.IsUnbounded(loop, function.Body) || loop.Awaits())))
            ? $"the loop in {function.Quoted()} would handle one thing at a time"
            : null;

    private bool MayLetOthersGoOn(UsingScope scope) =>
        scope.Value.DescendantsAndSelf().Any(step => step.Says(Locking)) || scope.Type.Extends(Known.Stream)
        || (scope.Type is { } type && type.IsInSource() && type.MethodsNamed("Dispose")
            .SelectMany(dispose => code.Index.Targets(dispose, type)).Any(dispose => Gates.Signals.In(dispose.Node) is not null));

    private string? MeantToOverlap(IOperation work, Function waiter)
    {
        var startsWork = work is IInvocationOperation call && call.StartsWork();
        if (startsWork && work.IsUnusedOrDiscarded() && Loops.Around(work).Any()) return "the loop starts its workers to run side by side";
        if (StatedIntent.IsBackground(work)) return "its comment says that it runs in the background";
        return ServingLoop(work, waiter, onlyAccepting: !IsLeftRunning(work)) ?? servers.Of(waiter);
    }

    /// <summary>As against a task whose value was wanted, or the bodies that a method was meant to run to their end.</summary>
    private static bool IsLeftRunning(IOperation work) =>
        work is IInvocationOperation { TargetMethod.IsAsync: true, TargetMethod.ReturnsVoid: true } || work.Type.TaskResult().IsTaskLike()
        || (work.Type.IsAwaitableTask() && (work.IsUnusedOrDiscarded() || work.InitializedLocal() is not null));

    private string? SharedConduit(IOperation work, Function waiter) =>
        work.Descendants().Any(part => part.Type.Extends(Role.DataChannel)) ? conduits.In(waiter.Node) ?? conduits.In(work) : null;
}
