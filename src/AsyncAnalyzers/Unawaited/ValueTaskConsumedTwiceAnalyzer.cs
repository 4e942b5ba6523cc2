using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Unawaited;

/// <summary>ASYNC505: some path consumes a <c>ValueTask</c> twice.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ValueTaskConsumedTwiceAnalyzer()
    : AsyncRule(Rules.ValueTaskConsumedTwice, Landmarks.Await | Landmarks.Wait | Landmarks.Task)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project) =>
        ValueTaskUses.ConsumedBy(operation) is { } variable && ValueTaskUses.IsRepeated(operation, Function.Around(operation, project).Body)
            ? new Finding(variable.Syntax, variable.Label())
            : null;
}
