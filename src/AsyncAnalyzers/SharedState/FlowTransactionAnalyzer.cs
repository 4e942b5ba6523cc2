using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.SharedState;

/// <summary>ASYNC703: an <c>await</c> lies in a transaction scope that is bound to its thread.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class FlowTransactionAnalyzer() : AsyncRule(Rules.FlowTransaction, Landmarks.Creation)
{
    internal override bool MayApplyTo(Outline member, ProjectFacts project) => member.Has(Landmarks.Await);

    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        if (!AwaitBarrier.IsThreadBoundTransaction(operation)) return null;
        var function = Function.Around(operation, project);
        return ExtentOf(operation, function) is { } extent
            && function.Operations.Exists(step => step.Awaits() && extent.Contains(step.AwaitKeyword().Span))
            ? new Finding(operation.Syntax.GetFirstToken())
            : null;
    }

    /// <summary>From the <c>new</c> to the first <c>Dispose()</c> that always follows it, or to the end of its <c>using</c>.</summary>
    private static TextSpan? ExtentOf(IOperation scope, Function function)
    {
        var value = scope.Consumer() is IConditionalOperation choice ? choice : scope;
        var holders = TaskHolders.Of(value, function).ToList();
        var disposal = holders.Select(holder => holder.NextCall() ?? (holder.Parent as IConditionalAccessOperation)?.WhenNotNull)
            .FirstOrDefault(call =>
                call.NamedMethod()?.Name == "Dispose" && call!.Enclosing<IConditionalOperation>()?.Encloses(scope) != false);
        var end = disposal?.Syntax.SpanStart ?? function.Operations.SelectMany(UsingScope.Of)
            .FirstOrDefault(held => holders.Contains(held.Value.Bare()))?.Extent.End;
        return end > scope.Syntax.Span.End ? TextSpan.FromBounds(scope.Syntax.Span.End, end.Value) : null;
    }
}
