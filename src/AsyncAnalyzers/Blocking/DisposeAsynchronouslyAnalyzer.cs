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

        if (SynchronousScopeOf(operation) is { } scope)
        {
            return AwaitBarrier.Welcomes(scope.Value, Function.Around(operation, project))
                ? new Finding(operation.Syntax.GetFirstToken(), scope.Local?.Name
                    ?? scope.Value.Label(), "await using, with CreateAsyncScope()")
                : null;
        }

        return HasAsyncResource(operation, project) ? Check(operation, Function.Around(operation, project)) : null;
    }

    /// <summary>
    /// The one resource of a <c>using</c>, if it is a scope of services, some of which may have only <c>DisposeAsync</c>.
    /// </summary>
    internal static UsingScope? SynchronousScopeOf(IOperation statement) =>
        statement is not IInvocationOperation && UsingScope.Of(statement).ToList() is [var only]
        && only.Value.Bare() is IInvocationOperation made && made.TargetMethod.Is(Role.ScopeFactory)
        && statement.SemanticModel!.Compilation.GetTypeByMetadataName(Role.AsyncScopeFactory.Names()[0])?.GetMembers(
            "CreateAsyncScope").Length > 1
            ? only
            : null;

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
        && !type.Inherits(Role.OptInAsync) && !type.IsUnder(Role.SynchronousNamespace) && !InMemoryData.Is(value, body)
        && !IsOpenedToRead(body.Resolve(value))
        && !OnlyInheritsAsyncDisposal(body.Resolve(value) is IObjectCreationOperation made
            ? made.Type : type is { IsSealed: true } ? type : null);

    /// <summary>Whether the other branch of an <c>if</c> has the asynchronous disposal.</summary>
    private static bool IsFallback(IOperation call) =>
        call.Enclosing<IConditionalOperation>() is { } choice
        && choice.Descendants().Any(other => other is IInvocationOperation { TargetMethod.Name: "DisposeAsync" });

    /// <summary>Whether an object of exactly this type has a <c>DisposeAsync</c> that only calls <c>Dispose</c>.</summary>
    private static bool OnlyInheritsAsyncDisposal(ITypeSymbol? exact) =>
        exact is not null && exact.IsInSource()
        && exact.MemberSources().FirstOrDefault(type => !type.GetMembers("DisposeAsync").IsEmpty).Is(Role.ForwardsToBlocking);

    /// <summary>Such a stream has nothing to flush.</summary>
    private static bool IsOpenedToRead(IOperation resource) =>
        resource.Type.Extends(Known.Stream) && (resource.NamedMethod()?.Name is "OpenRead" or "OpenReadStream"
            || resource.ChildOperations.OfType<IArgumentOperation>().Any(argument =>
                argument.Value.Type?.Name == nameof(FileAccess) && argument.Value.Number() == (int)FileAccess.Read));
}
