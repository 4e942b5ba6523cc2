using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Blocking;

/// <summary>ASYNC304: an async function disposes synchronously what may have I/O to finish.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DisposeAsynchronouslyAnalyzer() : AsyncRule(Rules.DisposeAsynchronously, Landmarks.Using | Landmarks.CallInAsyncCode)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        if (operation is IInvocationOperation { TargetMethod.Name: not "Dispose" } || operation.Awaits()
            || Function.SymbolAround(operation, member) is not { IsAsync: true })
        {
            return null;
        }

        return HasAsyncResource(operation, project) ? Check(operation, Function.Around(operation, project)) : null;
    }

    private static bool HasAsyncResource(IOperation disposal, ProjectFacts project) => disposal is IInvocationOperation call
        ? IsAsyncDisposable(call.Instance?.Type, project)
        : UsingScope.Of(disposal).Any(scope => IsAsyncDisposable(scope.Type, project));

    private static bool IsAsyncDisposable(ITypeSymbol? type, ProjectFacts project) =>
        type is not null && project.Once(type.OriginalDefinition, static (key, _) => key.Inherits(Known.AsyncDisposable));

    private static Finding? Check(IOperation operation, Function function)
    {
        if (operation is IInvocationOperation call)
        {
            return call is { Arguments.IsEmpty: true, Instance: { } resource and not IInstanceReferenceOperation }
                && CanDoIo(resource.Type, resource, function.Body) && !IsFallback(call) && AwaitBarrier.Welcomes(call, function)
                ? new Finding(call.NameSyntax(), resource.Label(), "await DisposeAsync()")
                : null;
        }

        // One 'await' covers all that a statement declares, and the disposal comes at the end of the scope.
        var scopes = UsingScope.Of(operation).ToList();
        return scopes is [var first, ..] && scopes.Any(scope => CanDoIo(scope.Type, scope.Value, function.Body))
            && AwaitBarrier.Welcomes(first.Value, function)
            ? new Finding(operation.Syntax.GetFirstToken(), first.Local?.Name ?? first.Value.Label(), "await using")
            : null;
    }

    private static bool CanDoIo(ITypeSymbol? type, IOperation value, Body body) =>
        IsAsyncDisposable(type, body.Project) && !type.Inherits(Role.InstantDisposal)
        && !type.Inherits(Role.OptInAsync) && !type.IsUnder(Role.SynchronousNamespace) && !InMemoryData.Is(value, body);

    /// <summary>Whether the other branch of an <c>if</c> has the asynchronous disposal.</summary>
    private static bool IsFallback(IOperation call) =>
        call.Enclosing<IConditionalOperation>() is { } choice
        && choice.Descendants().Any(other => other is IInvocationOperation { TargetMethod.Name: "DisposeAsync" });
}
