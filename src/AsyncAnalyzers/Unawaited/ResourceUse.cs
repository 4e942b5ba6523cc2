using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Unawaited;

/// <summary>Whether running work still uses the resource of a <c>using</c>.</summary>
internal static class ResourceUse
{
    private static readonly string[] ThreadLockExits = ["Exit", "ExitReadLock", "ExitWriteLock", "ReleaseMutex"];

    /// <summary>Whether the resource is there to be held while the work runs, as a lease or a span is, and not to be used.</summary>
    public static bool IsGuard(UsingScope scope, Body body) =>
        scope.Type.Is(Role.Span) || (!scope.Type.Is(Role.ThreadScope) && !MayBeThreadsLock(scope, body.Project)
            && scope.Value.Bare().Variable() is null && !scope.Type.Extends(Role.DataChannel)
            && !scope.Type.IsTokenSource() && (scope.Local is null || body.Variables.ReferencesTo(scope.Local).Count == 0));

    /// <summary>Whether the resource gets into the task, under its own name or that of the variable which it was copied from.</summary>
    public static bool Reaches(UsingScope scope, IOperation task, Body body) =>
        scope.Type.Is(Known.TransactionScope) || Reaches(scope.Local, task, body) || Reaches(scope.Value.Bare().Variable(), task, body);

    /// <summary>Whether it gets there directly, or through a token, a wrapper, a collection or a local function.</summary>
    public static bool Reaches(ISymbol? resource, IOperation task, Body body)
    {
        if (resource is null) return false;
        var seen = new HashSet<ISymbol>(Symbols.Comparer);
        var pending = new Stack<(IOperation Part, bool RunsLater)>([(task, false)]);
        while (pending.Count > 0)
        {
            var (part, runsLater) = pending.Pop();
            if (part.Variable().Same(resource)) return true;
            if (!runsLater && IsPlainData(part)) continue;

            var local = part.NamedMethod();
            if (local is not null && body.DeclarationOf(local) is { } declaration && seen.Add(local))
            {
                pending.Push((declaration, true));
            }

            if (part is ILocalReferenceOperation reference && seen.Add(reference.Local))
            {
                foreach (var input in InputsOf(reference, body)) pending.Push((input, false));
            }

            foreach (var child in part.ChildOperations) pending.Push((child, runsLater || part.IsFunction()));
        }

        return false;
    }

    /// <summary>What is assigned to the local or its members, or added to it.</summary>
    private static IEnumerable<IOperation> InputsOf(ILocalReferenceOperation local, Body body) =>
        body.Variables.ValuesOf(local.Local).Append(TaskCollections.Origin(local, body))
            .Concat(body.Variables.ReferencesTo(local.Local).SelectMany(use =>
            use.NextCall() is { } call && Delegates.KeepsArguments(call.TargetMethod) ? call.Arguments.Select(argument => argument.Value)
            : use.Parent is { Parent: ISimpleAssignmentOperation store } member && store.Target == member ? [store.Value]
            : [])).OfType<IOperation>();

    /// <summary>A number, a string or an object that a call has read from the resource does not keep it in use.</summary>
    private static bool IsPlainData(IOperation value) => value.Type is { } type && value.Kind switch
    {
        OperationKind.Invocation => !CanHoldResource(type) && !type.Inherits(Known.Query),
        OperationKind.PropertyReference or OperationKind.LocalReference =>
            !CanHoldResource(type) && (type.IsValueType || type.SpecialType == SpecialType.System_String),
        _ => false,
    };

    private static bool CanHoldResource(ITypeSymbol type) =>
        type.IsToken() || type.IsAwaitableTask() || type.TypeKind is TypeKind.Interface or TypeKind.Delegate
        || type.Name is "Memory" or "ReadOnlyMemory"
        || type.Inherits(Known.Disposable) || type.Inherits(Known.AsyncDisposable)
        || (type is IArrayTypeSymbol array
            ? array.ElementType.IsTaskLike()
            : type is INamedTypeSymbol { TypeArguments: [var element] } && element.IsTaskLike());

    /// <summary>Such a lock guards the start of the work, and cannot be held across an <c>await</c>.</summary>
    private static bool MayBeThreadsLock(UsingScope scope, ProjectFacts project) =>
        (scope.Value.Label() + scope.Type?.Name).Contains("Lock") && project.Once(project.Compilation.Assembly, static (_, facts) =>
            facts.Compilation.SyntaxTrees.Any(tree => ThreadLockExits.Any(exit => NameIndex.MayMention(tree, exit, includeCalls: true))));
}
