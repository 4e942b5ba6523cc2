using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tokens;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Blocking;

/// <summary>Turns each form of blocking wait into an <c>await</c>, or into the accepted blocking form.</summary>
internal static class WaitWriter
{
    public static bool Await(Plan plan, BlockingWait wait, Function function)
    {
        if (wait.IsThroughLocal) return false;
        if (wait.IsTimed) return TimedWaitWriter.Await(plan, wait, function);
        if (wait is { Task: { } task, Token: null }) return plan.Await(wait.Operation, task, function);
        return ToTask(plan, wait, function) && plan.Await(wait.Operation, function);
    }

    public static bool GetResult(Plan plan, BlockingWait wait, Function function)
    {
        var expression = (ExpressionSyntax)wait.Operation.Syntax;
        if (wait.IsTimed || wait.IsThroughLocal) return false;
        if (wait.MayThrowUnfinished)
        {
            var task = wait.Task!.WithoutConfiguration();
            if (task is IConditionalAccessInstanceOperation || wait.Task is IConditionalAccessInstanceOperation) return false;
            plan.Append(task.Written(), ".AsTask()", Layer.Call);
        }

        if (wait.Kind == WaitKind.GetResult) return wait.MayThrowUnfinished;
        if (wait is { Task: not null, Token: null })
        {
            return plan.Replace(wait.Operation.NameSyntax(), expression.Span.End, AwaitWriter.BlockingForm.TrimStart('.'));
        }

        plan.Append(expression, AwaitWriter.BlockingForm, Layer.Configuration);
        return ToTask(plan, wait, function);
    }

    /// <summary>Makes the call give the task that it used to wait for.</summary>
    private static bool ToTask(Plan plan, BlockingWait wait, Function function)
    {
        var call = (IInvocationOperation)wait.Operation;
        var list = ((InvocationExpressionSyntax)call.Syntax).ArgumentList;
        if (wait.Token is not null && !function.Project.HasMember(Known.Task, "WaitAsync")) return false;

        plan.Rename(call, wait.Kind switch { WaitKind.WaitAll => "WhenAll", WaitKind.WaitAny => "WhenAny", _ => "WaitAsync" });
        if (wait is { Kind: not WaitKind.Wait, Token.ArgumentKind: ArgumentKind.Explicit })
        {
            if (list.Arguments is not [{ NameColon: null } tasks, var token]
                || !plan.Replace(list.SyntaxTree, TextSpan.FromBounds(tasks.Span.End, token.SpanStart), ").WaitAsync("))
            {
                return false;
            }
        }

        return wait.Kind != WaitKind.WaitAny || call.IsUnused() || KeepIndex(plan, call);
    }

    private static bool KeepIndex(Plan plan, IInvocationOperation call)
    {
        var tasks = call.ArgumentAt(0)!;
        var elements = tasks.Elements()?.ToList();
        var array = elements is null
            ? tasks.Syntax.ToString()
            : $"new {plan.TypeName(Known.Task, call)}[] {{ {string.Join(", ", elements.Select(task => task.Syntax))} }}";

        // The tasks are named twice, so they must be in variables.
        if ((elements ?? [tasks]).Any(task => AccessPath.Of(task) is null))
        {
            var arguments = ((InvocationExpressionSyntax)call.Syntax).ArgumentList.Arguments;
            if (call.Arguments.Length > 1 || Statements.FirstActOf(call.Syntax) is not { } statement) return false;

            var name = plan.FreeName("tasks", call.Syntax, Names.MemberOf(statement));
            plan.AddBefore(statement, $"var {name} = {array};");
            array = name;
            if (!plan.Replace(statement.SyntaxTree, arguments.Span, name)) return false;
        }

        plan.Wrap(call.Syntax, $"{plan.TypeName(Known.Array, call)}.IndexOf({array}, ", ")", Layer.Value);
        return true;
    }
}
