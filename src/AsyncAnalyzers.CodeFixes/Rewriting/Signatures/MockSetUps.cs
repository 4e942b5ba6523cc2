using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Rewriting.Signatures;

/// <summary>Keeps Moq's and NSubstitute's set-ups and checks of a method in step with its signature.</summary>
internal static class MockSetUps
{
    public static bool IsOne(IOperation call) =>
        MoqCallFor(call) is not null || (call.Is(CodeTrait.SubstituteSetUp) && !Unevaluated.IsInExpressionTree(call));

    public static bool ReturnTask(Plan plan, IInvocationOperation call, Function caller)
    {
        // NSubstitute's Returns takes a task's result as well; a check gives a task that nobody needs.
        if (MoqCallFor(call) is not { } setUp)
        {
            return !call.IsUnused() || call.Syntax.IsExpressionBody() && caller.IsLambda || plan.Discard(call);
        }

        if (!setUp.TargetMethod.Name.HasPrefix("Setup")) return true;

        var chain = ChainAfter(setUp).ToList();
        if (!chain.Where(link => link.TargetMethod.Name == "Returns").All(link => ReturnAsync(plan, link))) return false;
        foreach (var pass in chain.Where(link => link.TargetMethod.Name == "Pass"))
        {
            plan.Replace(pass.NameSyntax(), pass.Syntax.Span.End, $"Returns({CompletedReturns.Completed(plan, setUp)})");
        }

        if (call.TargetMethod.ReturnsVoid && setUp.TargetMethod.Name == "Setup"
            && !chain.Any(link => link.TargetMethod.Name is "Throws" or "CallBase"))
        {
            // A strict mock has no task to give unless it is told.
            var last = chain.LastOrDefault(link => link.TargetMethod.Name == "Callback") ?? setUp;
            plan.Append((ExpressionSyntax)last.Syntax, $".Returns({CompletedReturns.Completed(plan, setUp)})", Layer.Call);
        }

        return true;
    }

    public static bool AcceptToken(Plan plan, IInvocationOperation call, int position, string name)
    {
        var type = plan.TypeName(Known.Token, call);
        if (MoqCallFor(call) is not { } setUp)
        {
            return plan.PassToken(call, position, name, $"{plan.TypeName(Catalog.NSubstituteMatchers, call)}.Any<{type}>()");
        }

        // A set-up that is kept in a variable may get its callback anywhere.
        return (ChainAfter(setUp).LastOrDefault() ?? setUp).Consumer() is not (IVariableInitializerOperation or IAssignmentOperation)
            && plan.PassToken(call, position, name, $"{plan.TypeName(Catalog.MoqMatchers, call)}.IsAny<{type}>()")
            && ChainAfter(setUp).Where(link => link.TargetMethod.Name is "Callback" or "Returns" or "ReturnsAsync" or "Throws")
                .All(link => AcceptInCallback(plan, link, position, type));
    }

    /// <summary>Whether the call is a set-up with a callback that takes its arguments by position, which only a run would check.</summary>
    public static bool HasCallbackWithParameters(IInvocationOperation call) => IsOne(call)
        && ChainAfter(MoqCallFor(call) ?? call).Any(link => link.Arguments.Any(argument =>
            argument.Value.Bare().Type is INamedTypeSymbol { DelegateInvokeMethod.Parameters.IsEmpty: false }));

    /// <summary>
    /// <c>ReturnsAsync</c> has other type parameters, so the types that were given there move to the lambda's parameters.
    /// </summary>
    private static bool ReturnAsync(Plan plan, IInvocationOperation returns)
    {
        plan.Rename(returns, "ReturnsAsync");
        if (returns.NameSyntax() is not GenericNameSyntax { TypeArgumentList: var types }) return true;

        var lambda = returns.ArgumentAt(0).Lambda()?.Syntax;
        if (lambda is SimpleLambdaExpressionSyntax simple) plan.Wrap(simple.Parameter, $"({types.Arguments[0]} ", ")", Layer.Value);
        foreach (var (parameter, type) in (lambda as ParenthesizedLambdaExpressionSyntax)?.ParameterList.Parameters
            .Zip(types.Arguments, (parameter, type) => (parameter, type))
            ?? [])
        {
            if (parameter.Type is null) plan.Before(parameter, type + " ", Layer.Value);
        }

        return plan.Replace(types, "");
    }

    /// <summary>Moq checks only at run time that a callback with parameters has those of the method.</summary>
    private static bool AcceptInCallback(Plan plan, IInvocationOperation link, int position, string type)
    {
        var callback = link.Arguments.FirstOrDefault(argument =>
            argument.Value.Bare().Type is INamedTypeSymbol { DelegateInvokeMethod.Parameters.IsEmpty: false })?.Value;
        if (callback is null) return true;
        if (link.NameSyntax() is GenericNameSyntax { TypeArgumentList: var types })
        {
            TokenParameter.Insert(plan, types.Arguments, types.GreaterThanToken, position, type);
        }

        var lambda = callback.Lambda()?.Syntax;
        var name = lambda is null ? "" : TokenParameter.NameFor([lambda]);
        if (lambda is SimpleLambdaExpressionSyntax simple)
        {
            plan.Wrap(simple.Parameter, position == 0 ? $"({name}, " : "(", position == 0 ? ")" : $", {name})", Layer.Value);
        }

        return lambda is SimpleLambdaExpressionSyntax
            || (lambda is ParenthesizedLambdaExpressionSyntax { ParameterList: var list }
                && TokenParameter.Insert(
                    plan, list.Parameters, list.CloseParenToken, position, list.Parameters[0].Type is null ? name : $"{type} {name}"));
    }

    /// <summary>The <c>Setup</c> or <c>Verify</c> whose expression is just this call.</summary>
    private static IInvocationOperation? MoqCallFor(IOperation call) =>
        call.Syntax.Parent is LambdaExpressionSyntax && call.Enclosing<IAnonymousFunctionOperation>() is { } lambda
            && lambda.Parent?.Type.Is(Known.Expression) == true
        && lambda.Callee() is { } host && host.TargetMethod.IsUnder(Catalog.MoqNamespace)
        && (host.TargetMethod.Name.HasPrefix("Setup") || host.TargetMethod.Name == "Verify")
            ? host
            : null;

    private static IEnumerable<IInvocationOperation> ChainAfter(IInvocationOperation setUp)
    {
        for (var link = setUp.NextCall(); link is not null; link = link.NextCall()) yield return link;
    }
}
