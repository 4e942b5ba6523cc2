using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Blocking;

/// <summary>Turns <c>items.Select(item => Start(item).Result)</c> in asynchronous code into one <c>await</c> of all the tasks.</summary>
internal static class WhenAllWriter
{
    /// <summary>The <c>Select</c> whose lambda gives just the result of this wait.</summary>
    public static IInvocationOperation? QueryAround(BlockingWait wait, Function function) =>
        wait is { Kind: WaitKind.Result or WaitKind.GetResult, IsThroughLocal: false, Task: { } task }
            && task.WithoutConfiguration().Type.IsTask()
        && (function.Node as IAnonymousFunctionOperation)?.OnlyValue() == wait.Operation && function.Outer?.IsAsyncOrReturnsTask == true
        && function.Node.Callee() is { } query && query.Calls(Known.Enumerable, "Select") && query.Whole().Bare() == query
        && query.NameSyntax() is IdentifierNameSyntax && query.Syntax.GetFirstToken().Parent is not MemberBindingExpressionSyntax
            ? query
            : null;

    public static bool Write(Plan plan, IInvocationOperation query, BlockingWait wait, Function lambda)
    {
        var (function, task) = (lambda.Outer!, wait.Task!.WithoutConfiguration());
        var startsTasks = task.DescendantsAndSelf().Any(part => part is IInvocationOperation);
        if (AwaitBarrier.Bars(query, function) || !plan.May(new UnwrapsFailure(wait, lambda)) || !plan.MayAwaitAt(query, function)
            || (startsTasks && !plan.May(new KeepsFault(query.Syntax, "the calls now run side by side, where they took turns"))))
        {
            return false;
        }

        var (open, close) = Expressions.IsReceiver(query.Syntax) ? ("(", ")") : ("", "");
        plan.Wrap(query.Syntax, $"{open}await {plan.TypeName(Known.Task, query)}.WhenAll(",
            $"){AwaitWriter.Configuration(query, function)}{close}", Layer.Await);
        return plan.RemoveTail(task.Written(), wait.Operation.Syntax) && plan.MakeAsync(function);
    }
}
