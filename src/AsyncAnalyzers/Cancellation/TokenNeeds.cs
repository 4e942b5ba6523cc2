using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Facts.Tokens;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Cancellation;

/// <summary>Whether a function should have a token parameter, and can have one.</summary>
internal static class TokenNeeds
{
    /// <summary>The quick test for <see cref="UncancellableWork"/>, which builds nothing for the member.</summary>
    public static bool MayHaveUncancellableWork(IOperation function, ISymbol member, ProjectFacts project)
    {
        foreach (var operation in project.Outlines.Of(function, member).All(Landmarks.Call | Landmarks.Await))
        {
            if (operation.Kind == OperationKind.Invocation
                ? MissingToken.IsCandidate((IInvocationOperation)operation, project)
                : operation.Kind == OperationKind.Loop)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The function's calls and loops that would be told to forward its token, if it had one.</summary>
    public static IEnumerable<IOperation> UncancellableWork(Function function)
    {
        foreach (var operation in function.Outline.All(Landmarks.Call | Landmarks.Await))
        {
            var wantsToken = operation.Kind switch
            {
                OperationKind.Invocation =>
                    MissingToken.SlotOf((IInvocationOperation)operation, function.Project) is not null
                    && !TaskFate.IsLetGo(operation, function.Body) && !operation.NamedMethod().Is(Role.ScriptNotice),
                OperationKind.Loop => operation is IForEachLoopOperation loop && MissingToken.IsUncancellable(loop, function.Project),
                _ => false,
            };
            if (wantsToken && Reaches(function, operation) && !Unevaluated.Contains(operation, function.Project)) yield return operation;
        }
    }

    /// <summary>Whether a token of the function could be used at the operation.</summary>
    public static bool Reaches(Function function, IOperation work) =>
        TokenReach.Of(work, Function.Around(work, function.Project)).Any(reach => reach.Function == function);

    public static bool IsAsynchronous(IMethodSymbol method) => method.ReturnType.IsTaskLike() || (method.IsAsync && !method.ReturnsVoid);

    public static bool HasTokenOverload(IMethodSymbol method) =>
        method.MethodKind != MethodKind.LocalFunction && method.ContainingType.MethodsNamed(method.Name).Any(other =>
            other.TakesToken() && other.Arity == method.Arity && other.Parameters.Length > method.Parameters.Length
            && other.Parameters.Where(parameter => !parameter.IsTokenParameter()).Zip(method.Parameters, IsAlike).All(alike => alike));

    /// <summary>Whether the function's own role leaves room for a token. A fix also looks at its uses across the solution.</summary>
    public static bool RoleAllowsToken(Function function) =>
        function.Symbol is { } method && !function.IsTopLevel
        && (function.IsLambda
            ? Conventions.IsRouteHandler(function.Node)
            : SignatureAllowsToken(method) && !TokenReach.OnlyCleansUp(function))
        && !Conventions.IsWritingHandler(function);

    public static bool SignatureAllowsToken(IMethodSymbol method) =>
        method.MethodKind is MethodKind.Ordinary or MethodKind.ExplicitInterfaceImplementation or MethodKind.LocalFunction
        && !Conventions.FixesParameters(method) && !Conventions.HasHandlerShape(method) && !HasTokenOverload(method);

    /// <summary>Each generic method has type parameters of its own, so there only the spelling can agree.</summary>
    private static bool IsAlike(IParameterSymbol left, IParameterSymbol right) =>
        left.Type.Same(right.Type)
        || (left.ContainingSymbol is IMethodSymbol { Arity: > 0 } && left.Type.ToDisplayString() == right.Type.ToDisplayString());
}
