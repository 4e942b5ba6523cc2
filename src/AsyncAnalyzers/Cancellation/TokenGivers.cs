using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Facts.Tokens;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Cancellation;

/// <summary>The search for a caller that has a token or could be given one. A caller is bound only if its text leaves a doubt.</summary>
internal sealed class TokenGivers(ProjectFacts project, SemanticModel model)
{
    private const int MostCallers = 16;

    /// <summary>True while a method's own search is under way, which ends a cycle.</summary>
    private readonly Dictionary<ISymbol, bool> verdicts = new(Symbols.Comparer);

    /// <summary>Whether all the callers are known, and none is such a one.</summary>
    public static bool AreNoneFor(Function function) =>
        IsPrivate(function.Symbol) && new TokenGivers(function.Project, function.Body.Model).NoneCalls(function);

    private static bool IsPrivate(IMethodSymbol? method) =>
        method is { DeclaredAccessibility: Accessibility.Private, ExplicitInterfaceImplementations.IsEmpty: true };

    private static bool IsAwaited(SyntaxNode call) => call.Parent is AwaitExpressionSyntax or MemberAccessExpressionSyntax
    {
        Name.Identifier.ValueText: nameof(Task.ConfigureAwait), Parent.Parent: AwaitExpressionSyntax
    };

    private static bool IsInHandler(SyntaxNode call) =>
        call.FirstAncestorOrSelf<SyntaxNode>(static node => node is CatchClauseSyntax or FinallyClauseSyntax) is not null;

    private bool NoneCalls(Function function) => function.Symbol is { MethodKind: MethodKind.LocalFunction } local
        ? Settle(local, () => project.Uses.Calls(function) is var calls && calls.Any() && calls.All(CannotGiveOne))
        : NoneCalls(function.Symbol!);

    private bool NoneCalls(IMethodSymbol method) => IsPrivate(method) && Settle(method, () =>
        project.Uses.CallsInOwnType(method, model).ToList() is [_, ..] calls
        && !calls.Exists(call => MethodAround(call.Expression)?.TakesToken() == true && !IsInHandler(call.Expression))
        && calls.TrueForAll(call => RazorMarkup.Contains(call.Expression) || CannotGiveOne(call, method)));

    private bool Settle(IMethodSymbol method, Func<bool> search)
    {
        if (verdicts.TryGetValue(method, out var known)) return known;
        verdicts[method] = true;
        return verdicts[method] = verdicts.Count <= MostCallers && search();
    }

    /// <summary>Null where a lambda or a local function lies between them.</summary>
    private IMethodSymbol? MethodAround(SyntaxNode call) =>
        call.FirstAncestorOrSelf<SyntaxNode>(static node => node is MemberDeclarationSyntax or AnonymousFunctionExpressionSyntax
            or LocalFunctionStatementSyntax or QueryExpressionSyntax) is MethodDeclarationSyntax caller
            ? project.ModelOf(call.SyntaxTree, model).GetDeclaredSymbol(caller)
            : null;

    private bool CannotGiveOne(Mention call, IMethodSymbol callee)
    {
        if (MethodAround(call.Expression) is not { } caller || !IsJudgedBySignature(caller))
        {
            return call.UseOf(callee) is not { } bound || CannotGiveOne(bound);
        }

        return project.Razor.Trees.Contains(call.Expression.SyntaxTree) || !TokenNeeds.SignatureAllowsToken(caller)
            || caller.IsImposed(project, project.IsInSolution) || NoneCalls(caller)
            || ((!IsAwaited(call.Expression) || IsInHandler(call.Expression)) && call.UseOf(callee) is { } work
                && (work.IsCleanUp() || TaskFate.IsLetGo(work, Function.Around(work, project).Body)));
    }

    private bool IsJudgedBySignature(IMethodSymbol caller) =>
        !TokensAtHand.MayBeIn(caller, project) && !TokenReach.MayOnlyCleanUp(caller) && !project.Uses.MayBeDelegate(caller)
        && !(project.IsWeb && caller.Has(MethodTrait.RoutedByItsType));

    private bool CannotGiveOne(IOperation call)
    {
        var caller = Function.Around(call, project);
        if (TokenChoice.HasAny(call, caller)) return false;
        if (TaskFate.IsLetGo(call, caller.Body)
            || TokenReach.Of(call, caller).LastOrDefault()?.Function is not { Symbol: { } method } owner)
        {
            return true;
        }

        return project.Razor.Trees.Contains(call.Syntax.SyntaxTree) || !TokenNeeds.RoleAllowsToken(owner)
            || (!owner.IsLambda && (method.IsImposed(project, project.IsInSolution) || NoneCalls(owner)
                || project.Uses.IsPlainlyDelegate(owner, RazorMarkup.Contains)
                || project.Uses.AsDelegate(owner).Any(group => !Conventions.IsRouteHandler(group))));
    }
}
