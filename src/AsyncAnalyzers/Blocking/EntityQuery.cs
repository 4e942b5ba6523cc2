using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Blocking;

/// <summary>Queries that Entity Framework runs. Its asynchronous operators throw on any other.</summary>
internal static class EntityQuery
{
    /// <summary>
    /// Whether every way that the query can have been made starts in a <c>DbSet</c>, or in what the member treats as one.
    /// </summary>
    public static bool Is(IOperation query, Body body)
    {
        var seen = new HashSet<ISymbol>(Symbols.Comparer);
        var pending = new Stack<IOperation>([query]);
        while (pending.Count > 0)
        {
            var step = pending.Pop().Source();
            if (step.Type.Extends(Role.EntitySet) || IsEntityOperator(step)
                || (step is ILocalReferenceOperation again && !seen.Add(again.Local)))
            {
                continue;
            }

            List<IOperation> inputs = !step.Type.Inherits(Known.Query) ? [] : step switch
            {
                ITranslatedQueryOperation translated => [translated.Operation],
                IInvocationOperation { TargetMethod.IsExtensionMethod: true } call =>
                    LeavesDatabase(call.TargetMethod) ? [] : [call.Receiver()!],
                ILocalReferenceOperation local => [.. body.Variables.ValuesOf(local.Local)],
                IConditionalOperation { WhenFalse: { } otherwise } choice => [choice.WhenTrue, otherwise],
                ISwitchExpressionOperation choice =>
                    [.. choice.Arms.Select(arm => arm.Value).Where(value => value.Bare() is not IThrowOperation)],
                _ => [],
            };
            if (inputs.Count == 0
                && (SourceOf(step) is not { } source || !body.Once(body, static (key, _) => ProvenSources(key)).Contains(source)))
            {
                return false;
            }

            inputs.ForEach(pending.Push);
        }

        return true;
    }

    private static bool IsEntityOperator(IOperation operation) =>
        operation is IInvocationOperation call && call.TargetMethod.ContainingType.Is(Role.EntityOperators);

    /// <summary>A repository's method or property, with the variable that it is called on.</summary>
    private static AccessPath? SourceOf(IOperation root) => root is IInvocationOperation { TargetMethod.IsExtensionMethod: false } call
        ? new AccessPath(AccessPath.Of(call.Instance), call.TargetMethod)
        : root is IPropertyReferenceOperation ? AccessPath.Of(root) : null;

    /// <summary>The sources that the member already awaits through EF's operators.</summary>
    private static HashSet<AccessPath> ProvenSources(Body body)
    {
        var sources = new HashSet<AccessPath>();
        foreach (var awaited in body.Root.Descendants().Where(operation => operation.Type.IsTask() && IsEntityOperator(operation)))
        {
            var root = awaited;
            while (root is IInvocationOperation { TargetMethod.IsExtensionMethod: true } call && body.Resolve(call.Receiver()!) is var inner
                && inner.Syntax.Span.End < call.Syntax.Span.End) root = inner;
            if (SourceOf(root) is { } source) sources.Add(source);
        }

        return sources;
    }

    private static bool LeavesDatabase(IMethodSymbol extension) =>
        OwnTwins.Mentions(extension, "AsQueryable")
            && (OwnTwins.Mentions(extension, "AsEnumerable") || OwnTwins.Mentions(extension, "ToList"));
}
