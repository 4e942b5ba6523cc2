using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Context;

/// <summary>Uses of objects that belong to a UI thread.</summary>
internal static class UserInterface
{
    private const int MostCallsDeep = 2;

    /// <summary>
    /// A use that some path from the operation reaches. With <paramref name="certain"/> only a use that must fail on another
    /// thread counts; without it, so does handing the object to other code.
    /// </summary>
    public static IOperation? UseAfter(IOperation place, Body body, bool certain)
    {
        if (!MayBeUsedIn(body.Owner, body.Project)) return null;

        var reached = certain
            ? body.Once(body, static (key, _) => Reach(key, true))
            : body.Once(body, static (key, _) => Reach(key, false));
        foreach (var node in reached.Count == 0 ? [] : body.Graph.NodesOf(place))
        {
            foreach (var next in node.Next)
            {
                if (reached.TryGetValue(next, out var use)) return use;
            }
        }

        return null;
    }

    public static bool MayBeUsedIn(ISymbol? member, ProjectFacts project) =>
        project.HasUserInterface
        || (member?.ContainingType is { } type && project.Once(type, static (key, _) => key.Extends(Role.Component)));

    /// <summary>Whether the call hands a delegate to a UI thread.</summary>
    public static bool IsPost(IInvocationOperation call) =>
        Role.Post.Has(call.TargetMethod.Name) && call.TargetMethod.ContainingType.Inherits(Role.Dispatcher);

    /// <summary>Whether any of the project's code may be called on a UI thread or a renderer's context.</summary>
    public static bool MayHaveUi(this ProjectFacts project) =>
        project.HasUserInterface || (!project.IsWeb && project.References(Role.ComponentNamespace));

    /// <summary>The uses that the function makes on the thread that calls it, and that must fail on any but the UI's.</summary>
    public static List<IOperation> UsesOnOwnThread(Function function)
    {
        var (graph, project) = (function.Body.Graph, function.Project);
        var pending = new Stack<FlowNode>(graph.Nodes.Where(node => node.EntryOf == function.Node));
        var reached = new HashSet<FlowNode>(pending);
        while (pending.Count > 0)
        {
            foreach (var next in pending.Pop().Next)
            {
                var staysOffUi = next.Operation is IMethodReferenceOperation || !IsOnUiThread(next);
                if (staysOffUi && next.EntryOf is not ILocalFunctionOperation && reached.Add(next)) pending.Push(next);
            }
        }

        return
        [
            .. function.Node.Descendants().Where(step => step is IInvocationOperation or IPropertyReferenceOperation
                && graph.NodesOf(step).Any(reached.Contains) && IsUse(step, project, certain: true, 0)),
        ];
    }

    /// <summary>For each point that leads to a use, one such use.</summary>
    private static Dictionary<FlowNode, IOperation> Reach(Body body, bool certain)
    {
        var reached = new Dictionary<FlowNode, IOperation>();
        var pending = new Queue<(FlowNode Node, IOperation Use)>(
            from use in body.Root.Descendants()
            where IsUse(use, body.Project, certain, 0) && !Unevaluated.Contains(use, body.Project)
            from node in body.Graph.NodesOf(use)
            select (node, use));
        while (pending.Count > 0)
        {
            var (node, use) = pending.Dequeue();
            if (reached.ContainsKey(node) || IsOnUiThread(node)) continue;

            reached[node] = use;
            foreach (var previous in node.Previous) pending.Enqueue((previous, use));
        }

        return reached;
    }

    /// <summary>Whether the code from this point on has the UI thread, wherever the code before it ran.</summary>
    private static bool IsOnUiThread(FlowNode node) => node switch
    {
        { EntryOf: IAnonymousFunctionOperation lambda } =>
            lambda.Syntax is AnonymousFunctionExpressionSyntax
            && !(lambda.Callee() is { } host && Delegates.RunsOverElements(host.TargetMethod)),
        { Operation: IMethodReferenceOperation } => true,
        { Outcome: { } outcome } => (outcome ? Role.OnThreadTest : Role.OffThreadTest).Has(MemberNameOf(node.Operation)),
        { Operation: IAwaitOperation { Operation: IInvocationOperation call } } => Role.SwitchToUiThread.Has(call.TargetMethod.Name),
        _ => false,
    };

