using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Safety.Summaries;

/// <summary>Whether a token goes on being used after the call that it was given to.</summary>
internal sealed class KeptTokens
{
    private readonly SolutionCode code;
    private readonly Closure<Function> keepers;

    private KeptTokens(SolutionCode code)
    {
        this.code = code;
        keepers = new(
            function => TokenUsesIn(function).FirstOf(use => Keeps(use, function)),
            function => TokenUsesIn(function).Select(use => use.Host()).OfType<IOperation>().SelectMany(code.Index.Targets));
    }

    public static KeptTokens Of(SolutionCode code) => code.Part(static owner => new KeptTokens(owner));

    /// <param name="method">The method that takes the token.</param>
    /// <param name="receiver">The type that it is called on.</param>
    public string? By(IMethodSymbol method, ITypeSymbol? receiver)
    {
        var bodies = code.Index.Targets(method, receiver).ToList();
        return bodies.Count > 0 ? bodies.FirstOf(keepers.Of)
            : MayCallBackLater(method) ? $"'{method.Name}' takes a callback, and may keep the token for it"
            : null;
    }

    private static bool MayCallBackLater(IMethodSymbol method) =>
        !method.IsUnder("System") && !method.Name.HasPrefix("GetOr") && !method.IsUnder(Role.CallbackRunner)
        && method.Parameters.Any(parameter => parameter.Type.TypeKind == TypeKind.Delegate);

    private static IEnumerable<IOperation> TokenUsesIn(Function function) =>
        (function.Symbol?.Parameters.Where(TokenTypes.IsTokenParameter) ?? []).SelectMany(function.Body.Variables.ReferencesTo);

    private static bool IsOpenRegistration(IOperation call) =>
        (call.Type.Is(Known.TokenRegistration) || call.IsLinking()) && !ThreadTies.IsScoped(call) && call.InitializedLocal() is null;

    private static string? Keeps(IOperation token, Function function)
    {
        var taker = token.NextCall() ?? token.Host();
        var isKept = IsStored(token, function)
            || (taker is not null && (TaskFate.IsLetGo(taker, function.Body) || IsOpenRegistration(taker)))
            || Function.Around(token, function.Project).SelfAndOuter().TakeWhile(inner => inner != function)
                .Any(inner => inner.IsLambda && DelegateLifetime.OutlivesMaker(inner.Node, function.Body));
        return isKept ? $"{function.Quoted()} keeps the token after it returns" : null;
    }

    /// <summary>Whether the value, or an object that is made around it, goes into a member, to a void method or to the caller.</summary>
    private static bool IsStored(IOperation value, Function function) => TaskHolders.Of(value, function).Any(held => held.Consumer() switch
    {
        IAssignmentOperation { Parent: IObjectOrCollectionInitializerOperation { Parent: { } made } } => IsStored(made, function),
        IAssignmentOperation => held.IsStoredInMember(),
        ITupleOperation tuple => IsStored(tuple, function),
        IArgumentOperation { Parent: IObjectCreationOperation made } => made.Type?.IsInSource() == true && IsStored(made, function),
        IArgumentOperation { Parent: IInvocationOperation call } =>
            held.Type.IsToken() ? call.TargetMethod.IsUnder(Known.Collections) : call.IsUnused() && !call.Type.IsAwaitableTask(),
        var other => other is IReturnOperation && !held.Type.IsToken(),
    });
}
