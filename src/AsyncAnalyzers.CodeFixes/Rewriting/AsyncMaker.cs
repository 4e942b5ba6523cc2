using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Rewriting;

/// <summary>Makes a function <c>async</c>: its modifier and, where it returned a task before, each <c>return</c>.</summary>
internal static class AsyncMaker
{
    public const string StepName = "async";

    /// <summary>A change of the return type is the part of whoever changes the signature.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="function">The function.</param>
    /// <param name="rewritten">Code whose <c>return</c> the caller writes anew itself.</param>
    public static bool MakeAsync(this Plan plan, Function function, SyntaxNode? rewritten = null) =>
        function.IsAsync || function.IsTopLevel
            || plan.Bench.ViewsOf(function).All(view => view.IsAsync || MakeViewAsync(plan, view, rewritten));

    /// <summary>Whether nothing runs in the function after this statement.</summary>
    public static bool IsLastAct(SyntaxNode statement, Function function)
    {
        for (; statement.Parent is { } parent && statement != function.Block?.Syntax; statement = parent)
        {
            if (parent is BlockSyntax block ? block.Statements.Last(other => other is not LocalFunctionStatementSyntax) != statement
                : parent is not (IfStatementSyntax or ElseClauseSyntax or UsingStatementSyntax or TryStatementSyntax or CatchClauseSyntax))
            {
                return false;
            }
        }

        return true;
    }

    private static SyntaxToken? FirstAfterAsync(SyntaxNode function) => function switch
    {
        MethodDeclarationSyntax method =>
            method.Modifiers is [.., var last] && last.IsKind(SyntaxKind.PartialKeyword) ? last : method.ReturnType.GetFirstToken(),
        LocalFunctionStatementSyntax local => local.ReturnType.GetFirstToken(),
        AnonymousMethodExpressionSyntax anonymous => anonymous.DelegateKeyword,
        SimpleLambdaExpressionSyntax lambda => lambda.Parameter.GetFirstToken(),
        ParenthesizedLambdaExpressionSyntax lambda => (lambda.ReturnType ?? (SyntaxNode)lambda.ParameterList).GetFirstToken(),
        _ => null,
    };

    private static bool AwaitReturn(Plan plan, IReturnOperation exit, Function function)
    {
        if (exit.ReturnedValue is not { } returned) return false;

        var task = Unwrapped(plan, returned, out var unwrapped);
        if (function.Symbol!.ReturnType.TaskResult() is not null) return unwrapped && AwaitResult(plan, task, function, 0);
        if (task is IThrowOperation) return true;
        if (exit.Syntax is not ReturnStatementSyntax { Expression: { } expression } statement)
        {
            return unwrapped && AwaitTask(plan, task, function);
        }

        var isLast = IsLastAct(statement, function);
        if (IsNothingToAwait(returned.Bare()) || MayFillNull(plan, task, function))
        {
            return isLast && statement.Parent is BlockSyntax
                ? plan.Remove(statement)
                : plan.Replace(statement.SyntaxTree, TextSpan.FromBounds(statement.ReturnKeyword.Span.End, expression.Span.End), "");
        }

        if (!isLast) plan.AddAfter(statement, "return;");
        return unwrapped && plan.Replace(statement.ReturnKeyword, expression.SpanStart, "") && AwaitTask(plan, task, function);
    }

    /// <summary>The task inside <c>new ValueTask(task)</c>, which an <c>await</c> has no use for.</summary>
    private static IOperation Unwrapped(Plan plan, IOperation returned, out bool succeeded)
    {
        var task = returned.AsWritten();
        var inner = task is IObjectCreationOperation { Arguments: [{ Parameter.Name: "task" } argument] } && task.Type.IsValueTask()
            ? argument.Value.Bare()
            : null;
        succeeded = inner is null || plan.Unwrap(task.Syntax, inner.Written());
        return inner ?? task;
    }

    private static bool IsNothingToAwait(IOperation task) =>
        task is IPropertyReferenceOperation or IDefaultValueOperation or IObjectCreationOperation { Arguments.IsEmpty: true }
        ? task.IsMadeComplete()
        : ReadyValue(task)?.Bare().ConstantValue.HasValue == true;

    private static IOperation? ReadyValue(IOperation task) => task switch
    {
        IInvocationOperation { TargetMethod: { Name: "FromResult" } method, Arguments: [var value] }
            when method.ContainingType.IsTaskLike() => value.Value,
        IObjectCreationOperation { Arguments: [{ Parameter.Name: "result" } value] } when task.Type.IsValueTask() => value.Value,
        _ => null,
    };

