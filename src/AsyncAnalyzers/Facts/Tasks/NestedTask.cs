namespace AsyncAnalyzers.Facts;

/// <summary>A call that gives a task of a task, whose inner task nothing looks at.</summary>
internal static class NestedTask
{
    public static bool IsLost(IInvocationOperation call, ProjectFacts project)
    {
        if (call.Type is not INamedTypeSymbol { Arity: 1 } outer || !(outer.IsTaskLike() || outer.Is(Frameworks.DispatcherOperation))
            || !outer.TypeArguments[0].IsTaskLike())
        {
            return false;
        }

        // A post that nobody awaits has let go of both tasks on purpose.
        if (!outer.IsTaskLike()) return call.Consumer() is IAwaitOperation posted && posted.IsUnused();

        // Only a generic call nests by accident; one that is declared to give a task of a task means it.
        var method = call.TargetMethod;
        if (method.OriginalDefinition.ReturnType.TaskResult() is not ITypeParameterSymbol { TypeParameterKind: var kind }) return false;
        var wraps = method.Name == "FromResult" ? method.ContainingType.IsTaskLike()
            : (kind == TypeParameterKind.Method || method.ContainingType.Is(Known.TaskFactory))
                && call.IsGivenAsyncWork();
        if (!wraps) return false;
        if (call.InitializedLocal() is not { } local || !local.Type.Same(outer)) return LosesInner(call);

        var uses = Function.Around(call, project).Body.Variables.ReferencesTo(local);
        return uses.All(use =>
            LosesInner(use) || use.Parent.Variable()?.Name is "Status" or "Id" or "IsCompleted" or "IsFaulted" or "IsCanceled");
    }

    private static bool LosesInner(IOperation nested)
    {
        if (nested.Parent is IConversionOperation { Type: INamedTypeSymbol { Arity: 0 } plain } && plain.IsTask()) return true;

        if (nested.NextCall() is { } limited && limited.Calls(Known.Task, "WaitAsync")) return LosesInner(limited);
        if (nested.Consumer() is IReturnOperation && nested.Enclosing<IAnonymousFunctionOperation>()?.Callee() is { } select
            && select.Calls(Known.Enumerable, "Select"))
        {
            return IsAwaitedTogether(select.NextCall() is { TargetMethod.Name: "ToArray" or "ToList" } copy ? copy : select);
        }

        var task = nested.WithConfiguration();
        if (task.NextCall() is { TargetMethod.Name: "GetAwaiter" } awaiter) return awaiter.NextCall()?.IsUnused() == true;
        return task.Consumer() switch
        {
            IExpressionStatementOperation => true,
            IAwaitOperation awaited => awaited.IsUnusedOrDiscarded(),
            IInvocationOperation call => BlockingWait.Match(call) is { Kind: WaitKind.Wait },
            _ => IsAwaitedTogether(task),
        };
    }

    private static bool IsAwaitedTogether(IOperation tasks) =>
        tasks.Callee() is { } all && all.Calls(Known.Task, "WhenAll") && all.WithConfiguration().Consumer() is IAwaitOperation done
        && done.IsUnused();
}
