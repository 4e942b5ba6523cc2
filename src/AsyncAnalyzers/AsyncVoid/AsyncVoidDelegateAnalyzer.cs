using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Libraries;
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
            {
                IsSuggestion = IsUiCallback(target, project),
            }
            : null;

    /// <summary>A UI framework calls it as it would a handler, and has no form that takes a task.</summary>
    private static bool IsUiCallback(IOperation target, ProjectFacts project) =>
        (target.Callee()?.TargetMethod ?? (target.Host() as IObjectCreationOperation)?.Constructor) is { } host
        && (host.IsUnder(Role.ComponentNamespace) || host.IsUnder(Role.UiNamespace) || host.ContainingType.Inherits(Role.Dispatcher)
            || (host.MethodKind == MethodKind.Constructor && host.ContainingType.Inherits(Role.ContextUser)
                && !host.ContainingType.IsUnder(Role.AsyncCommandNamespace)))
        && !project.Overloads.Namesakes(host, host.Name).Concat(project.Overloads.Namesakes(host, host.Name + "Async")).Any(other =>
            other.Parameters.Any(parameter => (parameter.Type as INamedTypeSymbol)?.DelegateInvokeMethod?.ReturnType.IsTaskLike() == true));
}
