using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Context;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Rewriting.Signatures;

/// <summary>Makes methods return a task, with their families and, as far up as it can go, their callers.</summary>
internal sealed class AsyncChain(Plan plan)
{
    private readonly Dictionary<Family, bool> feasible = [];
    private readonly HashSet<Family> changed = [];
    private readonly Queue<(Family Family, bool Spreads)> pending = new();
    private readonly HashSet<(string File, TextSpan Span)> awaiting = [];
    private readonly HashSet<SyntaxNode> rewrittenGroups = [];
    private readonly WaitBalance balance = new();
    private Closure<Family>? blockedAbove;
    private bool addsWaits;

    private Families Families => plan.Bench.Families;

    public static AsyncChain Create(Plan plan) => new(plan);

    /// <summary>
    /// Makes the function async. Its callers await it and become async in turn; one that cannot goes on waiting, in the accepted form.
    /// </summary>
    /// <param name="function">The function.</param>
    /// <param name="place">What it will await.</param>
    public bool Start(Function function, IOperation place)
    {
        addsWaits |= BlockingWait.Match(place) is null;
        if (FamilyOf(function) is not { } family || !IsFeasible(family) || !plan.MakeAsync(function)) return false;

        awaiting.Add(PlaceOf(function));
        if (BlockingWait.Match(place) is not null) balance.Remove(family, PlaceOf(place));
        Change(family, spreads: true);
        return true;
    }

    /// <summary>
    /// Makes an <c>async void</c> method return a task. A caller that cannot await it, nor become async all the way up, discards it.
    /// </summary>
    /// <param name="method">The method.</param>
    /// <param name="rewrittenGroup">A method group of it that the caller of this turns into a call.</param>
    public bool ReturnTask(IMethodSymbol method, IOperation? rewrittenGroup = null)
    {
        if (rewrittenGroup is not null) rewrittenGroups.Add(rewrittenGroup.Syntax);
        if (Families.Of(method) is not { } family || !CanReturnTask(family)) return false;

        Change(family, spreads: false);
        return true;
    }

    /// <summary>Whether the call can be awaited without a change to its function's signature.</summary>
    public static bool CanAwait(Use call) =>
        AsyncAbility.CanAwaitAsDeclared(call.Caller) && AwaitBarrier.Welcomes(call.Operation!, call.Caller);

    /// <summary>The same in every target framework: a function that awaits in one is async in all.</summary>
    private (string, TextSpan) PlaceOf(Function function) => PlaceOf(function.Node);

    private (string, TextSpan) PlaceOf(IOperation code) => (plan.Bench.FileOf(code.Syntax.SyntaxTree), code.Syntax.Span);

    private Family? FamilyOf(Function function) =>
        !function.IsLambda && AsyncAbility.BodyAllowsAsync(function) && !Conventions.IsEventHandler(function)
            ? Families.Of(function.Symbol!)
            : null;

    private bool CanReturnTask(Family family) =>
        Families.MayChange(family) && !family.IsReflected
        && family.Declarations.All(declaration => AsyncAbility.SignatureAllowsAsync(declaration.Symbol)
            && !Conventions.FixesReturnType(declaration.Symbol) && !declaration.Symbol.ReturnType.IsTaskLike()
            && declaration.Function?.IsIterator != true)
        && family.MethodGroups.All(group =>
            Delegates.TakesEitherKind(group) || group.Is(CodeTrait.RouteHandlerThatMayAwait) || rewrittenGroups.Contains(group.Syntax))
        && family.Calls.All(call => MockSetUps.IsOne(call.Operation!) || !Unevaluated.IsInExpressionTree(call.Operation!));

    /// <summary>The family that has to change for this call to be awaited; null where none has to, or none could.</summary>
    private Family? Above(Use call) =>
        MockSetUps.IsOne(call.Operation!) || AsyncAbility.CanAwaitAsDeclared(call.Caller)
            || !AwaitBarrier.Welcomes(call.Operation!, call.Caller)
            ? null
            : FamilyOf(call.Caller);

    /// <summary>
    /// Whether ASYNC302 would let this call wait for its task. A wait that is new could deadlock on a UI thread or under a lock.
    /// </summary>
    private bool MayBlock(Use call)
    {
        var (place, caller) = (call.Operation!, call.Caller);
        if (addsWaits && (ContextNeeds.AlwaysNeedsContext(caller) || caller.Project.MayHaveUi() || AwaitBarrier.Bars(place, caller)))
        {
            return false;
        }

        return call.Project.IsTest || Conventions.IsEntryPoint(caller) || !AwaitBarrier.Welcomes(place, caller)
            || BlockingFault.IsAcceptedForm(place, null, caller);
    }

