using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Unawaited;

/// <summary>ASYNC503: the inner task of a task of a task is lost.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UnwrapNestedTaskAnalyzer() : AsyncRule(Rules.UnwrapNestedTask, Landmarks.CallForObject)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project) =>
        operation is IInvocationOperation call && LosesInnerTask(call, project)
            ? new Finding(call.NameSyntax(), call.TargetMethod.Name)
            : null;

    internal static bool LosesInnerTask(IInvocationOperation call, ProjectFacts project)
    {
        if (call.Type is not INamedTypeSymbol { Arity: 1 } outer || !(outer.IsTaskLike() || outer.Is(Role.PostedOperation))) return false;
        if (!outer.TypeArguments[0].IsTaskLike()) return false;

        // A post that nobody awaits has let go of both tasks on purpose.
        if (!outer.IsTaskLike()) return call.Consumer() is IAwaitOperation posted && posted.IsUnused();
        if (!NestsByAccident(call)) return false;
        return call.InitializedLocal() is { } local && local.Type.Same(outer)
            ? Function.Around(call, project).Body.Variables.ReferencesTo(local).All(use => LosesInner(use) || OnlyReadsStatus(use))
            : LosesInner(call);
    }

    /// <summary>Only a generic call does; one that is declared to give a task of a task means it.</summary>
    private static bool NestsByAccident(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (method.OriginalDefinition.ReturnType.TaskResult() is not ITypeParameterSymbol { TypeParameterKind: var kind }) return false;
        if (method.Name == "FromResult") return method.ContainingType.IsTaskLike();
        return (kind == TypeParameterKind.Method || method.ContainingType.Is(Known.TaskFactory)) && call.IsGivenAsyncWork();
    }

    private static bool OnlyReadsStatus(IOperation use) =>
        use.Parent.Variable()?.Name is "Status" or "Id" or "IsCompleted" or "IsFaulted" or "IsCanceled";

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
