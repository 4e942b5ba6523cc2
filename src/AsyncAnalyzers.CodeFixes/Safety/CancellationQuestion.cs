using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Safety.Summaries;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Facts.Tokens;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Safety;

/// <summary>May the work be cancelled?</summary>
internal sealed class CancellationQuestion
{
    private static readonly string[] Writing =
    [
        "Save", "Write", "Append", "Insert", "Update", "Delete", "Remove", "Add", "Create", "Post", "Put", "Patch", "Publish", "Commit",
        "Store", "Upsert", "Set", "Enqueue", "Record", "Upload", "ExecuteDelete", "ExecuteUpdate", "ExecuteNonQuery", "ExecuteSql",
    ];

    private readonly SolutionCode code;
    private readonly Closure<Function> unpreparedCallers;
    private readonly Closure<Function> unguardedCallers;
    private readonly Trace writes;

    public CancellationQuestion(SolutionCode code)
    {
        this.code = code;
        unpreparedCallers = code.Above(
            (use, caller) => PassesToken(use) ? HarmAt(use, caller) : null,
            (use, caller) => PassesToken(use) && !IsCaught(use) && !CanBeCancelled(caller, except: use));
        unguardedCallers = code.Above(
            (use, caller) => IsCaught(use) || TaskFate.IsLetGo(use, caller.Body) && use.IsUnusedOrDiscarded()
                ? null
                : $"{caller.Quoted()} expects it to stop without an exception",
            (_, _) => false);
        writes = code.Below(step => IsWrite(step) ? step.Quoted() : null);
    }

    private Obligations Obligations => Obligations.Of(code);

    public string? Ask(LetsCancel cancel)
    {
        var (work, function, token) = (cancel.Work, cancel.Function, cancel.Token);
        return HarmAt(work, function) ?? TakenForFailure(work, function) ?? SkippedBody(work) ?? UnfinishedDrain(work, function)
            ?? (token is null ? null : Misfit(token, work, function))
            ?? (token is null || CanBeCancelled(function, except: work) ? null : NewExceptionIn(function, work));
    }

    public string? Ask(EndsToken end) => end.Use.Parent?.Host() switch
    {
        IInvocationOperation call => KeptTokens.Of(code).By(call.TargetMethod, call.Instance?.Type),
        IObjectCreationOperation { Constructor: { } constructor } => KeptTokens.Of(code).By(constructor, null),
        _ => null,
    };

    /// <summary>What an <see cref="OperationCanceledException"/> from the statement would harm, here or in the callers.</summary>
    public string? ThrowFrom(IOperation statement, Function function) =>
        Obligations.SkippedAfter(statement, function) ?? QuietStop(statement, function) ?? Crash(statement, function)
            ?? unpreparedCallers.Of(function);

    public static string? Crash(IOperation work, Function function) =>
        function is { IsAsync: true, Symbol.ReturnsVoid: true, IsTopLevel: false } && !IsCaught(work)
            ? $"a cancellation would escape from async void {function.Quoted()} and end the process"
            : null;

    private static bool IsCaught(IOperation work) =>
        work.ProtectingTries().Any(attempt => attempt.Catches.Any(Catches.CanCatchCancellation));

    private static bool PassesToken(IOperation use) => use is IInvocationOperation call
        ? call.Arguments.OfType(Known.Token) is { ArgumentKind: ArgumentKind.Explicit } token && !token.Value.IsEmptyToken()
        : use is IAnonymousFunctionOperation;

    /// <summary>Whether the function's callers already have to expect a cancellation from it.</summary>
    private static bool CanBeCancelled(Function function, IOperation except) => function.Body.Once(function, static (key, _) =>
        key.Operations.Where(step => step is IInvocationOperation && !IsCaught(step) && !step.IsLinking()
            && (PassesToken(step) || step.Calls(Known.Token, "ThrowIfCancellationRequested"))).ToList()).Any(step => step != except);

    private static bool IsWrite(IOperation step) =>
        step.Says(Writing) && step.Type.IsAwaitableTask()
        && !step.Descendants().Any(part =>
            part.Type.Is(Role.Response) || part.Type.Extends(Known.Stream) && part.Type.Inherits(Role.InMemory));

    /// <summary>With a token that has fired, every attempt fails at once.</summary>
    private static string? EndlessRetry(IOperation work, Function function) => (
        from attempt in work.ProtectingTries()
        where attempt.Catches.Any(clause => clause.CanCatchCancellation() && !Escapes(clause))
        from loop in Loops.Around(attempt)
        where Loops.IsUnbounded(loop, function.Body) && !Loops.TestsToken(loop)
            && !loop.Descendants().Any(step => PassesToken(step) && !attempt.Body.Encloses(step))
        select "the loop would catch the cancellation and try again for ever").FirstOrDefault();

    /// <summary>The function tells a cancellation from a failure, but not at this call.</summary>
    private static string? TakenForFailure(IOperation work, Function function)
    {
        static bool IsForCancellation(ICatchClauseOperation clause) => clause.CanCatchCancellation() && !Catches.IsCatchAll(clause);

        var first = work.ProtectingTries().SelectMany(attempt => attempt.Catches).FirstOrDefault(Catches.CanCatchCancellation);
        return first is not null && Catches.IsCatchAll(first) && first.Handler.Descendants().Any(step => step is IInvocationOperation)
            && function.Operations.OfType<ICatchClauseOperation>().Any(IsForCancellation)
                ? "a cancellation would go to the catch for failures, and not to the one for cancellations"
                : null;
    }