    /// <summary>
    /// A family can change unless that would leave a caller with a wait that is a fault in turn. All that lies above is explored
    /// first and refusals are then handed down, which settles cycles and diamonds alike.
    /// </summary>
    private bool IsFeasible(Family start)
    {
        if (feasible.TryGetValue(start, out var known)) return known;

        var dependents = new List<(Family Above, Family Below, Use Call)>();
        var refused = new Queue<Family>();
        var unexplored = new Queue<Family>([start]);
        feasible[start] = true;
        while (unexplored.Count > 0)
        {
            var family = unexplored.Dequeue();
            if (!CanReturnTask(family))
            {
                Refuse(family);
                continue;
            }

            foreach (var call in WaitingCalls(family))
            {
                if (Above(call) is not { } above)
                {
                    if (!MayBlock(call)) Refuse(family);
                    continue;
                }

                dependents.Add((above, family, call));
                if (!feasible.TryGetValue(above, out var possible))
                {
                    feasible[above] = true;
                    unexplored.Enqueue(above);
                }
                else if (!possible)
                {
                    refused.Enqueue(above);
                }
            }
        }

        var below = dependents.ToLookup(entry => entry.Above);
        while (refused.Count > 0)
        {
            foreach (var entry in below[refused.Dequeue()].Where(entry => feasible[entry.Below] && !MayBlock(entry.Call)))
            {
                Refuse(entry.Below);
            }
        }

        return feasible[start];

        void Refuse(Family family)
        {
            feasible[family] = false;
            refused.Enqueue(family);
        }
    }

    /// <summary>The calls that cannot be awaited in their function as it is declared.</summary>
    private static IEnumerable<Use> WaitingCalls(Family family) =>
        family.Calls.Where(call => !MockSetUps.IsOne(call.Operation!) && !CanAwait(call));

    private void Change(Family family, bool spreads)
    {
        if (!changed.Add(family)) return;

        pending.Enqueue((family, spreads));
        plan.AtClose(Write);
    }

    private void Write()
    {
        if (pending.Count == 0) return;
        while (pending.Count > 0)
        {
            var (family, spreads) = pending.Dequeue();
            plan.Insist(family.Cause, () => plan.MayChange(family) && family.Declarations.All(WriteReturnType)
                && family.Uses.All(use => WriteUse(use, family, spreads)));
        }

        foreach (var (family, call) in balance.Excess())
        {
            plan.Insist(family.Cause, () =>
                plan.May(new KeepsFault(call, "callers that cannot await now block, in more places than before")));
        }

        // Only now is it known which members have something to await.
        foreach (var family in changed)
        {
            plan.Insist(family.Cause, () => family.Declarations.Select(declaration => declaration.Function).OfType<Function>()
                .All(function =>
                    function.IsAsync
                    || (awaiting.Contains(PlaceOf(function)) ? plan.MakeAsync(function) : CompletedReturns.Write(plan, function))));
        }
    }

    private bool WriteReturnType(Declaration declaration)
    {
        var task = plan.TypeName(Known.Task, declaration.ReturnType, declaration.Model, asType: true);
        if (declaration.Symbol.ReturnsVoid) return plan.Replace(declaration.ReturnType, task);

        plan.Add(declaration.Syntax.SyntaxTree, new Edit(EditKind.Before, new TextSpan(declaration.ReturnType.SpanStart, 0), task + "<"));
        plan.After(declaration.ReturnType, ">", Layer.Value);
        return true;
    }

    private bool WriteUse(Use use, Family family, bool spreads)
    {
        plan.Watch(use.Name);
        if (use.Operation is not IInvocationOperation call) return true;
        if (MockSetUps.IsOne(call)) return MockSetUps.ReturnTask(plan, call, use.Caller);

        // The callers of an async void method never waited for it.
        var caller = use.Caller;
        if (IsWholeCallback(call, caller)) return spreads || plan.May(new AddsWait(call, caller));
        if (CanAwait(use) && plan.MakeAsync(caller)) return (spreads || plan.May(new AddsWait(call, caller))) && plan.Await(call, caller);
        if (Above(use) is { } above && (changed.Contains(above) || (IsFeasible(above) && (spreads || IsAwaitedAllTheWay(above)))))
        {
            awaiting.Add(PlaceOf(caller));
            balance.Join(family, above);
            Change(above, spreads: true);
            return (spreads || plan.May(new AddsWait(call, caller))) && plan.Await(call, caller);
        }

        if (!spreads)
        {
            return plan.May(new KeepsFault(call.Syntax, "a caller that cannot await discards the task, and nobody sees it fail"))
                && plan.Discard(call);
        }

        balance.Add(family, PlaceOf(call), call.Syntax);
        plan.Append((ExpressionSyntax)call.Syntax, AwaitWriter.BlockingForm, Layer.Configuration);
        return MayBlock(use) && plan.May(new BlocksOn(call, caller));
    }

    private bool IsAwaitedAllTheWay(Family start) => (blockedAbove ??= new(
        family => WaitingCalls(family).Any(call => Above(call) is not { } above || !IsFeasible(above)) ? "" : null,
        family => WaitingCalls(family).Select(call => Above(call)!))).Of(start) is null;

    /// <summary>A component's <c>() => Save(id)</c> hands on the task as it stands.</summary>
    private static bool IsWholeCallback(IOperation call, Function caller) =>
        caller is { IsLambda: true, IsAsync: false } && call.Syntax.IsExpressionBody() && Delegates.TakesEitherKind(caller.Node);
}