    private static bool AwaitResult(Plan plan, IOperation task, Function function, int depth)
    {
        const int MostArms = 32;
        if (task is IThrowOperation || (task is IDefaultValueOperation && task.Type.IsValueTask() && plan.Replace(task.Syntax, "default")))
        {
            return true;
        }

        if (!function.IsLambda && MayFillNull(plan, task, function))
        {
            return plan.Replace(task.Written(), CompletedReturns.NoResult(task, function.Symbol!.ReturnType.TaskResult()!));
        }

        if (ReadyValue(task) is { } value)
        {
            // The result type of a lambda is inferred, as was that of a '?:' before C# 9, and must not narrow with the wrapper gone.
            var isInferred = function.IsLambda || (depth > 0 && task.Syntax.Language() < LanguageVersion.CSharp9);
            var operand = (value.Parent!.Syntax as ArgumentSyntax)?.Expression ?? value.Written();
            var cast = isInferred && value is IConversionOperation { IsImplicit: true, Type: { } type } ? $"({type.Display(task)})" : "";
            var enclose = cast.Length > 0 && !Expressions.IsPrimary(operand) && operand is not LiteralExpressionSyntax;
            return plan.Unwrap(task.Syntax, operand, cast + (enclose ? "(" : ""), enclose ? ")" : "");
        }

        IEnumerable<IOperation>? arms = task switch
        {
            IConditionalOperation { WhenFalse: { } otherwise } choice => [choice.WhenTrue, otherwise],
            ISwitchExpressionOperation choice => choice.Arms.Select(arm => arm.Value),
            _ => null,
        };
        return arms is null || depth > MostArms
            ? AwaitTask(plan, task, function)
            : arms.All(arm => AwaitResult(plan, Unwrapped(plan, arm, out var unwrapped), function, depth + 1) && unwrapped);
    }

    private static bool AwaitTask(Plan plan, IOperation task, Function function) =>
        !task.IsNull() && task is not (IDefaultValueOperation or IConditionalAccessOperation) && !AwaitBarrier.Bars(task, function)
        && plan.May(new PutsOffCleanUp(task, function)) && plan.Await(task, function);

    private static bool MakeViewAsync(Plan plan, Function function, SyntaxNode? rewritten) =>
        plan.Step(function.Node.Syntax, StepName, () =>
    {
        var syntax = function.Node.Syntax;
        if (!AsyncAbility.BodyAllowsAsync(function) || FirstAfterAsync(syntax) is not { } next || !plan.May(new ChangesAsync(function)))
        {
            return false;
        }

        plan.Before(next, "async ", Layer.Block);
        if (function.ReturnsTask && (plan.Bench.HasDeadCodeWith(syntax, "return")
            || !function.Operations.OfType<IReturnOperation>()
                .All(exit => rewritten?.Span.OverlapsWith(exit.Syntax.Span) == true || AwaitReturn(plan, exit, function))))
        {
            return false;
        }

        return NewlyWarnedOf(function).All(call => DroppedCalls.Of(plan).Add(call, function));
    });

    /// <summary>The compiler warns of a dropped task in an async function, and wherever it can see that the callee is one.</summary>
    private static IEnumerable<IInvocationOperation> NewlyWarnedOf(Function function)
    {
        var inside = function.Operations.OfType<IInvocationOperation>().Where(call => call.Type.IsAwaitableTask() && call.IsUnused())
            .Select(call => call.WithoutConfiguration() as IInvocationOperation ?? call);
        return !function.ReturnsTask
            ? inside
            : inside.Concat(function.Project.Uses.Calls(function).OfType<IInvocationOperation>().Where(call =>
            call.IsUnused() && call.TargetMethod.Definition().Same(function.Symbol!.Definition())
                && !Function.Around(call, function.Project).IsAsync));
    }

    /// <summary>An async function cannot give a null task, so becoming one mends that fault too, unless the null is declared.</summary>
    private static bool MayFillNull(Plan plan, IOperation task, Function function) =>
        (task.IsNull() || task is IDefaultValueOperation)
        && function is { IsLambda: false, Symbol: { ReturnNullableAnnotation: not NullableAnnotation.Annotated } method }
        && method.ReturnType.IsTask() && plan.May(new FillsNullTask(task, function));
}
