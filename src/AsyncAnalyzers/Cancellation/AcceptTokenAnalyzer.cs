using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Facts.Tokens;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Cancellation;

/// <summary>ASYNC103: asynchronous work could be cancelled, but its function has no token to give it.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AcceptTokenAnalyzer() : AsyncRule(Rules.AcceptToken, Landmarks.AsyncFunction)
{
    private const int MostCallers = 16;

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
        if (!TokenNeeds.RoleAllowsToken(function) || Conventions.IsClosing(method) || NoCallerCouldGiveOne(function, [])) return null;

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

    /// <summary>Whether all the callers are known, and none has a token or could be given one.</summary>
    private static bool NoCallerCouldGiveOne(Function function, HashSet<Function> seen)
    {
        if (function.Symbol is not { DeclaredAccessibility: Accessibility.Private, ExplicitInterfaceImplementations.IsEmpty: true })
        {
            return false;
        }

        if (!seen.Add(function)) return true;
        var (project, calls) = (function.Project, function.Project.Uses.CallsOutsideMarkup(function));
        return seen.Count <= MostCallers && !project.Uses.IsCalled(function, call => IsBesideTokenParameter(call, project))
            && (calls.Any() || project.Uses.IsCalled(function, RazorMarkup.Contains))
            && calls.All(call => CannotGiveOne(call, project, seen));
    }

    /// <summary>The commonest caller that could give one shows in the text, which spares binding it.</summary>
    private static bool IsBesideTokenParameter(SyntaxNode call, ProjectFacts project) =>
        call.FirstAncestorOrSelf<SyntaxNode>(static node => node is MemberDeclarationSyntax or AnonymousFunctionExpressionSyntax
            or LocalFunctionStatementSyntax or QueryExpressionSyntax or CatchClauseSyntax or FinallyClauseSyntax)
            is MethodDeclarationSyntax caller
        && project.ModelOf(call.SyntaxTree).GetDeclaredSymbol(caller)?.TakesToken() == true;

    private static bool CannotGiveOne(IOperation call, ProjectFacts project, HashSet<Function> seen)
    {
        var caller = Function.Around(call, project);
        if (TokenChoice.HasAny(call, caller)) return false;
        if (TaskFate.IsLetGo(call, caller.Body)
            || TokenReach.Of(call, caller).LastOrDefault()?.Function is not { Symbol: { } method } owner)
        {
            return true;
        }

        return project.Razor.Trees.Contains(call.Syntax.SyntaxTree) || !TokenNeeds.RoleAllowsToken(owner)
            || (!owner.IsLambda && (method.IsImposed(project, project.IsInSolution) || NoCallerCouldGiveOne(owner, seen)
                || project.Uses.IsPlainlyDelegate(owner, RazorMarkup.Contains)
                || project.Uses.AsDelegate(owner).Any(group => !Conventions.IsRouteHandler(group))));
    }
}
