using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.CodeFixes.Safety.Summaries;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;
using AsyncAnalyzers.Unawaited;

namespace AsyncAnalyzers.CodeFixes.Unawaited;

/// <summary>ASYNC501: awaits the task, returns it, or as the last resort discards it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AwaitTheTaskFix)), Shared]
[ExtensionOrder(Before = "RemoveUnusedValues")]
public sealed class AwaitTheTaskFix() : AsyncFix(Rules.AwaitTheTask)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IInvocationOperation>() is not { } call) yield break;

        var (plan, function, task) = (site.Plan, site.FunctionAround(call), call.WithConfiguration());
        if (AwaitTheTaskAnalyzer.IsDroppedQuery(call))
        {
            yield return new Remedy("await", "Await the tasks with Task.WhenAll", () => AwaitAll(plan, call.NextCall() ?? call, function));
            yield break;
        }

        if (task.Consumer() is IAssignmentOperation)
        {
            yield return new Remedy("await", $"Await {call.Quoted()}", () => plan.May(new AddsWait(task, function))
                && plan.AwaitAllTheWay(task, function, () =>
                    plan.Undiscard(task) && plan.Await(task, function)));
            yield break;
        }

        var declaration = task.InitializedLocal() is null ? null : task.Syntax.FirstAncestorOrSelf<StatementSyntax>();
        if (!BackgroundWork.MustNotBeAwaited(call, function))
        {
            yield return new Remedy("await", $"Await {call.Quoted()}", () =>
                plan.May(new AddsWait(task, function)) && (RunsAlongside(declaration, function)
                ? AwaitLast(plan, declaration, task, function)
                : plan.AwaitAllTheWay(task, function, () =>
                    Undeclare(plan, declaration, task, function, "") && plan.Await(task, function))));
            if (ReturnAfter(task, function) is { } exit)
            {
                yield return new Remedy("return", $"Return the task of {call.Quoted()}", () =>
                    plan.May(new AddsWait(task, function)) && Return(plan, task, exit));
            }
        }

        yield return new Remedy("discard", $"Discard the task of {call.Quoted()}", () =>
            plan.May(new KeepsFault(task.Syntax, "nobody sees the task fail")) && (declaration is null
                ? plan.Discard(task)
                : Expressions.CanDiscard(task) && Undeclare(plan, declaration, task, function, "_ = ")));
    }

    /// <summary>A task that is put in a variable before other waits was started to run beside them, and may need them to finish.</summary>
    private static bool RunsAlongside([NotNullWhen(true)] StatementSyntax? declaration, Function function) =>
        declaration is not null && function.Operations.Any(later => later.Awaits() && later.Syntax.SpanStart >= declaration.Span.End);

    private static bool AwaitLast(Plan plan, StatementSyntax declaration, IOperation task, Function function)
    {
        if (declaration.Following() is not [.., var last] || declaration.Parent is not BlockSyntax || task.Whole().Bare() != task)
        {
            return false;
        }

        var isExit = last is ReturnStatementSyntax { Expression: null or LiteralExpressionSyntax or IdentifierNameSyntax };
        var model = function.Body.Model;
        if (model.GetOperation(last) is not { } end || AwaitBarrier.Bars(end, function)
            || !(isExit || model.AnalyzeControlFlow(last) is { EndPointIsReachable: true }))
        {
            return false;
        }

        var configuration = task.Type.IsConfiguredTask() ? "" : AwaitWriter.Configuration(end, function);
        var text = $"await {task.InitializedLocal()!.Spelling()}{configuration};";
        if (isExit) plan.AddBefore(last, text);
        else plan.AddAfter(last, text);
        return plan.MayAwaitAt(end, function);
    }

    /// <summary>Takes away the local that nothing reads, if there is one.</summary>
    private static bool Undeclare(Plan plan, StatementSyntax? declaration, IOperation task, Function function, string text) =>
        declaration is null
        || (declaration is LocalDeclarationStatementSyntax { Declaration.Variables: [{ Initializer.Value: var value }] }
            && !function.Body.Variables.IsReassigned(task.InitializedLocal()!) && plan.Replace(declaration, value.SpanStart, text));

    /// <summary>The <c>return Task.CompletedTask</c> that comes next, and that the task could replace.</summary>
    private static ReturnStatementSyntax? ReturnAfter(IOperation task, Function function) =>
        function is { IsAsync: false, ReturnsTask: true } && function.Symbol!.ReturnType.TaskResult() is null
            && task.Type?.Name == function.Symbol.ReturnType.Name
        && !task.ProtectingTries().Any() && !UsingScope.Around(task, function).Any()
        && task.Syntax.Parent is ExpressionStatementSyntax statement
        && statement.Following().FirstOrDefault() is ReturnStatementSyntax { Expression: { } value } exit
        && function.Body.Model.GetOperation(value) is IPropertyReferenceOperation or IDefaultValueOperation
        && TaskTypes.IsMadeComplete(function.Body.Model.GetOperation(value)!)
            ? exit
            : null;

    private static bool Return(Plan plan, IOperation task, ReturnStatementSyntax exit)
    {
        plan.Before(task.Syntax, "return ", Layer.Value);
        return plan.Remove(exit);
    }

    private static bool AwaitAll(Plan plan, IInvocationOperation tasks, Function function) =>
        tasks.Whole() == tasks && plan.May(new AddsWait(tasks, function)) && plan.AwaitAllTheWay(tasks, function, () =>
        {
            plan.Wrap(tasks.Syntax, $"await {plan.TypeName(Known.Task, tasks)}.WhenAll(",
                ")" + AwaitWriter.Configuration(tasks, function), Layer.Await);
            return plan.MayAwaitAt(tasks, function);
        });
}
