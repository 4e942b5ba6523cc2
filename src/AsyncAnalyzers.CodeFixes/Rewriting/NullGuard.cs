using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Rewriting;

/// <summary>
/// Turns the <c>?.</c> before a call into an explicit test, since an <c>await</c> cannot be skipped from inside the chain.
/// </summary>
internal static class NullGuard
{
    /// <summary>Does nothing where the operation is in no such chain.</summary>
    public static bool Lift(Plan plan, IOperation operation)
    {
        var skipping = new List<ConditionalAccessExpressionSyntax>();
        var chain = operation.Syntax;
        for (; Expressions.IsReceiver(chain) || chain.Parent is ConditionalAccessExpressionSyntax; chain = chain.Parent!)
        {
            if (chain.Parent is ConditionalAccessExpressionSyntax access && access.WhenNotNull == chain) skipping.Insert(0, access);
            else if (skipping.Count > 0) break;
        }

        if (skipping.Count == 0)
        {
            return operation.Syntax.GetFirstToken().Parent is not (MemberBindingExpressionSyntax or BracketedArgumentListSyntax);
        }

        var model = operation.SemanticModel!;
        var whole = skipping[0];
        if (model.GetOperation(whole) is not { } value || model.GetOperation(skipping[^1]) is not IConditionalAccessOperation last
            || last.WhenNotNull.LastAccess() is IAssignmentOperation)
        {
            return false;
        }

        var isStatement = value.IsUnused();
        foreach (var access in skipping)
        {
            if (model.GetOperation(access) is not IConditionalAccessOperation { Operation: var receiver }) return false;

            var (test, name) = Test(plan, receiver, access, mayRepeat: access == whole);
            plan.Replace(access.OperatorToken, test + (access != skipping[^1] ? " && " : isStatement ? ") " : " ? "));
            plan.Add(access.SyntaxTree, new Edit(EditKind.Before, new TextSpan(access.WhenNotNull.SpanStart, 0), name));
        }

        return isStatement ? AsStatement(plan, whole) : AsValue(plan, whole, value);
    }

    private static (string Test, string Name) Test(Plan plan, IOperation receiver, ConditionalAccessExpressionSyntax access, bool mayRepeat)
    {
        var language = access.Language();
        var isStable = receiver is ILocalReferenceOperation or IParameterReferenceOperation
            or IFieldReferenceOperation { Field.IsReadOnly: true, Instance: null or IInstanceReferenceOperation };
        if (mayRepeat && isStable && receiver.Type?.IsReferenceType == true)
        {
            return (language >= LanguageVersion.CSharp9 ? " is not null" : " != null", receiver.Syntax.ToString());
        }

        var wanted = Names.CamelCase(
            receiver.Variable() is ILocalSymbol or IParameterSymbol
                ? receiver.Label() + "Value"
                : (receiver as IMemberReferenceOperation)?.Member.Name ?? receiver.Type.WithoutNullable()?.Name ?? "");
        var name = plan.FreeName(wanted, access, Names.MemberOf(access));
        return (language >= LanguageVersion.CSharp8
            ? $" is {{ }} {name}"
            : $" is {receiver.Type.WithoutNullable()?.Display(receiver)} {name}", name);
    }

    private static bool AsStatement(Plan plan, ExpressionSyntax whole)
    {
        plan.Before(whole, "if (", Layer.Value);
        if (whole.Parent is not ExpressionStatementSyntax statement) return whole.IsExpressionBody() && plan.ToBlock(whole, [], []);

        // Without braces the new 'if' could take an 'else' that follows.
        if (!statement.IsInList()) plan.Enclose(statement);
        return true;
    }

    private static bool AsValue(Plan plan, ExpressionSyntax whole, IOperation value)
    {
        var type = value.Type.IsAwaitableTask() ? value.Type.TaskResult() : value.Type;
        var nothing = type is { IsValueType: true } ? $"({type.WithoutNullable()!.Display(value)}?)null" : "null";
        plan.After(whole, " : " + nothing, Layer.Parentheses + 1);
        if (!Expressions.StandsAlone(whole)) plan.Wrap(whole, "(", ")", Layer.Argument);
        return true;
    }
}
