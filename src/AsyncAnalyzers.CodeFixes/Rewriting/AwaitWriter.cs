using System.Runtime.CompilerServices;
using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.ConfigureAwait;
using AsyncAnalyzers.Facts.Context;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Rewriting;

/// <summary>Writes an <c>await</c>, with the parentheses, configuration and null test that its place needs.</summary>
internal static class AwaitWriter
{
    public const string DropContext = ".ConfigureAwait(false)";
    public const string BlockingForm = ".GetAwaiter().GetResult()";

    private const int AwaitsThatMakeAHabit = 3;

    private static readonly ConditionalWeakTable<SyntaxTree, StrongBox<bool>> Habits = new();

    /// <summary>Awaits an expression that is a task, or that the plan turns into one.</summary>
    public static bool Await(this Plan plan, IOperation task, Function function) => plan.Await(task, task, function);

    /// <summary>Puts <c>await task</c> in the place of <paramref name="whole"/>, which begins with the task.</summary>
    public static bool Await(this Plan plan, IOperation whole, IOperation task, Function function)
    {
        var expression = (ExpressionSyntax)whole.Syntax;
        var operand = whole == task ? expression : task is IConditionalAccessInstanceOperation ? null : task.Written();
        var configuration = task.Type.IsConfiguredTask() || (whole == task && IsOtherAwaitable(task)) ? "" : Configuration(whole, function);
        var dropsContext = configuration.Length > 0
            || (task.Bare() is IInvocationOperation configure && configure.IsConfigureAwait() && AwaitSite.DropsContext(configure));
        if (!MayAwaitAt(plan, whole, function, dropsContext) || !NullGuard.Lift(plan, whole)) return false;

        if (operand is null)
        {
            // In 'task?.Wait()' all that is left of the chain is the receiver that the guard has named.
            if (!plan.Replace(expression, configuration)) return false;
        }
        else
        {
            if (operand != expression && !plan.RemoveTail(operand, expression)) return false;
            if (configuration.Length > 0) plan.Append(operand, configuration, operand == expression ? Layer.Configuration : Layer.Value);
            else if (operand == expression && !Expressions.IsPrimary(operand)
                && operand is not (CastExpressionSyntax or AwaitExpressionSyntax))
            {
                plan.Wrap(operand, "(", ")", Layer.Configuration);
            }
        }

        plan.Before(expression, "await ", Layer.Await);
        if (expression.Parent is AnonymousObjectMemberDeclaratorSyntax { NameEquals: null })
        {
            plan.Before(expression, whole.NameSyntax() + " = ", Layer.Argument);
        }

        if (Expressions.IsReceiver(expression) || expression.Parent is WithExpressionSyntax)
        {
            plan.Wrap(expression, "(", ")", Layer.Parentheses);
        }

        return true;
    }

    /// <summary>
    /// What to call on a task that is awaited at this place: <c>ConfigureAwait(false)</c> where ASYNC401 would ask for it, or the file
    /// always has it.
    /// </summary>
    public static string Configuration(IOperation place, Function function)
    {
        var (project, tree) = (function.Project, place.Syntax.SyntaxTree);
        var isWanted = (project.IsLibraryCode(tree)
            && project.Warns(Rules.UseConfigureAwait, tree, UseConfigureAwaitAnalyzer.IsInAppLayer(project, tree)))
            || (function.Settings.ConfigureAwait is null && Habits.GetValue(tree, DropsContextByHabit).Value);
        return isWanted && !ContextNeeds.NeedsContextAfter(place, function) ? DropContext : "";
    }

    /// <summary>Declares an <c>await</c> that the caller writes itself, with <see cref="Configuration"/>.</summary>
    public static bool MayAwaitAt(this Plan plan, IOperation place, Function function) =>
        MayAwaitAt(plan, place, function, Configuration(place, function).Length > 0);

    private static StrongBox<bool> DropsContextByHabit(SyntaxTree tree)
    {
        var awaited = tree.GetRoot().DescendantNodes().OfType<AwaitExpressionSyntax>().Select(node => node.Expression).ToList();
        return new(awaited.Count >= AwaitsThatMakeAHabit && awaited.All(task =>
            task is InvocationExpressionSyntax { ArgumentList.Arguments: [var choice] } call
            && call.Expression.GetLastToken().ValueText == "ConfigureAwait"
            && choice.Expression.IsKind(SyntaxKind.FalseLiteralExpression)));
    }

    private static bool IsOtherAwaitable(IOperation task) =>
        task is IInvocationOperation { Type: { } type } && !type.IsValueTask() && !type.Extends(Known.Task) && type.HasAwaiter();

    private static bool MayAwaitAt(Plan plan, IOperation place, Function function, bool dropsContext) =>
        plan.May(new Yields(place, function)) && (!dropsContext || plan.May(new DropsContext(place, function)));
}
