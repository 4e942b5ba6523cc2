namespace AsyncAnalyzers.Facts;

internal enum VoidRole
{
    /// <summary>Nothing keeps the function from returning a task.</summary>
    Avoidable,

    /// <summary>An event or a framework calls it, and imposes the void.</summary>
    Handler,

    /// <summary>It is handed to a void delegate, which is where the fault lies.</summary>
    Delegate,
}

/// <summary>Why an <c>async void</c> function is void.</summary>
internal static class AsyncVoidRole
{
    public static VoidRole Of(Function function)
    {
        var project = function.Project;
        if (function.IsLambda) return Conventions.IsEventHandler(function) ? VoidRole.Handler : VoidRole.Delegate;

        var method = function.Symbol!;
        if (Conventions.IsEventHandler(function) && !IsAwaitedByFramework(function)) return VoidRole.Handler;
        if (MethodFamily.IsImposed(method, project) || Conventions.FixesReturnType(method))
        {
            return project.Uses.AsDelegate(function).Any(use => IsFaultyDelegate(use, project)) ? VoidRole.Delegate : VoidRole.Handler;
        }

        return project.Uses.AsDelegate(function).All(Delegates.IsBlazorCallback) ? VoidRole.Avoidable : VoidRole.Delegate;
    }

    /// <summary>Whether this lambda or method group is async code that its delegate type leaves nobody to wait for.</summary>
    public static bool IsFaultyDelegate(IOperation target, ProjectFacts project)
    {
        var method = Delegates.MethodOf(target);
        if (method is not { ReturnsVoid: true } || !(method.PartialImplementationPart ?? method).IsAsync) return false;
        if (Delegates.TypeOf(target)?.DelegateInvokeMethod is not { } signature || Conventions.HasHandlerShape(signature)
            || signature.ContainingType.Is("System.EventHandler") || Delegates.IsSubscribed(target))
        {
            return false;
        }

        if (target is IMethodReferenceOperation && Delegates.IsBlazorCallback(target)) return false;

        var host = target.Host();
        var callee = (host as IInvocationOperation)?.TargetMethod ?? (host as IObjectCreationOperation)?.Constructor;
        if (callee is not null && project.SettingsFor(target.Syntax.SyntaxTree).Excludes(Rules.AsyncVoidDelegate, callee)) return false;
        return IsExpectedToWait(target) || CodeOf(target, project) is not { } code || Catches.HasUnguardedAwait(code);
    }

    /// <summary>Whether the code after the call counts on the delegate's work being done.</summary>
    public static bool IsExpectedToWait(IOperation target) => target.Host() switch
    {
        IInvocationOperation call =>
            call.TargetMethod.Name is "ForEach" or "ForAll" || call.TargetMethod.ContainingType.Is(Known.Parallel)
            || (call.StartsWork() && !call.IsUnusedOrDiscarded()),
        IObjectCreationOperation creation => creation.Type.IsTask(),
        _ => false,
    };

    public static Function? CodeOf(IOperation target, ProjectFacts project) => target switch
    {
        IMethodReferenceOperation { Method: { MethodKind: MethodKind.LocalFunction } local } =>
            Function.Around(target, project).Body.DeclarationOf(local) is { } declared
                ? Function.DeclaredBy(declared, project)
                : null,
        IMethodReferenceOperation group => project.FunctionOf(group.Method, group),
        _ => Function.DeclaredBy(target, project),
    };

    private static bool IsAwaitedByFramework(Function function) => Conventions.IsPageHandler(function.Symbol!);
}
