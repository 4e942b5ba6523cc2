using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Safety.Summaries;

/// <summary>Semaphores and async locks that code takes and gives back, and the signals that it gives.</summary>
internal sealed class Gates
{
    private static readonly string[] Locking = ["LockAsync", "ReaderLockAsync", "WriterLockAsync"];
    private static readonly string[] Giving = ["Set", "TrySet", "Release", "Signal", "Complete", "TryComplete", "Pulse"];

    private readonly SolutionCode code;
    private readonly Trace takers;

    private Gates(SolutionCode code)
    {
        this.code = code;
        takers = code.Below(step => TakenBy(step) is { } gate ? gate.Name : null);
        Signals = code.Below(step => GivesSignal(step) ? $"'{((IInvocationOperation)step).TargetMethod.Name}'" : null);
    }

    /// <summary>Finds a call that lets some waiter go on.</summary>
    public Trace Signals { get; }

    public static Gates Of(SolutionCode code) => code.Part(static owner => new Gates(owner));

    /// <summary>Whether the call takes a semaphore that starts open and that the same function gives back: a lock, and no signal.</summary>
    public bool IsUsedAsLock(IOperation wait) =>
        TakenBy(wait) is IFieldSymbol or IPropertySymbol && IsGivenBack(wait, code.Index.FunctionAround(wait), before: int.MaxValue)
        && code.Values.Of(TakenBy(wait)!).All(made =>
            made.Bare() is not IObjectCreationOperation { Arguments: [var count, ..] } || count.Value.Number() != 0);

    /// <summary>A gate that the work takes, and that the waiter or one of its callers holds at that time.</summary>
    public string? Contended(IOperation work, IOperation place, Function waiter)
    {
        if (takers.In(work) is null) return null;
        var wanted = new HashSet<string>(TakenIn(work).Select(code.Index.IdOf));
        var seen = new HashSet<Function> { waiter };
        var pending = new Queue<(IOperation Use, Function Function)>([(place, waiter)]);
        while (pending.Count > 0)
        {
            var (use, function) = pending.Dequeue();
            if (HeldAt(use, function).FirstOrDefault(gate => wanted.Contains(code.Index.IdOf(gate))) is { } held)
            {
                return $"{function.Quoted()} holds '{held.Name}', which the work takes too";
            }

            if (use != place && !seen.Add(function)) continue;
            foreach (var caller in code.Callers(function)) pending.Enqueue(caller);
        }

        return null;
    }

    private static ISymbol? TakenBy(IOperation step) =>
        step is IInvocationOperation call && call.Receiver() is { } gate
        && ((gate.Type.Is(Role.Semaphore) && call.TargetMethod.Name.HasPrefix("Wait")) || Locking.Contains(call.TargetMethod.Name))
            ? gate.Source().Variable()
            : null;

    private static bool IsGivenBack(IOperation wait, Function function, int before) => function.Operations.Any(step =>
        step is IInvocationOperation { TargetMethod.Name: "Release", Instance: { } gate } && gate.Source().Variable().Same(TakenBy(wait))
        && wait.EndsBefore(step) && step.Syntax.SpanStart < before
        && (before == int.MaxValue || step.Enclosing<IConditionalOperation>() is not { } branch || branch.Encloses(wait)));

    private bool GivesSignal(IOperation step) =>
        step is IInvocationOperation call && step.Says(Giving) && call.TargetMethod.ContainingType.Extends(Role.SignalSource)
        && !code.Index.FunctionAround(step).Operations.Any(wait => wait.EndsBefore(step) && TakenBy(wait) is { } gate
            && gate.Same(call.Instance?.Source().Variable()));

    private IEnumerable<ISymbol> TakenIn(IOperation work) =>
        takers.Reached(work).SelectMany(code.StepsOf).Select(TakenBy).OfType<ISymbol>();

    private IEnumerable<ISymbol> HeldAt(IOperation place, Function function)
    {
        var earlier = function.Operations.Where(step => step.EndsBefore(place)).ToList();
        var own = earlier.Where(step => TakenBy(step) is not null && !IsGivenBack(step, function, place.Syntax.SpanStart));

        // A helper may take the gate for its caller, or hold it while it runs a callback.
        var left = earlier.SelectMany(code.Index.Targets).SelectMany(helper =>
            helper.Operations.Where(step => TakenBy(step) is not null && !IsGivenBack(step, helper, int.MaxValue)));
        var hosts = place is not IInvocationOperation && place.Callee() is { } host ? code.Index.Targets(host) : [];
        return own.Concat(left).Select(step => TakenBy(step)!).Concat(hosts.SelectMany(helper => TakenIn(helper.Node)));
    }
}
