namespace AsyncAnalyzers.CodeFixes.Rewriting;

/// <summary>Turns <c>list.ForEach(…)</c> and <c>Array.ForEach(…)</c> into a loop of the function around them.</summary>
internal static class ForEachWriter
{
    public static bool Write(Plan plan, IInvocationOperation call, IOperation target, Function function)
    {
        var collection = call.Instance ?? call.ArgumentAt(0);
        if (collection is null or IConditionalAccessInstanceOperation or IInstanceReferenceOperation || call.Syntax.Parent is not ExpressionStatementSyntax statement) return false;

        var source = collection.Written();
        var tree = statement.SyntaxTree;
        if (target is IMethodReferenceOperation group)
        {
            var item = plan.FreeName("item", call.Syntax, statement);
            return plan.Part(AsyncChain.Create).ReturnTask(group.Method, group) && Header(item) && Between(group.Syntax, ")" + OpenBlock() + "await ")
                && Close(group.Syntax, $"({item}){AwaitWriter.Configuration(call, function)};{statement.LineUnder()}}}");
        }

        if (target is not IAnonymousFunctionOperation { Symbol.Parameters: [var element], Syntax: AnonymousFunctionExpressionSyntax lambda } code || element.Name is "" or "_"
            || function.Body.Variables.IsReassigned(element) || !Header(element.Spelling()))
        {
            return false;
        }

        if (lambda.Block is not { } block) return Between(lambda.Body, ")" + OpenBlock()) && Close(lambda.Body, $";{statement.LineUnder()}}}");

        // In a loop of the lambda's own, 'continue' would not leave the element.
        var exits = code.WithoutNestedFunctions().OfType<IReturnOperation>().Where(exit => !exit.IsImplicit).ToList();
        return exits.All(exit => exit.Enclosing<ILoopOperation>() is null && plan.Replace(exit.Syntax.GetFirstToken(), "continue"))
            && !plan.Bench.HasDeadCodeWith(block, "return") && Between(block, ")" + block.Separator()) && Close(block, "");

        bool Header(string name) => plan.Replace(statement, source.SpanStart, $"foreach (var {name} in ");

        bool Between(SyntaxNode body, string text) => plan.Replace(tree, TextSpan.FromBounds(source.Span.End, body.SpanStart), text);

        bool Close(SyntaxNode body, string text) => plan.Replace(tree, TextSpan.FromBounds(body.Span.End, statement.Span.End), text);

        string OpenBlock() => Layout.OpenBrace(statement, statement.Indent()) + statement.LineUnder() + Layout.Step(statement);
    }
}
