using AsyncAnalyzers.Facts.Context;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Unawaited;

/// <summary>ASYNC501: nothing observes a task.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AwaitTheTaskAnalyzer() : AsyncRule(Rules.AwaitTheTask, Landmarks.CallForObject)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        if (operation is IInvocationOperation other && (IsDiscardedAssertion(other, project) || IsDroppedQuery(other)))
        {
            return new Finding(other.NameSyntax(), other.Label());
        }

        return HolderOf(operation) is { } holder && DroppedIn(holder, project) is { } call
            ? new Finding(call.NameSyntax(), call.Label()) { IsSuggestion = MeantDrops.Include(call, holder, project) }
            : null;
    }

    /// <summary>The test passes whatever happens, which nobody means.</summary>
    private static bool IsDiscardedAssertion(IInvocationOperation call, ProjectFacts project) =>
        project.IsTest && call.Type.IsTaskLike() && call.Consumer() is IAssignmentOperation { Target: IDiscardOperation }
        && call.TargetMethod.ContainingType.Name == "Assert" && call.TargetMethod.IsUnder(Role.TestNamespace);

    /// <summary>A <c>Select</c> that starts tasks, and whose sequence or list goes nowhere.</summary>
    internal static bool IsDroppedQuery(IInvocationOperation call) =>
        call.TargetMethod.Name == "Select" && call.Calls(Known.Enumerable, "Select") && TaskCollections.HoldsTasks(call.Type)
            && TaskCollections.MakesNewTasks(call)
        && call.WithCopy().IsUnused();

    /// <summary>The statement or declarator that the value ends in.</summary>
    private static IOperation? HolderOf(IOperation value) => value.Consumer() switch
    {
        { Kind: OperationKind.ExpressionStatement } statement => statement,
        { Kind: OperationKind.VariableInitializer } initializer => initializer.Parent,
        _ => null,
    };

    /// <summary>The call whose task this statement or declarator throws away.</summary>
    private static IInvocationOperation? DroppedIn(IOperation holder, ProjectFacts project)
    {
        var value = holder is IExpressionStatementOperation statement
            ? statement.Operation
            : (holder as IVariableDeclaratorOperation)?.Initializer?.Value.Bare();
        if (value?.LastAccess() is not IInvocationOperation { Type: { SpecialType: SpecialType.None } type } outermost) return null;
        if (!type.IsAwaitableTask() && !(holder is IExpressionStatementOperation && IsOtherAwaitable(outermost, type, project)))
        {
            return null;
        }

        var function = Function.Around(holder, project);
        if (holder is IVariableDeclaratorOperation { Symbol: var local } && !IsNeverRead(local, function.Body)) return null;

        var task = outermost.WithoutConfiguration();
        if (task is IInvocationOperation call) return IsExcused(call, function) ? null : call;

        // 'task.ConfigureAwait(false);' does nothing at all.
        return holder is IExpressionStatementOperation && !Pragmas.Disable(outermost.Syntax, ["CS4014"]) ? outermost : null;
    }

    private static bool IsExcused(IInvocationOperation call, Function function) =>
        call.HandsBackTask() || call.IsMadeComplete() || ObservesOutcome(call, function.Body)
            || GuardedWork.IsStartedBy(call, function.Project)
        || IsPostFromSynchronousCode(call, function) || UnwrapNestedTaskAnalyzer.LosesInnerTask(call, function.Project)
        || IsReportedWithItsRequest(call, function)
        || function.Settings.Excludes(Rules.AwaitTheTask, call.TargetMethod) || Pragmas.Disable(call.Syntax, ["CS4014"]);

    private static bool IsPostFromSynchronousCode(IInvocationOperation call, Function function) =>
        !function.ReturnsTask && UserInterface.IsPost(call) && !call.IsGivenAsyncWork();

    private static bool IsOtherAwaitable(IInvocationOperation call, ITypeSymbol type, ProjectFacts project) =>
        project.Once(type.OriginalDefinition, static (key, _) => key.HasAwaiter()) && !type.Same(call.Receiver()?.Type)
        && !type.IsUnder(Known.Linq);

    /// <summary>A local named <c>_</c> is how C# 6 and many authors spell a discard.</summary>
    private static bool IsNeverRead(ILocalSymbol local, Body body) =>
        !local.IsUsing && local.Name.Trim('_').Length > 0
        && body.Variables.ReferencesTo(local).All(use => use.Parent is ISimpleAssignmentOperation assignment && assignment.Target == use);

    private static bool ObservesOutcome(IInvocationOperation call, Body body)
    {
        if (!call.Calls(Known.Task, "ContinueWith")) return false;

        const int OnlyOnFaulted = (int)TaskContinuationOptions.OnlyOnFaulted;
        const int NotOnRanToCompletion = (int)TaskContinuationOptions.NotOnRanToCompletion;
        if (call.Arguments.OfType(Known.TaskContinuationOptions)?.Value.Number() is { } options
            && (options & OnlyOnFaulted) is OnlyOnFaulted or NotOnRanToCompletion)
        {
            return true;
        }

        // A method that was written to take the antecedent is trusted to read it.
        return call.ArgumentAt(0).Lambda() is not { Symbol.Parameters: [var antecedent, ..] }
            || body.Variables.ReferencesTo(antecedent).Any(use =>
                use.Parent.Variable()?.Name is not ("Id" or "AsyncState") && use.NextCall()?.TargetMethod.Name != "Dispose");
    }

    private static bool IsReportedWithItsRequest(IInvocationOperation call, Function function) =>
        function.Project is { IsWeb: true, IsTest: false } project && project.Reports(Rules.WorkOutlivesRequest, call.Syntax.SyntaxTree)
        && RequestWork.IsLetGo(call) && RequestWork.FirstUseBy(call, function) is not null;
}
