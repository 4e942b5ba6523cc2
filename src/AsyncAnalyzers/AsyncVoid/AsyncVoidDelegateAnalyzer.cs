using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.AsyncVoid;

/// <summary>ASYNC202: async code becomes a delegate that returns nothing to wait for.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AsyncVoidDelegateAnalyzer() : AsyncRule(Rules.AsyncVoidDelegate, Landmarks.Delegate)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project) =>
        ((IDelegateCreationOperation)operation).Target is var target && AsyncVoidRole.IsFaultyDelegate(target, project)
            ? new Finding(
                target.Syntax is AnonymousFunctionExpressionSyntax lambda
                    ? lambda.AsyncKeyword.GetLocation()
                    : target.NameSyntax().GetLocation(),
                operation.Type!.Name)
            : null;
}
