using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.AsyncVoid;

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
        if (AsyncCounterpartOf(method) is not null) return VoidRole.Avoidable;
        if (Conventions.IsEventHandler(function) && !method.Has(MethodTrait.AwaitedHandler)) return VoidRole.Handler;
        if (method.IsImposed(project) || Conventions.FixesReturnType(method))
        {
            return project.Uses.AsFixedDelegate(function).Any(use => IsFaultyDelegate(use, project)) ? VoidRole.Delegate : VoidRole.Handler;
        }

        return project.Uses.AsFixedDelegate(function).All(Delegates.TakesEitherKind) ? VoidRole.Avoidable : VoidRole.Delegate;
    }

    /// <summary>Whether this lambda or method group is async code that its delegate type leaves nobody to wait for.</summary>
    public static bool IsFaultyDelegate(IOperation target, ProjectFacts project)
    {
        var method = target.DelegateMethod();
        if (method is not { ReturnsVoid: true } || !(method.PartialImplementationPart ?? method).IsAsync) return false;
        if (Delegates.TypeOf(target)?.DelegateInvokeMethod is not { } signature || Conventions.HasHandlerShape(signature)
            || signature.ContainingType.Is(Known.EventHandler) || Delegates.IsSubscribed(target))
        {
            return false;
        }

        if (target is IMethodReferenceOperation && Delegates.TakesEitherKind(target)) return false;

        var host = target.Host();
        var callee = (host as IInvocationOperation)?.TargetMethod ?? (host as IObjectCreationOperation)?.Constructor;
        if (callee is not null && project.SettingsFor(target.Syntax.SyntaxTree).Excludes(Rules.AsyncVoidDelegate, callee)) return false;
        return IsExpectedToWait(target) || Delegates.CodeOf(target, project) is not { } code
            || Catches.HasUnguardedAwait(code) || ThrowsWithoutAwaiting(code);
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

    /// <summary>For an override of a framework's hook, the hook beside it that the framework awaits.</summary>
    public static IMethodSymbol? AsyncCounterpartOf(IMethodSymbol method)
    {
        if (method.OverriddenMethod is not { } hook || hook.IsInSource()) return null;
        string[] names = [method.Name + "Async", method.Name.Replace("Executing", "Execution").Replace("Executed", "Execution") + "Async"];
        return hook.ContainingType.MemberSources().SelectMany(type => names.SelectMany(name => type.GetMembers(name)))
            .OfType<IMethodSymbol>()
            .FirstOrDefault(other => (other.IsVirtual || other.IsOverride) && other.ReturnType.IsTaskLike() && !other.IsUnder("System"));
    }

    /// <summary>What such a function throws goes to no caller either.</summary>
    private static bool ThrowsWithoutAwaiting(Function code) =>
        !code.Operations.Any(TaskTypes.Awaits)
        && code.Operations.Any(step => step.Kind is OperationKind.Invocation or OperationKind.Throw && !Catches.IsGuarded(step)
            && step.Enclosing<ICatchClauseOperation>() is null);
}
