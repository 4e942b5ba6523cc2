using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Blocking;

/// <summary>The asynchronous methods that could stand in for a blocking call.</summary>
internal static class Twins
{
    /// <summary>The twins worth awaiting here, simplest first, supposing that the function is asynchronous.</summary>
    public static IReadOnlyList<Counterpart> Of(IInvocationOperation call, ProjectFacts project)
    {
        var method = call.TargetMethod;
        if (method.MethodKind != MethodKind.Ordinary || call.Type.IsAwaitableTask() || !MayHaveTwin(call, project)) return [];
        return FindWorthwhile(call, project);
    }

    private static List<Counterpart> FindWorthwhile(IInvocationOperation call, ProjectFacts project)
    {
        var function = Function.Around(call, project);

        // A test that calls the synchronous member of some object is there to exercise just that.
        if (project.IsTest && (call.Receiver() is not null || !call.TargetMethod.IsUnder("System"))) return [];
        if (AsyncFlag.MayBeOffAt(call, function)) return [];

        var twins = Fitting(call, function).Where(twin => twin.Method.ReturnType.IsTaskLike() && ResultFits(twin.Method, call, project))
            .ToList();
        return twins.Count == 0 || GainsNothing(call, function.Body) || IsOnPurpose(call, twins[0].Method, function)
            || FetchesWhatIsLookedUp(twins[0].Method, call, project)
            || function.Settings.Excludes(Rules.UseAsynchronousApi, call.TargetMethod)
            || (project.Declares(twins[0].Method) && OwnTwins.DiffersFrom(twins[0].Method, call, project))
            || AwaitBarrier.Bars(call, function) ? [] : twins;
    }

    private static bool MayHaveTwin(IInvocationOperation call, ProjectFacts project)
    {
        var method = call.TargetMethod.OriginalDefinition;
        if (method.IsExtensionMethod && IsLinq(method))
        {
            return call.Receiver()?.Bare().Type?.Name is "IQueryable" or "IOrderedQueryable" or "IIncludableQueryable" or "DbSet"
                && project.Once(method, static (key, facts) =>
                    Role.EntityOperators.Names().Any(type => facts.HasMember(type, key.Name + "Async")));
        }

        return method.ContainingType.SpecialType == SpecialType.None
            && (project.Once(method, HasAsyncNamesake) || ReceiverAddsTwin(call, project));
    }

    private static bool HasAsyncNamesake(IMethodSymbol method, ProjectFacts project) =>
        method.IsMember(Known.Thread, "Sleep")
        || (method.Name != "Dispose" && !method.ContainingType.IsTask()
            && project.Overloads.HasNamesake(method, method.ContainingType, method.Name + "Async", static _ => true)
            && !method.Has(MethodTrait.FalseTwin));

    private static bool IsLinq(IMethodSymbol method) =>
        method.ContainingType.Is(Known.Enumerable) || method.ContainingType.Is(Known.Queryable);

    private static IEnumerable<Counterpart> Fitting(IInvocationOperation call, Function function)
    {
        var (method, project) = (call.TargetMethod, function.Project);
        if (method.IsMember(Known.Thread, "Sleep")) return Among(Known.Task, "Delay");
        if (IsLinq(method))
        {
            return EntityQuery.Is(call.Receiver()!, function.Body)
                ? Role.EntityOperators.Names().SelectMany(type => Among(type, method.Name + "Async"))
                : [];
        }

        return project.Overloads.Find(call, method.Name + "Async", static twin => twin.ReturnType.IsTaskLike());

        IEnumerable<Counterpart> Among(string type, string name) =>
            project.Type(type) is { } holder ? project.Overloads.Among(holder.MethodsNamed(name), call) : [];
    }

    private static bool ResultFits(IMethodSymbol twin, IInvocationOperation call, ProjectFacts project)
    {
        var result = twin.ReturnType.TaskResult();
        var own = call.TargetMethod.ReturnsVoid ? null : call.TargetMethod.ReturnType;
        if (result.Same(own)) return true;
        return !project.Declares(twin) && (call.IsUnused()
            || (result is not null && own is not null
                && project.Compilation.ClassifyCommonConversion(result, own) is { IsImplicit: true, IsReference: true }));
    }

