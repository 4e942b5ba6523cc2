using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Rewriting;

/// <summary>Adds an argument to a call, by position where that binds and by name elsewhere.</summary>
internal static class TokenArgument
{
    public static bool PassToken(this Plan plan, IInvocationOperation call, Counterpart target, string token)
    {
        var parameter = target.Token!;
        var position = parameter.Ordinal - call.ParametersBeforeList(target.Method);
        return plan.Relabel(target) && plan.PassToken(call, position, parameter.Spelling(), token);
    }

    /// <summary>How many of the method's parameters the argument list leaves out: an extension's receiver, if before the dot.</summary>
    public static int ParametersBeforeList(this IInvocationOperation call, IMethodSymbol method) =>
        method.IsExtensionMethod && call.HasReceiverSyntax() ? 1 : 0;

    public static bool Relabel(this Plan plan, Counterpart target) =>
        target.Relabelled.All(entry => plan.Replace(entry.Label.Name, entry.Parameter.Spelling()));

    /// <param name="plan">The plan.</param>
    /// <param name="call">The call as it stands.</param>
    /// <param name="position">The parameter's place among those that the argument list fills.</param>
    /// <param name="name">The parameter's name.</param>
    /// <param name="token">The argument.</param>
    public static bool PassToken(this Plan plan, IInvocationOperation call, int position, string name, string token)
    {
        if (call.Syntax is not InvocationExpressionSyntax { ArgumentList: var list }) return false;

        if (call.NextCall() is { Syntax: InvocationExpressionSyntax next, Arguments.Length: 1 } continuation
            && TaskHolders.OnlyReadsResult(continuation))
        {
            plan.AddArgument(next.ArgumentList, token);
        }

        var arguments = list.Arguments;
        var positional = arguments.TakeWhile(argument => argument.NameColon is null).Count();
        var loose = call.Arguments.FirstOrDefault(argument => argument.IsLooseParams());
        var looseFrom = loose?.Parameter!.Ordinal - call.ParametersBeforeList(call.TargetMethod);
        if (looseFrom < position)
        {
            var element = (loose!.Parameter!.Type as IArrayTypeSymbol)?.ElementType
                ?? (loose.Parameter.Type as INamedTypeSymbol)?.TypeArguments.FirstOrDefault();
            if (element is null || positional < arguments.Count || arguments.Count < looseFrom) return false;

            var (array, end) = loose.Parameter.Type is IArrayTypeSymbol or { IsRefLikeType: true }
                ? ($"new {element.Display(call)}[] {{ ", " }")
                : ("[", "]");
            var last = position == looseFrom + 1 ? token : $"{name}: {token}";
            if (arguments.Count == looseFrom) return plan.AddArgument(list, $"{array.TrimEnd()}{end}, {last}");

            var span = TextSpan.FromBounds(arguments[looseFrom.Value].SpanStart, arguments[^1].Span.End);
            plan.Add(list.SyntaxTree, new Edit(EditKind.Before, span, array, Layer.Statement));
            plan.Add(list.SyntaxTree, new Edit(EditKind.After, span, $"{end}, {last}", Layer.Statement));
            return true;
        }

        // Names in their own places may be followed by arguments that have none.
        if (position >= arguments.Count || arguments.Skip(position).All(argument => argument.NameColon is not null))
        {
            return plan.AddArgument(list, position == arguments.Count && positional == position ? token : $"{name}: {token}");
        }

        plan.Before(arguments[position], token + "," + arguments[position].Separator(), Layer.Block);
        return true;
    }

    public static bool AddArgument(this Plan plan, ArgumentListSyntax list, string text) =>
        plan.AddLast(list.Arguments, list.CloseParenToken, text);

    /// <summary>Appends to a list of arguments or parameters, on a line of its own if each has one.</summary>
    public static bool AddLast<T>(this Plan plan, SeparatedSyntaxList<T> list, SyntaxToken closing, string text)
        where T : SyntaxNode
    {
        if (list.Count == 0)
        {
            plan.Before(closing, text, Layer.Argument);
            return true;
        }

        var last = list[^1];
        var separator = last.Separator();
        if (closing.LeadingTrivia.Any(trivia => trivia.IsDirective)
            || (!closing.StartsLine() && last.GetTrailingTrivia().Any(SyntaxKind.MultiLineCommentTrivia)))
        {
            plan.Before(closing, "," + separator + text, Layer.Argument);
        }
        else if (separator != " " && last.GetTrailingTrivia().Any(SyntaxKind.SingleLineCommentTrivia))
        {
            plan.After(last, ",", Layer.Block);
            plan.Add(last.SyntaxTree,
                new Edit(EditKind.After, TextSpan.FromBounds(last.SpanStart, last.GetLastToken().EndWithComments()), separator + text,
                    Layer.Block));
        }
        else
        {
            plan.After(last, "," + separator + text, Layer.Block);
        }

        return true;
    }
}
