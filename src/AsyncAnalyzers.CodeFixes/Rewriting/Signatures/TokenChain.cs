using AsyncAnalyzers.Cancellation;
using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Facts.Tokens;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Rewriting.Signatures;

/// <summary>Gives methods a token parameter, with their families and, up to where a token is at hand, their callers.</summary>
internal sealed class TokenChain(Plan plan)
{
    private readonly Dictionary<Family, string?> names = [];
    private readonly HashSet<Family> changed = [];

    public bool HasChanges { get; private set; }

    private Families Families => plan.Bench.Families;

    public static TokenChain Create(Plan plan) => new(plan);

    /// <summary>Passing the token on to other calls is left to the follow-up.</summary>
    /// <returns>The parameter's name; null where the function cannot have one.</returns>
    public string? Give(Function function, bool spreads)
    {
        if (function.IsLambda) return GiveToLambda(function);
        if (function.Symbol is null || Families.Of(function.Symbol) is not { } family || NameFor(family) is not { } name) return null;

        HasChanges = true;
        if (changed.Add(family)) plan.AtClose(() => Write(family, name, spreads));
        return name;
    }

    private string? GiveToLambda(Function lambda)
    {
        if (!TokenNeeds.RoleAllowsToken(lambda) || lambda.Node.Syntax is not ParenthesizedLambdaExpressionSyntax syntax) return null;

        var name = TokenParameter.NameFor([syntax]);
        HasChanges = true;
        return plan.Step(syntax, "token", () => TokenParameter.AddToLambda(plan, syntax, lambda, name)) ? name : null;
    }

    private string? NameFor(Family family) => names.TryGetValue(family, out var known) ? known : names[family] =
        Families.MayChange(family) && !family.IsReflected && family.Declarations.All(CanTakeToken) && !WouldRebindCalls(family)
            && family.MethodGroups.All(group => Conventions.IsRouteHandler(group))
            ? TokenParameter.NameFor(family.Declarations.Select(declaration => declaration.Syntax))
            : null;

    /// <summary>
    /// An optional parameter loses a tie with a generic overload, and a new parameter list can hide, or be hidden by, a member
    /// of a derived type or an extension. The calls that would then mean something else may still compile.
    /// </summary>
    private bool WouldRebindCalls(Family family)
    {
        var (method, _, project) = family.Declarations[0];
        if (method.MethodKind == MethodKind.LocalFunction) return false;

        var name = method.SimpleName();
        return project.Overloads.MethodsOf(method.ContainingType, name)
            .Any(other => other.Arity > method.Arity && other.Parameters.Length == method.Parameters.Length)
            || (method.DeclaredAccessibility != Accessibility.Private
                && Families.RivalsOf(family, name).OfType<IMethodSymbol>().Any(other => Collides(other, method)));
    }

    private static bool Collides(IMethodSymbol other, IMethodSymbol method) =>
        other.TakesToken() || (!other.IsExtensionMethod && other.Parameters.Select(TypeOf).SequenceEqual(method.Parameters.Select(TypeOf)));

    private static string TypeOf(IParameterSymbol parameter) => parameter.Type.ToDisplayString();

    private static bool CanTakeToken(Declaration declaration) =>
        !declaration.Symbol.TakesToken()
        && (declaration.Function is { } function
            ? TokenNeeds.RoleAllowsToken(function)
            : !Conventions.FixesParameters(declaration.Symbol) && !TokenNeeds.HasTokenOverload(declaration.Symbol, declaration.Project));

    private void Write(Family family, string name, bool spreads)
    {
        if (Families.IsSpent(plan.Signatures.Changed.Count)) return;

        plan.Signatures.Changed.Add(family);
        plan.Insist(family.Cause, () =>
            family.Declarations.All(declaration => TokenParameter.Add(plan, declaration, name))
            && family.Uses.All(use => WriteUse(use, name, spreads)));
    }

    private bool WriteUse(Use use, string name, bool spreads)
    {
        plan.Watch(use.Name);
        if (use.Operation is not IInvocationOperation call) return TokenParameter.AddToCref(plan, use);

        var position = TokenParameter.PositionIn(call.TargetMethod) - call.ParametersBeforeList(call.TargetMethod);
        if (MockSetUps.IsOne(call)) return MockSetUps.AcceptToken(plan, call, position, name);

        // An expression tree may leave out no argument, and loose 'params' arguments would move into the token's place.
        var inTree = Unevaluated.IsInExpressionTree(call);
        var isRequired = inTree
            || (call.TargetMethod.Parameters is [.., { IsParams: true }]
                && ((InvocationExpressionSyntax)call.Syntax).ArgumentList.Arguments.Count > position);
        var token = (inTree ? null : TokenFor(call, use.Caller, spreads))
            ?? (isRequired ? plan.TypeName(Known.Token, call) + ".None" : null);
        return token is null || plan.PassToken(call, position, name, token);
    }

    private string? TokenFor(IInvocationOperation call, Function caller, bool spreads)
    {
        if (TaskFate.IsLetGo(call, caller.Body)) return null;
        if (TokenChoice.At(call, caller) is [var best, ..]) return best.Text;
        if (TokenReach.Of(call, caller).Select(reach => reach.Function).LastOrDefault() is not { Symbol: { } method } owner) return null;

        // Its own family's calls get the token in any case.
        var isChanged = !owner.IsLambda && Families.Of(method) is { } family && changed.Contains(family);
        return isChanged || (spreads && !caller.Project.IsTest && !TokenChoice.HasAny(call, caller) && !IsSynchronousFace(call, owner))
            ? Give(owner, spreads)
            : null;
    }

    /// <summary>An API that has both kinds of method keeps its tokens to the asynchronous ones.</summary>
    private static bool IsSynchronousFace(IInvocationOperation call, Function owner) =>
        !owner.IsAsyncOrReturnsTask
        && (call.IsMadeComplete()
            || owner.Project.Overloads.MethodsOf(owner.Symbol!.ContainingType, owner.Symbol.SimpleName() + "Async").Length > 0);
}