    private static bool IsOnPurpose(IInvocationOperation call, IMethodSymbol twin, Function function)
    {
        if (function.Body.Owner is IMethodSymbol caller && IsPartOf(twin, caller, call)) return true;
        foreach (var (child, parent) in call.Ancestry())
        {
            if (parent is IConditionalOperation pair && pair.Condition != child
                && (pair.WhenTrue == child ? pair.WhenFalse : pair.WhenTrue).DescendantsAndSelf().Any(other =>
                    other is IInvocationOperation { TargetMethod: var method } && method.Name == twin.Name && IsSameTarget(other, call)))
            {
                return true;
            }
        }

        return (call.TargetMethod.IsVirtual || call.TargetMethod.IsAbstract)
            && function.Body.Once(function, static (key, _) => PairedCalls(key)).Contains(call);
    }

    /// <summary>Calls whose twin follows with the same arguments: two hooks, of which an implementer fills in one.</summary>
    private static HashSet<IOperation> PairedCalls(Function function)
    {
        var calls = function.Operations.OfType<IInvocationOperation>()
            .Where(call => call.TargetMethod.IsVirtual || call.TargetMethod.IsAbstract).Where(call => !call.TargetMethod.IsUnder("System"))
            .ToList();
        return [.. calls.Where((call, index) => index + 1 < calls.Count && calls[index + 1] is var next
            && next.TargetMethod.Name == call.TargetMethod.Name + "Async"
            && next.Syntax.ToString().Replace(next.TargetMethod.Name, call.TargetMethod.Name) == call.Syntax.ToString())];
    }

    private static bool IsSameTarget(IOperation other, IInvocationOperation call) =>
        AccessPath.Of(((IInvocationOperation)other).Receiver()) == AccessPath.Of(call.Receiver());

    /// <summary>Whether the caller is the twin, an overload or override of it, or a helper that it calls.</summary>
    private static bool IsPartOf(IMethodSymbol twin, IMethodSymbol caller, IInvocationOperation call)
    {
        if (caller.Definition().Same(twin.Definition())) return true;
        if (call.Instance?.Bare() is not (null or IInstanceReferenceOperation)
            || !caller.ContainingType.SelfAndAncestors().Any(type => type.OriginalDefinition.Same(twin.ContainingType.OriginalDefinition)))
        {
            return false;
        }

        return caller.SimpleName() == twin.Name || OwnTwins.Mentions(twin, caller.Name);
    }

    private static bool GainsNothing(IInvocationOperation call, Body body) =>
        BlockingWait.IsPoll(call) || IsYield(call) || HasSynchronousDriver(call, body) || call.Is(CodeTrait.WorksInMemory)
        || InMemoryData.IsAllThatIsUsedBy(call, body);

    private static bool IsYield(IInvocationOperation call) =>
        call.TargetMethod.Name == "Sleep" && call.ArgumentAt(0) is { } time && BlockingWait.IsZero(time);

    private static bool HasSynchronousDriver(IInvocationOperation call, Body body) =>
        call.Receiver() is { } receiver
        && (receiver.Bare().Type.IsUnder(Role.SynchronousNamespace) || body.Resolve(receiver).Type.IsUnder(Role.SynchronousNamespace));

    private static bool ReceiverAddsTwin(IInvocationOperation call, ProjectFacts project) =>
        call.Instance?.Type is { } receiver && !ReferenceEquals(receiver, call.TargetMethod.ContainingType)
            && call.TargetMethod.Name != "Dispose"
        && project.Once(receiver.OriginalDefinition, static (key, _) => key.MemberSources()
            .Any(static type => type.IsInSource() && type.GetMembers().Any(static member => member.Name.HasSuffix("Async"))))
        && project.Overloads.HasNamesake(call.TargetMethod, receiver, call.TargetMethod.Name + "Async", static _ => true)
        && !call.TargetMethod.Has(MethodTrait.FalseTwin);

    /// <summary>A package's getter that has no options for a request, where its twin has, reads a cache.</summary>
    private static bool FetchesWhatIsLookedUp(IMethodSymbol twin, IInvocationOperation call, ProjectFacts project) =>
        call.TargetMethod.Name.StartsWithWord("Get") && !twin.IsUnder("System") && !project.IsInSolution(twin)
        && twin.Parameters.Skip(call.TargetMethod.Parameters.Length).Any(extra => !extra.IsTokenParameter());
}
