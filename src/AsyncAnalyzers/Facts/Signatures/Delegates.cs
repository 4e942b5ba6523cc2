using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Signatures;

/// <summary>What becomes of a lambda or method group.</summary>
internal static class Delegates
{
    /// <summary>First words of the names of methods that keep a callback for later, or its result for other callers.</summary>
    private static readonly string[] Keepers =
    [
        "Add", "Register", "UnsafeRegister", "Subscribe", "On", "Queue", "UnsafeQueue", "Enqueue", "Map", "Use", "Post", "Begin",
        "Schedule", "Set", "GetOrAdd",
        "Write", "TryWrite", "Start",
    ];

    public static INamedTypeSymbol? TypeOf(IOperation target) => (target.Parent as IDelegateCreationOperation)?.Type as INamedTypeSymbol;

    public static bool IsSubscribed(IOperation target) => target.Consumer() is IEventAssignmentOperation;

    /// <summary>Whether the method calls its delegate for the elements of a collection, on the calling thread.</summary>
    public static bool RunsOverElements(IMethodSymbol method) =>
        method.IsUnder(Known.Linq) || method.ContainingType.Is(Known.Array)
        || (method.IsUnder(Known.Collections) && !method.Name.Contains("Add") && method.Name is not ("Enqueue" or "Push" or "Insert"));

    public static bool KeepsArguments(IMethodSymbol method) =>
        method.Name != "StartNew" && method.Name.StartsWithAnyWord(Keepers);

    public static bool TakesEitherKind(IOperation target) => target.Is(CodeTrait.CallbackOfEitherKind);

    /// <summary>The code of a lambda, or of the method that a call or a method group names.</summary>
    public static Function? CodeOf(IOperation target, ProjectFacts project) => target.NamedMethod() switch
    {
        null => Function.DeclaredBy(target, project),
        { MethodKind: MethodKind.LocalFunction } local =>
            Function.Around(target, project).Body.DeclarationOf(local) is { } declared ? Function.DeclaredBy(declared, project) : null,
        var method => project.FunctionOf(method, target),
    };

    /// <summary>As <see cref="CodeOf"/>, for a local function or a method of the member's own object or type.</summary>
    public static Function? OwnCodeOf(IOperation use, Body body) => use.NamedMethod() switch
    {
        { MethodKind: MethodKind.LocalFunction } => CodeOf(use, body.Project),
        { MethodKind: MethodKind.Ordinary, ContainingType: var type } when use.Instance() is null or IInstanceReferenceOperation
            && type.OriginalDefinition.Same(body.Owner?.ContainingType) => CodeOf(use, body.Project),
        _ => null,
    };
}
