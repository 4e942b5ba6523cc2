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

    /// <summary>
    /// Whether the call is the function's own, made from a <c>catch</c> to try again. Unlike clean-up, it needs the token.
    /// </summary>
    public static bool IsRetry(IOperation call, Function function) =>
        call.NamedMethod()?.Definition().Same(function.Symbol?.Definition()) == true && call.Enclosing<ICatchClauseOperation>() is not null;

    private string? GiveToLambda(Function lambda)
    {
        if (!TokenNeeds.RoleAllowsToken(lambda) || lambda.Node.Syntax is not ParenthesizedLambdaExpressionSyntax syntax) return null;

        var name = TokenParameter.NameFor([syntax]);
        HasChanges = true;
        return plan.Step(syntax, "token", () => MayCancelWorkOf(lambda, name) && TokenParameter.AddToLambda(plan, syntax, lambda, name))
            ? name
            : null;
    }

    private string? NameFor(Family family) => names.TryGetValue(family, out var known) ? known : names[family] =
        Families.MayChange(family) && !family.IsReflected && family.Declarations.All(CanTakeToken) && !WouldRebindCalls(family)
            && family.MethodGroups.All(group => Conventions.IsRouteHandler(group))
            ? TokenParameter.NameFor(family.Declarations.Select(declaration => declaration.Syntax))
            : null;

    private static bool Collides(IMethodSymbol other, IMethodSymbol method) =>
        other.TakesToken() || (!other.IsExtensionMethod && other.Parameters.Select(TypeOf).SequenceEqual(method.Parameters.Select(TypeOf)));

    private static string TypeOf(IParameterSymbol parameter) => parameter.Type.ToDisplayString();

    private static bool CanTakeToken(Declaration declaration) =>
        !declaration.Symbol.TakesToken()
        && (declaration.Function is { } function
            ? TokenNeeds.RoleAllowsToken(function)
            : !Conventions.FixesParameters(declaration.Symbol) && !TokenNeeds.HasTokenOverload(declaration.Symbol));

    /// <summary>An API that has both kinds of method keeps its tokens to the asynchronous ones.</summary>
    private static bool IsSynchronousFace(IInvocationOperation call, Function owner) =>
        !owner.IsAsyncOrReturnsTask
        && (call.IsMadeComplete()
            || owner.Symbol!.ContainingType.MethodsNamed(owner.Symbol.SimpleName() + "Async").Count > 0);

    private void Write(Family family, string name, bool spreads)
    {
        plan.Insist(family.Cause, () =>
        {
            var tokenless = new List<IInvocationOperation>();
            var hasSiblings = Families.SiblingUses(family).Any()
                || family.Declarations[0].Symbol.ContainingType.GetMembers(family.Declarations[0].Symbol.Name).Length > 1;
            if (!plan.MayChange(family) || !family.Declarations.All(declaration => MayCancelWorkOf(declaration.Function, name))
                || !family.Uses.All(use => WriteUse(use, name, spreads, tokenless)) || !ChangesWithGenericOverloads(family, spreads))
            {
                return false;
            }

            var keepsOldForm = tokenless.Count > 0 && ParamsForwarder.CanBeAdded(family);
            foreach (var use in family.Uses.Where(use => hasSiblings && !keepsOldForm)) plan.Pin(use.Name);
            return family.Declarations.All(declaration => TokenParameter.Add(plan, declaration, name, isOptional: !keepsOldForm))
                && (keepsOldForm ? family.Declarations.All(declaration => ParamsForwarder.Add(plan, declaration))
                    : tokenless.All(call => PassNone(call, name)));
        });
    }

    /// <summary>Declares what the follow-up will do with the new token, and gives it to the calls that had a placeholder.</summary>
    private bool MayCancelWorkOf(Function? function, string name)
    {
        if (function is null) return true;
        foreach (var placeholder in function.Node.Descendants().OfType<IObjectCreationOperation>()
            .Where(made => made.Type.IsToken() && made.IsEmptyToken()))
        {
            if (placeholder.Callee() is { } call && TokenNeeds.Reaches(function, call) && !Unevaluated.Contains(call, function.Project)
                && !TaskFate.IsLetGo(call, function.Body) && !MissingToken.MustRun(call, function.Body)
                && plan.DoubtAbout(new LetsCancel(call, Function.Around(call, function.Project), null)) is null
                && plan.DoubtAbout(new CallsInstead(call, call.TargetMethod)) is null)
            {
                plan.Replace(placeholder.Syntax, name);
            }
        }

        return TokenNeeds.UncancellableWork(function).All(work =>
            plan.May(new LetsCancel(work, Function.Around(work, function.Project), null))
            && (work is not IInvocationOperation call
                || plan.May(new CallsInstead(call, MissingToken.SlotOf(call, function.Project)!.Method))));
    }

    private static int PositionAt(IInvocationOperation call) =>
        TokenParameter.PositionIn(call.TargetMethod) - call.ParametersBeforeList(call.TargetMethod);

    /// <param name="use">The use.</param>
    /// <param name="name">The parameter's name.</param>
    /// <param name="spreads">Whether a caller without a token gets one.</param>
    /// <param name="tokenless">Gets a call that has no token to pass, and whose loose arguments would move into the token's place.</param>
    private bool WriteUse(Use use, string name, bool spreads, List<IInvocationOperation> tokenless)
    {
        plan.Watch(use.Name);
        if (use.Operation is not IInvocationOperation call) return TokenParameter.AddToCref(plan, use);
        if (MockSetUps.IsOne(call)) return MockSetUps.AcceptToken(plan, call, PositionAt(call), name);

        // An expression tree may leave out no argument.
        if (Unevaluated.IsInExpressionTree(call))
        {
            return plan.PassToken(call, PositionAt(call), name, plan.TypeName(Known.Token, call) + ".None");
        }

        var caller = use.Caller;
        if (!TaskFate.IsLetGo(call, caller.Body) && TokenChoice.At(call, caller) is [_, ..] tokens)
        {
            var token = tokens.Find(candidate => plan.DoubtAbout(new LetsCancel(call, caller, candidate)) is null) ?? tokens[0];
            return plan.May(new LetsCancel(call, caller, token)) && plan.PassToken(call, PositionAt(call), name, token.Text);
        }

        if ((IsRetry(call, caller) ? name : NewTokenFor(call, caller, spreads)) is { } given)
        {
            return plan.PassToken(call, PositionAt(call), name, given);
        }

        if (call.TargetMethod.Parameters is [.., { IsParams: true }]
            && ((InvocationExpressionSyntax)call.Syntax).ArgumentList.Arguments.Count > PositionAt(call))
        {
            tokenless.Add(call);
        }

        return true;
    }

    private bool PassNone(IInvocationOperation call, string name) =>
        plan.May(new KeepsFault(call.Syntax, "a call that has no token now passes CancellationToken.None, which no rule looks at again"))
        && plan.PassToken(call, PositionAt(call), name, plan.TypeName(Known.Token, call) + ".None");

    /// <summary>The parameter that the caller gets for this call. The chain ends below a call that must not be cancelled.</summary>
    private string? NewTokenFor(IInvocationOperation call, Function caller, bool spreads)
    {
        if (TaskFate.IsLetGo(call, caller.Body)) return null;
        if (TokenReach.Of(call, caller).Select(reach => reach.Function).LastOrDefault() is not { Symbol: { } method } owner) return null;

        // Its own family's calls get the token in any case, and so do the overloads that forward to it.
        var isChanged = !owner.IsLambda && Families.Of(method) is { } family && changed.Contains(family);
        var isWanted = isChanged || (spreads && !caller.Project.IsTest && !IsSynchronousFace(call, owner))
            || IsOverloadOf(call.TargetMethod, method);
        return isWanted && (isChanged || !TokenChoice.HasAny(call, caller)) && plan.DoubtAbout(new LetsCancel(call, caller, null)) is null
            ? Give(owner, spreads)
            : null;
    }

    private static bool IsOverloadOf(IMethodSymbol callee, IMethodSymbol caller) =>
        caller.SimpleName() == callee.Name
        && (caller.IsExtension() || caller.ContainingType.OriginalDefinition.Same(callee.ContainingType.OriginalDefinition));

    private static bool CanBeInferred(IMethodSymbol generic) => generic.TypeParameters.All(wanted =>
        generic.Parameters.Any(parameter => parameter.Type.ToDisplayParts().Any(part => part.Symbol.Same(wanted))));

    /// <summary>A new parameter list can hide, or be hidden by, a member of a derived type or an extension.</summary>
    private bool WouldRebindCalls(Family family) =>
        family.Declarations[0].Symbol
            is { MethodKind: not MethodKind.LocalFunction, DeclaredAccessibility: not Accessibility.Private } method
        && Families.RivalsOf(family, method.SimpleName()).OfType<IMethodSymbol>().Any(other => Collides(other, method));

    /// <summary>An optional parameter loses a tie with a generic overload, so that one has to get a token too.</summary>
    private bool ChangesWithGenericOverloads(Family family, bool spreads)
    {
        var (method, _, project) = family.Declarations[0];
        return method.MethodKind == MethodKind.LocalFunction || method.ContainingType.MethodsNamed(method.SimpleName())
            .Where(other => other.Arity > method.Arity && other.Parameters.Length == method.Parameters.Length && CanBeInferred(other))
            .All(other => Families.Of(other) is { } generic && (changed.Contains(generic) || generic.Declarations.Any(declaration =>
                declaration.Function is { } function && WantsToken(function, family) && Give(function, spreads) is not null)));
    }

    private bool WantsToken(Function function, Family changing) =>
        TokenNeeds.UncancellableWork(function).Any() || function.Node.Descendants().OfType<IInvocationOperation>().Any(call =>
            call.TargetMethod.IsInSource() && Families.Of(call.TargetMethod) is { } callee
                && (callee == changing || changed.Contains(callee)));
}
