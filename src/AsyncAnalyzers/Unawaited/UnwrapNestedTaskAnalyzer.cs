using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Unawaited;

/// <summary>ASYNC503: the inner task of a task of a task is lost.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UnwrapNestedTaskAnalyzer() : AsyncRule(Rules.UnwrapNestedTask, Landmarks.CallForObject)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project) =>
        operation is IInvocationOperation call && (LosesInnerTask(call, project) || IsSequenceOfLostTasks(call))
            ? new Finding(
                call.NameSyntax(), call.TargetMethod.Name)
            { IsSuggestion = call.IsUnused() && (GuardedWork.IsStartedBy(call, project) || StartsEndlessLoop(call, project)) }
            : null;

    internal static bool LosesInnerTask(IInvocationOperation call, ProjectFacts project)
    {
        if (call.Type is not INamedTypeSymbol { Arity: 1 } outer || !(outer.IsTaskLike() || outer.Is(Role.PostedOperation))) return false;
        if (!outer.TypeArguments[0].IsTaskLike()) return false;

        // A post that nobody awaits has let go of both tasks on purpose.
        if (!outer.IsTaskLike()) return call.Consumer() is IAwaitOperation posted && posted.IsUnused();
        if (GivesFinishedTask(call)) return false;
        if (!NestsByAccident(call)) return IsAwaitedOnce(call);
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
            var tasks = select.WithCopy();
            return tasks.InitializedLocal() is { } list
                ? tasks.Root().Descendants().Where(use => use.Variable().Same(list)).ToList() is [_, ..] uses
                    && uses.TrueForAll(IsAwaitedTogether)
                : IsAwaitedTogether(tasks);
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

    /// <summary>Whoever declares a task of a task means both to be awaited; the winner of a race has ended already.</summary>
    private static bool IsAwaitedOnce(IInvocationOperation call) =>
        call.TargetMethod.OriginalDefinition.ReturnType.TaskResult().IsTaskLike() && call.TargetMethod.IsInSource()
        && !call.Arguments.Any(argument =>
            argument.Value.Bare().Type.IsTaskLike() || TaskCollections.HoldsTasks(argument.Value.Bare().Type))
        && call.WithConfiguration().Consumer() is IAwaitOperation awaited && awaited.IsUnused();

    private static bool GivesFinishedTask(IInvocationOperation call) =>
        call.Calls(Known.Task, "ContinueWith")
            && call.ArgumentAt(0).Lambda() is { Symbol: { IsAsync: false, Parameters: [var antecedent, ..] } } lambda
        && lambda.WithoutNestedFunctions().OfType<IReturnOperation>().All(exit =>
            exit.ReturnedValue?.Bare() is { } task && (task.IsMadeComplete() || task.Variable().Same(antecedent)));

    /// <summary>An asynchronous <c>Select</c> whose items are tasks, in a list that nobody reads.</summary>
    private static bool IsSequenceOfLostTasks(IInvocationOperation call) =>
        call.TargetMethod.Name == "Select" && call.TargetMethod.ContainingType.Is(Role.AsyncQueryOperators)
            && TaskCollections.HoldsTasks(call.Type)
        && call.NextCall()?.WithConfiguration().Consumer() is IAwaitOperation gathered && gathered.IsUnused();

    private static bool StartsEndlessLoop(IInvocationOperation call, ProjectFacts project) =>
        call.StartsWork() && call.ArgumentAt(0)?.DelegateTarget() is { } work && Delegates.CodeOf(work, project) is { } code
        && Loops.MayNeverEnd(code);
}