    private static bool Escapes(ICatchClauseOperation clause) =>
        clause.Handler.Operations.Any(last =>
            last is IThrowOperation or IReturnOperation or IBranchOperation { BranchKind: BranchKind.Break });

    /// <summary>A source with a time limit that already serves some call was made for that one.</summary>
    private static bool IsOthersDeadline(Token token, IOperation work, Body body)
    {
        if (token.Root is not ILocalSymbol local) return false;
        var source = body.Variables.OnlyValueOf(local)?.WithoutTokenProperty().Variable() as ILocalSymbol ?? local;
        var uses = body.Variables.ReferencesTo(source);
        var isTimed = body.Variables.ValuesOf(source).Any(value => value.Bare() is IObjectCreationOperation { Arguments.IsEmpty: false })
            || uses.Any(use => use.NextCall()?.TargetMethod.Name == "CancelAfter");
        return isTimed && uses.Concat(body.Variables.ReferencesTo(local)).Select(use => use.Type.IsToken() ? use : use.Parent)
            .Any(use => use?.Type.IsToken() == true && use.Host() is { } host && !host.Encloses(work) && !work.Encloses(host));
    }

    private string? HarmAt(IOperation work, Function function) =>
        Sharing(work, function) ?? Mistaking(work, function) ?? HarmInHosts(function) ?? Crash(work, function)
            ?? EndlessRetry(work, function)
        ?? Obligations.ReasonToRun(work, function) ?? Obligations.SkippedAfter(work, function);

    private string? NewExceptionIn(Function function, IOperation work) =>
        IsCaught(work) ? null : QuietStop(work, function) ?? unpreparedCallers.Of(function);

    /// <summary>A loop that tests the token lets its function end as usual, which an exception does not.</summary>
    private string? QuietStop(IOperation work, Function function)
    {
        if (Loops.Around(work).FirstOrDefault(Loops.StopsOnToken) is not { } loop) return null;
        return function.Operations.Any(step => loop.EndsBefore(step) && !step.IsCleanUp() && !step.IsImplicit
            && (step.IsWritten() || step is IReturnOperation { ReturnedValue: not null }
                || (step is IInvocationOperation call && !call.IsLogging())))
            ? "a cancellation would skip the code after the loop"
            : unguardedCallers.Of(function);
    }

    private string? SkippedBody(IOperation work) =>
        work is IInvocationOperation start && start.StartsWork() && start.ArgumentAt(0) is { } body
        && (Gates.Of(code).Signals.In(body) ?? body.Descendants().FirstOrDefault(Obligations.IsRelease)?.Quoted()) is { } signal
            ? $"the delegate would not start after a cancellation, and so skip {signal}"
            : null;

    /// <summary>A helper that is handed a lambda may cache its task, or run it as clean-up.</summary>
    private string? HarmInHosts(Function function) =>
        function.SelfAndOuter().Where(outer => outer.IsLambda).SelectMany(lambda => code.CallsOf(lambda.Node)).FirstOf(call =>
            Sharing(call, code.Index.FunctionAround(call))
            ?? (call.IsCleanUp() ? $"{code.Index.FunctionAround(call).Quoted()} runs it as clean-up" : null));

    /// <summary>
    /// Where the token stops a producer that runs beside the work, the work has to go on to the end of what was produced.
    /// </summary>
    private string? UnfinishedDrain(IOperation work, Function function) =>
        (work is IForEachLoopOperation || work.Uses(Role.SignalWait))
        && function.Operations.FirstOrDefault(start => start.EndsBefore(work) && start.Type.IsTaskLike() && start is IInvocationOperation
            && (start.InitializedLocal() is not null || start.IsUnusedOrDiscarded())
            && start.Descendants().Any(part => part.Type.IsToken() && !part.IsImplicit)
            && Gates.Of(code).Signals.In(start) is not null) is { } producer
            ? $"the token stops {producer.Quoted()}, and what that has produced would be left unread"
            : null;

    private static string? Sharing(IOperation work, Function function) =>
        TaskHolders.IsShared(work, function) ? "the task is cached, so one caller's cancellation would fail it for all" : null;

    private static string? Mistaking(IOperation work, Function function) =>
        !work.Type.IsAwaitableTask() ? null
        : TaskHolders.IsRaced(work, function) ? "WhenAny would take a cancellation for the end of the task"
        : TaskHolders.Of(work, function).FirstOf(task =>
            task.NextCall() is { } next && next.Calls(Known.Task, "ContinueWith") && !(task == work && TaskHolders.OnlyReadsResult(next))
                ? "its continuation would take a cancellation for something else"
                : task.Consumer() is { } taker && BlockingWait.Match(taker) is { Aggregates: true }
                    ? "the wait would turn a cancellation into an AggregateException"
                    : null);

    private string? Misfit(Token token, IOperation work, Function function) =>
        IsOthersDeadline(token, work, function.Body) ? $"the time limit of '{token.Text}' may be meant for another call"
        : token.EndsWithRequest && writes.In(work) is { } write ? $"a client that hangs up would stop {write} halfway"
        : null;
}
