namespace AsyncAnalyzers.Facts;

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

    public static IMethodSymbol? MethodOf(IOperation target) =>
        (target as IAnonymousFunctionOperation)?.Symbol ?? (target as IMethodReferenceOperation)?.Method;

    public static bool IsSubscribed(IOperation target) => target.Consumer() is IEventAssignmentOperation;

    /// <summary>Whether a Blazor callback is made of it, which takes a method that returns a task as readily as a void one.</summary>
    public static bool IsBlazorCallback(IOperation target) =>
        target.Callee()?.TargetMethod is { ContainingType.Name: not ("ComponentBase" or "Dispatcher") } factory
        && factory.Name.HasPrefix("Create") && factory.IsUnder(Frameworks.BlazorNamespace);

    /// <summary>Whether the method calls its delegate for the elements of a collection, on the calling thread.</summary>
    public static bool RunsOverElements(IMethodSymbol method) =>
        method.IsUnder("System.Linq") || method.ContainingType.Is("System.Array")
        || (method.IsUnder("System.Collections") && !method.Name.Contains("Add") && method.Name is not ("Enqueue" or "Push" or "Insert"));

    /// <summary>Whether the delegate may still run after the function that made it has returned.</summary>
    public static bool OutlivesMaker(IOperation target, Body body, bool throughLocal = true)
    {
        if (target.InitializedLocal() is { } local)
        {
            return !throughLocal
                || body.Variables.ReferencesTo(local).Any(use =>
                    use.NextCall() is { } call
                        ? TaskFate.IsLetGo(call, body) || TokenReach.IsCleanUp(call)
                        : OutlivesMaker(use, body, throughLocal: false));
        }

        if (target.Callee() is not { TargetMethod: var callee } host) return true;
        if (RunsOverElements(callee)) return TaskFate.IsLetGo(host, body);
        if (KeepsArguments(callee)) return true;
        if (host.Type.IsAwaitableTask()) return TaskFate.IsLetGo(host, body);

        // A method that gives no task cannot have waited for asynchronous work.
        return target is IAnonymousFunctionOperation lambda && Function.IsAsynchronous(lambda.Symbol)
            && !callee.ContainingType.Is(Known.Parallel) && !host.Type.IsAsyncSequence();
    }

    public static bool KeepsArguments(IMethodSymbol method) =>
        method.Name != "StartNew" && Keepers.Any(word => StartsWithWord(method.Name, word));

    private static bool StartsWithWord(string name, string word) =>
        name.HasPrefix(word) && (name.Length == word.Length || char.IsUpper(name[word.Length]));
}