    private static bool IsUse(IOperation operation, ProjectFacts project, bool certain, int depth)
    {
        var (member, instance) = operation switch
        {
            IInvocationOperation call => (call.TargetMethod, call.Instance),
            IPropertyReferenceOperation read => ((ISymbol?)read.Property, read.Instance),
            _ => (null, null),
        };
        if (member is null) return IsOtherUse(operation, certain);
        if (member.Is(Role.RenderRequest) || (!certain && member.IsStatic && member.ContainingType.Is(Role.ContextBound))) return true;
        if (Role.FreeThreadedMember.Has(member.Name) || member.ContainingType.SpecialType == SpecialType.System_Object)
        {
            return false;
        }

        var isBound = IsThreadBound(instance?.Type, certain) || IsPartOfControl(instance, certain);
        if (isBound && (!certain || !member.IsInSource())) return true;
        if (!isBound && instance is not (null or IInstanceReferenceOperation)) return false;

        // The author's own member is bound to the thread only by what it does.
        var method = member as IMethodSymbol
            ?? (operation.IsWritten() ? ((IPropertySymbol)member).SetMethod : ((IPropertySymbol)member).GetMethod);
        return depth < MostCallsDeep && method is not null && (isBound || HoldsBoundObject(method.ContainingType, project))
            && project.FunctionOf(method, operation)?.Operations is { } code
            && !code.Any(part => Role.ThreadGuard.Has(MemberNameOf(part)))
            && code.Any(part => IsUse(part, project, certain, depth + 1));
    }

    /// <summary>Only the code of such a type is worth binding to look for a use.</summary>
    private static bool HoldsBoundObject(INamedTypeSymbol type, ProjectFacts project) => project.Once(type, static (holder, _) =>
        holder.IsInSource() && (holder.Extends(Role.Component) || IsThreadBound(holder, certain: true)
            || holder.GetMembers().Concat<ISymbol>(holder.InstanceConstructors.SelectMany(constructor => constructor.Parameters))
                .Any(member => IsThreadBound(member.ValueType(), certain: true))));

    private static bool IsOtherUse(IOperation operation, bool certain) => operation switch
    {
        IObjectCreationOperation creation => IsThreadBound(creation.Type, certain),
        IArgumentOperation argument => !certain && IsThreadBound(argument.Value.Bare().Type, certain),
        IEventReferenceOperation subscription => !certain && IsThreadBound(subscription.Instance?.Type, certain),
        IUsingOperation block => UsingScope.Of(block).Any(scope => IsThreadBound(scope.Type, certain)),
        IBlockOperation block => block.Locals.Any(local => local.IsUsing && IsThreadBound(local.Type, certain)),
        _ => false,
    };

    /// <summary>A control's <c>Items</c>, <c>Rows</c> or <c>Children</c> belong to its thread as well.</summary>
    private static bool IsPartOfControl(IOperation? value, bool certain) =>
        value is IPropertyReferenceOperation { Type: { } type } part && type.Name.HasSuffix("Collection") && !part.Property.IsInSource()
        && IsThreadBound(part.Instance?.Type, certain);

    /// <summary>A brush or a bitmap may be frozen, and is then free of its thread.</summary>
    private static bool IsThreadBound(ITypeSymbol? type, bool certain)
    {
        for (var current = (type as ITypeParameterSymbol)?.ConstraintTypes.FirstOrDefault()
            ?? type; current is { SpecialType: SpecialType.None }; current = current.BaseType)
        {
            if (certain && current.Is(Role.Freezable)) return false;
            if (current.Is(Role.ThreadBound)) return true;
        }

        return false;
    }

    private static string? MemberNameOf(IOperation? use) => (use.Variable() ?? (use as IInvocationOperation)?.TargetMethod)?.Name;
}
