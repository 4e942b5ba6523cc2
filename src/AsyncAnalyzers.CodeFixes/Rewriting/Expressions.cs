using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Rewriting;

/// <summary>Small edits to expressions that keep their precedence.</summary>
internal static class Expressions
{
    /// <summary>The operation's syntax with the parentheses and <c>!</c> around it, which have no operations of their own.</summary>
    public static ExpressionSyntax Written(this IOperation operation)
    {
        var syntax = operation.Syntax;
        while (syntax.Parent is ParenthesizedExpressionSyntax
            || syntax.Parent.IsKind(SyntaxKind.SuppressNullableWarningExpression)) syntax = syntax.Parent!;
        return (ExpressionSyntax)syntax;
    }

    /// <summary>Calls a member on the whole of the expression.</summary>
    public static void Append(this Plan plan, ExpressionSyntax expression, string member, Layer layer)
    {
        if (IsPrimary(expression)) plan.After(expression, ChainBreak(expression) + member, layer);
        else plan.Wrap(expression, "(", ")" + member, layer);
    }

    public static bool IsPrimary(ExpressionSyntax expression) => expression switch
    {
        PostfixUnaryExpressionSyntax postfix => IsPrimary(postfix.Operand),
        _ => expression is SimpleNameSyntax or InvocationExpressionSyntax or MemberAccessExpressionSyntax or ElementAccessExpressionSyntax
            or ParenthesizedExpressionSyntax
            or ObjectCreationExpressionSyntax or ThisExpressionSyntax or MemberBindingExpressionSyntax or ElementBindingExpressionSyntax
            or DefaultExpressionSyntax,
    };

    /// <summary>Whether something is applied to the expression that binds tighter than a prefix operator.</summary>
    public static bool IsReceiver(SyntaxNode expression) => expression.Parent switch
    {
        MemberAccessExpressionSyntax or InvocationExpressionSyntax or ElementAccessExpressionSyntax or PostfixUnaryExpressionSyntax => true,
        ConditionalAccessExpressionSyntax access => access.Expression == expression,
        _ => false,
    };

    /// <summary>Whether any expression could stand in this one's place without parentheses.</summary>
    public static bool StandsAlone(SyntaxNode expression) => expression.Parent switch
    {
        AssignmentExpressionSyntax assignment => assignment.Right == expression,
        var parent => parent is StatementSyntax or ArgumentSyntax or EqualsValueClauseSyntax or ArrowExpressionClauseSyntax
            or LambdaExpressionSyntax
            or ParenthesizedExpressionSyntax or InitializerExpressionSyntax or SwitchExpressionArmSyntax,
    };

    /// <summary>Removes what follows the operand in a chain, such as <c>.Result</c> or <c>.ConfigureAwait(false)</c>.</summary>
    public static bool RemoveTail(this Plan plan, SyntaxNode operand, SyntaxNode whole)
    {
        // With a comment in between, the white space before the tail has to stay.
        var next = operand.GetLastToken().GetNextToken();
        var between = operand.GetTrailingTrivia().Concat(next.LeadingTrivia)
            .All(trivia => trivia.Kind() is SyntaxKind.WhitespaceTrivia or SyntaxKind.EndOfLineTrivia);
        return plan.Replace(whole.SyntaxTree, TextSpan.FromBounds(between ? operand.Span.End : next.SpanStart, whole.Span.End), "");
    }

    /// <summary>Leaves only the operand of what stands around it, such as <c>Task.FromResult(</c> and <c>)</c>.</summary>
    public static bool Unwrap(this Plan plan, SyntaxNode wrapper, SyntaxNode operand, string before = "", string after = "") =>
        plan.Replace(wrapper, operand.SpanStart, before)
        && plan.Replace(wrapper.SyntaxTree, TextSpan.FromBounds(operand.Span.End, wrapper.Span.End), after);

    public static void Rename(this Plan plan, IInvocationOperation call, string name)
    {
        var identifier = ((SimpleNameSyntax)call.NameSyntax()).Identifier;
        if (name.HasPrefix(identifier.Text)) plan.After(identifier, name.Substring(identifier.Text.Length), Layer.Receiver);
        else plan.Replace(identifier, name);
    }

    /// <summary>Writes <c>_ =</c> before a call whose value is unused.</summary>
    public static bool Discard(this Plan plan, IOperation call)
    {
        var expression = call.Whole().Written();
        if (!CanDiscard(call)) return false;

        // An assignment has a value, which could make a lambda choose another overload.
        var host = expression.Parent is LambdaExpressionSyntax
            ? call.Enclosing<IAnonymousFunctionOperation>()?.Callee()?.TargetMethod
            : null;
        if (host is not null && host.ContainingType.GetMembers(host.Name).Length > 1) plan.Wrap(expression, "{ _ = ", "; }", Layer.Value);
        else plan.Before(expression, "_ = ", Layer.Value);
        return true;
    }

    public static bool CanDiscard(IOperation at) =>
        at.Syntax.Language() >= LanguageVersion.CSharp7
        && at.SemanticModel!.LookupSymbols(at.Syntax.SpanStart, name: "_").All(symbol => symbol is IParameterSymbol { IsDiscard: true });

    /// <summary>Takes away the <c>_ =</c> before a value, if it has one.</summary>
    public static bool Undiscard(this Plan plan, IOperation value) =>
        value.Consumer() is not IAssignmentOperation { Target: IDiscardOperation } discard
        || plan.Replace(discard.Syntax, value.Whole().Written().SpanStart, "");

    /// <summary>In a chain that has a line for each call, a new call gets one too.</summary>
    private static string ChainBreak(ExpressionSyntax expression) =>
        expression is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { OperatorToken: var dot } } && dot.StartsLine()
            ? Layout.NewLine + Layout.IndentAt(expression.SyntaxTree, dot.SpanStart)
            : "";
}
