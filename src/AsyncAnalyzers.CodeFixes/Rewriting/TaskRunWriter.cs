using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;
using AsyncAnalyzers.TaskShape;

namespace AsyncAnalyzers.CodeFixes.Rewriting;

/// <summary>Turns the long ways of starting work into <c>Task.Run</c>.</summary>
internal static class TaskRunWriter
{
    public static bool FromStartNew(Plan plan, IInvocationOperation call, Function function)
    {
        if (!plan.May(new LeavesScheduler(call, function))) return false;
        var name = (SimpleNameSyntax)call.NameSyntax();
        var typeArguments =
            call.TargetMethod.ContainingType.TypeArguments is [var result] && !result.IsTaskLike() ? $"<{result.Display(call)}>" : "";
        return plan.Replace(
            call.Syntax, call.Type.TaskResult().IsTaskLike() ? name.Span.End : name.Identifier.Span.End,
            $"{plan.TypeName(Known.Task, call)}.Run{typeArguments}");
    }

    /// <summary>Only where <c>Start()</c> follows at once, since the work now begins where the task is made.</summary>
    public static bool FromConstructor(Plan plan, IObjectCreationOperation creation, ProjectFacts project)
    {
        if (ColdTask.StartOf(creation, project) is not { } start
            || creation.Syntax is not BaseObjectCreationExpressionSyntax { ArgumentList: { } list, Initializer: null }
            || !creation.Arguments.AreWorkAndToken() || !plan.May(new LeavesScheduler(creation, Function.Around(creation, project))))
        {
            return false;
        }

        var typeArguments = creation.Type.TaskResult() is { } result
            && !result.Same(creation.Arguments[0].Value.Lambda()?.OnlyValue()?.Bare().Type)
            ? $"<{result.Display(creation)}>"
            : "";
        if (!plan.Replace(creation.Syntax, list.SpanStart, $"{plan.TypeName(Known.Task, creation)}.Run{typeArguments}")) return false;
        if (start.Instance == creation) return plan.RemoveTail(creation.Written(), start.Syntax) && plan.Discard(start);

        var statement = creation.Syntax.FirstAncestorOrSelf<StatementSyntax>();
        if (start.Syntax.Parent is not ExpressionStatementSyntax started || statement?.Following().FirstOrDefault() != started
            || !plan.Remove(started))
        {
            return false;
        }

        // A task that was only ever started stays fire-and-forget.
        return creation.InitializedLocal() is not { } local
            || Function.Around(creation, project).Body.Variables.ReferencesTo(local).Count > 1
            || (Expressions.CanDiscard(creation) && statement is LocalDeclarationStatementSyntax { Declaration.Variables: [var declarator] }
                && plan.Replace(statement, declarator.Identifier.Span.End, "_"));
    }
}
