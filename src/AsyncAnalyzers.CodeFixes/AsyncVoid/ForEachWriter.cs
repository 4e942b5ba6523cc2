using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.AsyncVoid;

/// <summary>Turns <c>list.ForEach(…)</c> and <c>Array.ForEach(…)</c> into a loop of the function around them.</summary>
internal static class ForEachWriter
{
    public static bool Write(Plan plan, IInvocationOperation call, IOperation target, Function function)
    {
        var collection = call.Instance ?? call.ArgumentAt(0);
        var holder = call.Syntax.Parent is ArrowExpressionClauseSyntax arrow
            ? arrow.Parent
            : call.Syntax.Parent as ExpressionStatementSyntax;
        if (collection is null or IConditionalAccessInstanceOperation or IInstanceReferenceOperation { IsImplicit: true } || holder is null)
        {
            return false;
        }

        // In the place of an expression body the loop needs a block around it.
        var (source, tree, step) = (collection.Written(), holder.SyntaxTree, Layout.Step(holder));
        if (plan.DoubtAbout(new WalksCollection(collection, target, function)) is not null) plan.Append(source, ".ToArray()", Layer.Call);
        var isBody = holder is not ExpressionStatementSyntax;
        var indent = holder.Indent() + (isBody ? step : "");
        var line = Layout.NewLine + indent;
        var openLoop = $"){Layout.OpenBrace(holder, indent)}{line}{step}";
        if (target is IMethodReferenceOperation group)
        {
            var item = plan.FreeName("item", call.Syntax, holder);
            return Around(item, openLoop + "await ", group.Syntax, $"({item}){AwaitWriter.Configuration(call, function)};{line}}}")
                && plan.Part(AsyncChain.Create).ReturnTask(group.Method, group);
        }

        if (target is not IAnonymousFunctionOperation
            {
                Symbol.Parameters: [var element],
                Syntax: AnonymousFunctionExpressionSyntax lambda
            } code
            || function.Body.Variables.IsReassigned(element))
        {
            return false;
        }

        var name = element.Name.Length == 0 ? "_" : element.Spelling();
        if (lambda.Block is not { } block) return Around(name, openLoop, lambda.Body, $";{line}}}");
        plan.Realign(block, indent);

        // In a loop of the lambda's own, 'continue' would not leave the element.
        var exits = code.WithoutNestedFunctions().OfType<IReturnOperation>().Where(exit => !exit.IsImplicit);
        return exits.All(exit => exit.Enclosing<ILoopOperation>() is null && plan.Replace(exit.Syntax.GetFirstToken(), "continue"))
            && !plan.Bench.HasDeadCodeWith(block, "return") && Around(name, ")" + (block.StartsLine() ? line : " "), block, "");

        bool Around(string variable, string opening, SyntaxNode body, string closing) =>
            Replace(isBody ? call.Syntax.Parent!.GetFirstToken().GetPreviousToken().Span.End : holder.SpanStart, source.SpanStart,
                $"{(isBody ? Layout.OpenBrace(holder, holder.Indent()) + line : "")}foreach (var {variable} in ")
            && Replace(source.Span.End, body.SpanStart, opening)
            && Replace(body.Span.End, holder.Span.End, closing + (isBody ? holder.LineUnder() + "}" : ""));

        bool Replace(int start, int end, string text) => plan.Replace(tree, TextSpan.FromBounds(start, end), text);
    }
}
