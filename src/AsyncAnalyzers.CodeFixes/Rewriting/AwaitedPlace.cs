using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Rewriting;

/// <summary>A task that is all that a statement or an expression body waits for, so that several statements can take its place.</summary>
internal static class AwaitedPlace
{
    /// <summary>Whether the function awaits the task and drops any result, or returns it as its own.</summary>
    public static bool Holds(IOperation task, Function function) => task.Awaiter() is { } awaited ? awaited.IsUnused()
        : task.Consumer() is IReturnOperation && function is { IsAsync: false, ReturnsTask: true }
            && function.Symbol!.ReturnType.TaskResult() is null;

    /// <summary>What the new awaits call on their tasks: what the old one did, or else what any new one would.</summary>
    public static string ConfigurationOf(IOperation task, Function function) =>
        task.WithConfiguration() is var configured && configured != task
        ? $".ConfigureAwait{((InvocationExpressionSyntax)configured.Syntax).ArgumentList}"
        : task.Awaiter() is null ? AwaitWriter.Configuration(task, function) : "";

    public static bool Replace(Plan plan, IOperation task, Function function, Snippet code)
    {
        var whole = (task.Awaiter() ?? task.Whole()).Written();
        if (task.Awaiter() is null && !(plan.MayAwaitAt(task, function) && plan.May(new PutsOffCleanUp(task, function))
            && !AwaitBarrier.Bars(task, function) && plan.MakeAsync(function, whole)))
        {
            return false;
        }

        if (whole.Parent is not StatementSyntax statement) return whole.IsExpressionBody() && code.ReplaceBody(plan, whole);
        if (statement is ReturnStatementSyntax && !AsyncMaker.IsLastAct(statement, function)) code.Line("return;");
        return code.Replace(plan, statement);
    }
}
