using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Tasks;

/// <summary>Work that a request's handler lets go, and that uses what ends with the request.</summary>
internal static class RequestWork
{
    /// <summary>The quick test: nothing takes the call's task, or it queues a delegate that gives none.</summary>
    public static bool IsLetGo(IOperation start) => start is IInvocationOperation call && (call.Type.IsTaskLike()
        ? call.WithConfiguration().IsUnusedOrDiscarded()
        : call.TargetMethod.Name.HasSuffix("QueueUserWorkItem") && call.TargetMethod.ContainingType.Is(Known.ThreadPool));

    /// <summary>The first such use, in the member that starts the work.</summary>
    public static IOperation? FirstUseBy(IInvocationOperation start, Function function)
    {
        if (!function.SelfAndOuter().Any(HandlesRequest) || start.IsMadeComplete()) return null;
        var inCallbacks = start.Descendants().Where(step => step is IAnonymousFunctionOperation or IMethodReferenceOperation)
            .Select(work => work is IAnonymousFunctionOperation lambda
                ? lambda.Descendants().FirstOrDefault(step => IsUse(step, lambda, function.Body) || CallsUser(step, function.Body))
                : UseThrough(work, function.Body, atOnceToo: true));
        return inCallbacks.FirstOrDefault(use => use is not null) ?? UseByCall(start, function.Body);
    }

    private static bool HandlesRequest(Function function) =>
        function.Symbol?.Parameters.Any(parameter => parameter.Type.Is(Role.RequestContext)) == true
        || (function.IsLambda ? Conventions.IsRouteHandler(function.Node)
            : function.Body.Owner?.ContainingType.Extends(Role.RequestHandler) == true
                || function.Project.Uses.AsDelegate(function, Conventions.MayBeRouted).Any(Conventions.IsRouteHandler));

    /// <summary>What a call is given it may go on using, unless its own code shows that it has read all before it first waits.</summary>
    private static IOperation? UseByCall(IInvocationOperation start, Body body)
    {
        while (start.Instance?.Bare() is IInvocationOperation inner && inner.Type.IsTaskLike()) start = inner;
        if (start.StartsWork() || Role.InstantEntityCall.Has(start.TargetMethod.Name)) return null;
        if (Delegates.OwnCodeOf(start, body) is not null) return UseThrough(start, body, atOnceToo: false);
        var given = start.Arguments.Select(argument => argument.Value.Bare()).FirstOrDefault(value => IsUse(value, start, body));
        return RootOf(start.Receiver(), start, body) ?? given;
    }

    /// <summary>The request's object that a query, a set or a body comes from.</summary>
    private static IOperation? RootOf(IOperation? link, IOperation work, Body body)
    {
        for (; link is not null; link = (link as IInvocationOperation)?.Receiver() ?? (link as IPropertyReferenceOperation)?.Instance)
        {
            link = link.Source();
            if (IsUse(link, work, body)) return link;
            if (!link.Type.Inherits(Known.Query) && !link.Type.Extends(Known.Stream) && !link.Type.IsUnder(Role.EntityNamespace)) break;
        }

        return null;
    }

    /// <summary>A use in a local function is shown there, and one in another method at its call.</summary>
    private static IOperation? UseThrough(IOperation use, Body body, bool atOnceToo)
    {
        if (Delegates.OwnCodeOf(use, body) is not { } code) return null;
        var firstWait = atOnceToo || !code.IsAsync ? null : code.Operations.Find(TaskTypes.Awaits);
        var late = code.Node.Descendants().FirstOrDefault(step => IsUse(step, code.Node, code.Body, ownParametersToo: true)
            && (atOnceToo || firstWait?.EndsBefore(step) == true || IsAwaitedOperationOn(step)));
        if (late is null || code.Body == body) return late;
        return late is IParameterReferenceOperation { Parameter: var given } && given.IsDeclaredIn(code.Node)
            ? (use as IInvocationOperation)?.ArgumentAt(given.Ordinal)?.Bare() is { } argument && IsUse(argument, use, body)
                ? argument
                : null
            : use;
    }

    private static bool IsAwaitedOperationOn(IOperation part)
    {
        while ((part.NextCall() ?? part.Consumer() as IPropertyReferenceOperation as IOperation) is { } next) part = next;
        return part.Type.IsAwaitableTask();
    }

    private static bool CallsUser(IOperation step, Body body) =>
        step is IInvocationOperation && step.NamedMethod()!.IsInSource() && UseThrough(step, body, atOnceToo: true) is not null;

    private static bool IsUse(IOperation step, IOperation work, Body body, bool ownParametersToo = false)
    {
        if (step.Variable() is not { } variable || step.Enclosing<INameOfOperation>() is not null) return false;
        if (Role.RequestShortcut.Has(variable.Name) && variable.ContainingType.Is(Role.RequestHandler)) return true;
        if (!step.Type.Inherits(Role.RequestPart) && !step.Type.Extends(Role.EntityContext)) return false;
        return body.Resolve(step) switch
        {
            IParameterReferenceOperation { Parameter: var given } => ownParametersToo || !given.IsDeclaredIn(work),
            IMemberReferenceOperation { Instance: null or IInstanceReferenceOperation } => true,
            var other => step.Type.Inherits(Role.RequestPart)
                && AccessPath.Of(other)?.Symbols().Any(symbol => symbol.IsDeclaredIn(work)) == false,
        };
    }
}
