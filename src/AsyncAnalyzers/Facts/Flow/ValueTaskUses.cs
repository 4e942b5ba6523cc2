using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Flow;

/// <summary>Where a <c>ValueTask</c> variable is used up.</summary>
internal static class ValueTaskUses
{
    /// <summary>The local or parameter that the operation awaits, reads or turns into a task.</summary>
    public static IOperation? ConsumedBy(IOperation operation)
    {
        var task = operation.Kind switch
        {
            OperationKind.Await => ((IAwaitOperation)operation).Operation,
            OperationKind.Invocation
                when operation.Type?.Name == "Task" && operation is IInvocationOperation { TargetMethod.Name: "AsTask" } call =>
                    call.Instance,
            _ => BlockingWait.Match(operation)?.Task,
        };
        return task?.WithoutConfiguration() is { Kind: OperationKind.LocalReference or OperationKind.ParameterReference } variable
            && variable.Type.IsValueTask()
            ? variable
            : null;
    }

    /// <summary>Whether some path has consumed the variable before this operation consumes it.</summary>
    public static bool IsRepeated(IOperation operation, Body body)
    {
        if (ConsumedBy(operation) is not { } reference || reference.Variable() is not { } variable) return false;

        // A primary constructor's parameter comes from outside this member, so its past is unknown.
        if (variable is IParameterSymbol parameter && parameter.IsPrimary()) return false;
        return !IsOnlyUse(operation, variable, body) && !body.Once(variable, IsReusable)
            && !body.Facts.Hold(operation, FactKind.Fresh, AccessPath.Of(variable));
    }

    /// <summary>Spares the flow analysis where nothing else uses the variable up, and no loop brings this use round again.</summary>
    private static bool IsOnlyUse(IOperation operation, ISymbol variable, Body body)
    {
        var references = body.Variables.ReferencesTo(variable);
        return (operation.Enclosing<ILoopOperation>() is not { } loop || variable.IsDeclaredIn(loop.Body))
            && (references.Count == 1 || (!body.Variables.HasLocalFunctions && references.Count(use => !ReadsStatus(use)) == 1));
    }

    private static bool ReadsStatus(IOperation use) =>
        use.Parent is IPropertyReferenceOperation { Type.SpecialType: SpecialType.System_Boolean };

    /// <summary>One that was preserved, or that wraps a value or a <c>Task</c>, has no pooled source behind it.</summary>
    private static bool IsReusable(ISymbol variable, Body body)
    {
        var values = body.Variables.ValuesOf(variable).Select(value => value.Bare()).ToList();
        return values.Any(value => value.Calls(Known.ValueTask, "Preserve"))
            || (variable is ILocalSymbol && values.Count > 0
                && values.All(value => value.IsMadeComplete() || value is IObjectCreationOperation { Arguments.Length: 1 }));
    }
}
