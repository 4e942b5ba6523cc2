using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Tokens;

/// <summary>
/// Tokens that have fired, or may have, where the author carries on regardless. Passing one there would fail the call every time.
/// </summary>
internal static class SpentTokens
{
    /// <param name="token">A token at hand.</param>
    /// <param name="signals">Its own signal and all that it is linked to.</param>
    /// <param name="work">The place.</param>
    /// <param name="function">The function around it.</param>
    public static bool Include(Token token, List<AccessPath> signals, IOperation work, Function function)
    {
        var marks = function.Body.Once(function, static (key, _) => MarksIn(key));
        return marks.Any(mark =>
            mark.Stretch.Contains(work.Syntax.SpanStart) && (signals.Contains(mark.Signal) || IsSibling(mark.Signal, token)))
            || (function.Body.Once(function.Body, static (key, _) => MayLearnOfCancellation(key))
                && signals.Any(signal => function.Body.Facts.Hold(work, FactKind.Cancelled, signal)));
    }

    /// <summary>An object's token is most likely that of the source which it holds beside it.</summary>
    private static bool IsSibling(AccessPath source, Token token) =>
        token.Kind == TokenKind.MemberOfType && source is { Owner: null, Member: IFieldSymbol or IPropertySymbol }
        && ((ISymbol)source.Member).ValueType().IsTokenSource();

    /// <summary>The code after a <c>Cancel()</c>, and the rest of the block after a <c>try</c> that swallows a cancellation.</summary>
    private static List<Mark> MarksIn(Function function)
    {
        var marks = new List<Mark>();
        foreach (var operation in function.Outline.All(Landmarks.Call | Landmarks.Catch))
        {
            if (operation is IInvocationOperation { TargetMethod.Name: "Cancel" or "CancelAsync", Instance: { } source }
                && source.Type.IsTokenSource() && AccessPath.Of(source) is { } path)
            {
                // A handler that cancels a local source, on Ctrl+C say, is what makes that source the function's own token.
                if (path.Member is ILocalSymbol or IParameterSymbol && Function.Around(operation, function.Project) != function) continue;

                // A source that is replaced afterwards starts afresh.
                var renewal = function.Body.Variables.ReferencesTo(path.Symbols().First())
                    .FirstOrDefault(use => use.IsWritten() && use.Syntax.SpanStart > operation.Syntax.SpanStart);

                // Only a linked source speaks for the caller until then; any other is a stop signal for other work all along.
                var start = function.Body.Resolve(source).IsLinking() ? operation.Syntax.Span.End : function.Node.Syntax.SpanStart;
                marks.Add(new Mark(path, TextSpan.FromBounds(start, (renewal ?? function.Node).Syntax.Span.End)));
            }
            else if (operation is ICatchClauseOperation { Parent: { Parent: { } block } attempt } clause
                && !clause.Handler.Operations.Any(last => last is IReturnOperation or IBranchOperation or IThrowOperation))
            {
                marks.AddRange(
                    CaughtTokens.Of(clause).Select(signal =>
                        new Mark(signal, TextSpan.FromBounds(attempt.Syntax.Span.End, block.Syntax.Span.End))));
            }
        }

        return marks;
    }

    /// <summary>Spares most members the flow analysis.</summary>
    private static bool MayLearnOfCancellation(Body body) => body.Root.Descendants().Any(operation => operation switch
    {
        ICatchClauseOperation clause => clause.ExceptionType.Extends(Known.CanceledException),
        IMemberReferenceOperation read => read.Member.Name is "IsCancellationRequested" or "WaitHandle" or "Infinite" or "InfiniteTimeSpan",
        _ => operation is IUnaryOperation && operation.Number() == -1,
    });

    private sealed record Mark(AccessPath Signal, TextSpan Stretch);
}
