using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Facts.Tokens;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Cancellation;

/// <summary>ASYNC103: asynchronous work could be cancelled, but its function has no token to give it.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AcceptTokenAnalyzer() : AsyncRule(Rules.AcceptToken, Landmarks.AsyncFunction)
{
    internal override bool MayApplyTo(Outline member, ProjectFacts project) => !project.IsTest;

    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        if (Function.SymbolDeclaredBy(operation, member) is not { } method || !TokenNeeds.IsAsynchronous(method) || method.TakesToken())
        {
            return null;
        }

        if (operation.Kind == OperationKind.AnonymousFunction && !Conventions.IsRouteHandler(operation)) return null;
        return TokenNeeds.MayHaveUncancellableWork(operation, member, project)
            ? Check(Function.DeclaredBy(operation, project), method)
            : null;
    }

    private static Finding? Check(Function function, IMethodSymbol method)
    {
        var project = function.Project;
        if (method.IsImposed(project, project.IsInSolution)) return null;

        var work = TokenNeeds.UncancellableWork(function)
            .FirstOrDefault(candidate => !TokenChoice.HasAny(candidate, Function.Around(candidate, project)));
        if (work is null || project.Uses.IsPlainlyDelegate(function, static group => !Conventions.MayBeRouted(group))) return null;
        if (!TokenNeeds.RoleAllowsToken(function) || Conventions.IsClosing(method) || TokenGivers.AreNoneFor(function)) return null;

        // Any other local function can borrow the token of the method around it.
        var groups = project.Uses.AsDelegate(function);
        if (!groups.All(Conventions.IsRouteHandler) || (method.MethodKind == MethodKind.LocalFunction && !groups.Any())) return null;

        var callee = ((work as IForEachLoopOperation)?.Collection ?? work).Label();
        return function.Node.Syntax switch
        {
            ParenthesizedLambdaExpressionSyntax lambda => new Finding(lambda.ParameterList, "this handler", callee),
            AnonymousFunctionExpressionSyntax => null,
            _ => new Finding(method.Locations[0], $"'{method.SimpleName()}'", callee),
        };
    }
}
