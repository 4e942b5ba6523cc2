using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tokens;

namespace AsyncAnalyzers.CodeFixes.Rewriting;

/// <summary>Something that a rewrite does to a program's behaviour, and that the code must show to be harmless.</summary>
/// <param name="Place">Where a person would look.</param>
internal abstract record Effect(SyntaxNode Place);

/// <summary>The function waits for work that ran beside it.</summary>
internal sealed record AddsWait(IOperation Work, Function Waiter) : Effect(Work.Syntax);

/// <summary>The <c>finally</c> blocks and disposals around a returned task now wait for it.</summary>
internal sealed record PutsOffCleanUp(IOperation Task, Function Function) : Effect(Task.Syntax);

/// <summary>A collection is walked for as long as the work on its elements takes.</summary>
internal sealed record WalksCollection(IOperation Collection, IOperation Work, Function Function) : Effect(Collection.Syntax);

/// <summary>Pieces of work that overlapped by mistake now run one after another.</summary>
internal sealed record TakesTurns(IOperation Work, Function Function) : Effect(Work.Syntax);

/// <summary>A lazy sequence starts all its tasks where it is made, and not at its first walk.</summary>
internal sealed record StartsAtOnce(IOperation Sequence, Walk FirstWalk, Function Function) : Effect(Sequence.Syntax);

/// <summary>Code on the thread pool waits until the UI thread has run a step for it, or goes on without the step.</summary>
internal sealed record HandsToUi(IOperation Step, Function Function, bool Waits) : Effect(Step.Syntax);

/// <summary>A task ends as cancelled where it ended as faulted.</summary>
internal sealed record CancelsInstead(IOperation At, Function Function) : Effect(At.Syntax);

/// <summary>The function may give up its thread at a place where it kept it.</summary>
internal sealed record Yields(IOperation At, Function Function) : Effect(At.Syntax);

/// <summary>The function gains or loses <c>async</c>.</summary>
internal sealed record ChangesAsync(Function Function) : Effect(Function.Node.Syntax);

/// <summary>The code after the place resumes without its context.</summary>
internal sealed record DropsContext(IOperation At, Function Function) : Effect(At.Syntax);

/// <summary>The code after the place needs its context to be free.</summary>
internal sealed record KeepsContext(IOperation At, Function Function) : Effect(At.Syntax);

/// <summary>A caller holds its thread until a method that has become async is done.</summary>
internal sealed record BlocksOn(IOperation Call, Function Caller) : Effect(Call.Syntax);

/// <summary>Work that took the current scheduler goes to the thread pool.</summary>
internal sealed record LeavesScheduler(IOperation Start, Function Function, bool BecomesTaskRun = true) : Effect(Start.Syntax);

/// <summary>A call or a loop gets a token.</summary>
/// <param name="Work">The call or the loop.</param>
/// <param name="Function">The function around it.</param>
/// <param name="Token">Null for a parameter that the same plan adds.</param>
internal sealed record LetsCancel(IOperation Work, Function Function, Token? Token) : Effect(Work.Syntax);

/// <summary>A token stops firing when its source's scope ends.</summary>
internal sealed record EndsToken(IOperation Use, Function Function) : Effect(Use.Syntax);

/// <summary>A wait throws the task's own exception.</summary>
internal sealed record UnwrapsFailure(BlockingWait Wait, Function Function) : Effect(Wait.Operation.Syntax);

/// <summary>A function gives a finished task where it gave null.</summary>
internal sealed record FillsNullTask(IOperation Value, Function Function) : Effect(Value.Syntax);

/// <summary>A task that was new at every call may be one that the runtime shares.</summary>
internal sealed record SharesTask(IOperation Task, Function Function) : Effect(Task.Syntax);

/// <summary>What a function throws before its task starts reaches the caller at once.</summary>
internal sealed record ThrowsEarly(Function Function) : Effect(Function.Node.Syntax);

/// <summary>A cancellation goes past a catch-all.</summary>
internal sealed record SkipsCatch(ICatchClauseOperation Clause, Function Function) : Effect(Clause.Syntax);

/// <summary>A catch-all takes what a function used to throw.</summary>
internal sealed record CatchesAll(Function Function) : Effect(Function.Node.Syntax);

/// <summary>A call, or the disposal at the end of a <c>using</c>, goes to an overload or a twin, or gains a token.</summary>
internal sealed record CallsInstead(IOperation At, ITypeSymbol? Receiver, IMethodSymbol Before, IMethodSymbol After) : Effect(At.Syntax)
{
    public CallsInstead(IInvocationOperation call, IMethodSymbol after)
        : this(call, call.Instance?.Type, call.TargetMethod, after)
    {
    }
}

/// <summary>The report ends and the fault stays, which no code can show to be right.</summary>
internal sealed record KeepsFault(SyntaxNode At, string Reason) : Effect(At);

/// <summary>Answers for effects. It stands on a higher floor, and each plan is given one.</summary>
internal interface IReviewer
{
    /// <returns>What a person has to check; null where the code shows that the effect is harmless.</returns>
    string? DoubtAbout(Effect effect);
}

internal static class Effects
{
    /// <summary>Declares what a rewrite does.</summary>
    /// <returns>False where that needs a review and the plan takes only what is safe.</returns>
    public static bool May(this Plan plan, Effect effect) => plan.DoubtAbout(effect) is not { } doubt || plan.Accepts(effect.Place, doubt);

    /// <summary>Asks without declaring, to choose between two rewrites.</summary>
    public static string? DoubtAbout(this Plan plan, Effect effect) =>
        plan.Part<IReviewer>(static _ => throw new InvalidOperationException("The plan has no reviewer.")).DoubtAbout(effect);
}
