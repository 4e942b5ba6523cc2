using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Signatures;

/// <summary>Whether a function could be <c>async</c>.</summary>
internal static class AsyncAbility
{
    /// <summary>The answer for a rule, which sees one compilation. A fix can reach further, and asks the parts.</summary>
    public static bool CanBeAsync(Function function) => function.Body.Once(function, static (key, _) =>
        (CanAwaitAsDeclared(key) && !HasAsyncOverload(key))
        || (key is { IsLambda: false, Symbol: { } method } && BodyAllowsAsync(key) && !Conventions.FixesReturnType(method)
            && !method.IsImposed(key.Project) && !Conventions.IsEventHandler(key)
            && key.Project.Uses.AsFixedDelegate(key).All(Delegates.TakesEitherKind)));

    /// <summary>Whether the <c>async</c> modifier is there, or is all that is missing.</summary>
    public static bool CanAwaitAsDeclared(Function function) =>
        function.IsAsync || function.IsTopLevel
        || (BodyAllowsAsync(function)
            && (function.ReturnsTask || IsHandlerThatMayResume(function) || HasAsyncOverload(function)
                || (InfersReturnType(function) && function.Node.Is(CodeTrait.RouteHandlerThatMayAwait))));

    /// <summary>Whether the kind of function, its parameters and its code allow the modifier, given a fitting return type.</summary>
    public static bool BodyAllowsAsync(Function function) =>
        function.Symbol is { } method && SignatureAllowsAsync(method) && !function.IsIterator && !MutatesStruct(function)
        && !SetsAmbientState(function);

    /// <summary>
    /// What an async method stores in the execution context is undone when it returns, and what a plain one stores is not.
    /// </summary>
    public static bool SetsAmbientState(Function function) =>
        function.Body.Once(function, static (key, _) => key.Operations.Any(operation =>
        operation is IPropertyReferenceOperation { Property: var state } && operation.IsWritten()
        && operation.Enclosing<ITryOperation>()?.Finally?.Encloses(operation) != true
        && (state.ContainingType.Is(Known.AsyncLocal)
            || (state.Name.HasPrefix("Current") && state.IsUnder("System")
                && state.ContainingType.Name is "CultureInfo" or "Thread" or "Activity"))));

    public static bool SignatureAllowsAsync(IMethodSymbol method) =>
        method is
        {
            MethodKind: MethodKind.Ordinary or MethodKind.ExplicitInterfaceImplementation or MethodKind.LocalFunction
            or MethodKind.AnonymousFunction, RefKind: RefKind.None
        }
        && method.SimpleName() != "Dispose" && !IsStackOnly(method.ReturnType)
        && method.Parameters.All(parameter => parameter.RefKind == RefKind.None && !IsStackOnly(parameter.Type))
        && (method.IsStatic || method.ContainingSymbol is not ITypeSymbol { IsRefLikeType: true });

    private static bool IsStackOnly(ITypeSymbol type) =>
        type.IsRefLikeType || type.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer;

    private static bool InfersReturnType(Function function) =>
        function.Node.Syntax is LambdaExpressionSyntax and not ParenthesizedLambdaExpressionSyntax { ReturnType: not null };

    /// <summary>Whether the lambda, made async, would go to an overload that waits for it and gives the same type.</summary>
    private static bool HasAsyncOverload(Function function) =>
        !function.IsAsyncOrReturnsTask && InfersReturnType(function)
            && (function.Node.Callee()?.TargetMethod.Is(Role.AsyncOverloadHost) == true
            || (function.Symbol!.ReturnsVoid && Delegates.TakesEitherKind(function.Node)));

    /// <summary>
    /// A handler must have finished when it returns if it answers through its arguments (<c>e.Cancel</c>), or if the program then ends.
    /// </summary>
    private static bool IsHandlerThatMayResume(Function function) =>
        Conventions.IsEventHandler(function) && (function.IsLambda || !function.Symbol!.IsImposed(function.Project))
        && !function.Symbol!.Parameters.Skip(1).SelectMany(function.Body.Variables.ReferencesTo).Any(MayAnswer)
        && !HandlesShutdown(function);

    private static bool MayAnswer(IOperation arguments) =>
        arguments.Parent is IMemberReferenceOperation member
            ? member.IsWritten() || MayAnswer(member)
            : arguments.Host() is not null && arguments.Type.Extends(Known.CancelEventArgs);

    private static bool HandlesShutdown(Function handler) =>
        (handler.IsLambda ? [handler.Node] : handler.Project.Uses.AsFixedDelegate(handler))
            .Select(use => ((use.Consumer() as IEventAssignmentOperation)?.EventReference as IEventReferenceOperation)?.Event.Name)
            .Append(handler.Symbol!.Parameters.LastOrDefault()?.Type.Name.Replace("EventArgs", ""))
                .Any(name => Role.ShutdownEvent.Has(name));

    /// <summary>An async method works on a copy of its struct, and what it changes there is lost.</summary>
    private static bool MutatesStruct(Function function) =>
        function.Symbol is { IsStatic: false, IsReadOnly: false, ContainingSymbol: ITypeSymbol { IsValueType: true, IsReadOnly: false } }
        && function.Operations.Any(operation =>
            operation is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance }
                && IsChanged(operation));

    /// <summary>Whether the struct, or one that lies in a field of it, is written or called to change itself.</summary>
    private static bool IsChanged(IOperation value) => value.IsWritten() || (value.Type?.IsValueType == true && value.Parent switch
    {
        IInvocationOperation call => call.TargetMethod is { IsReadOnly: false, ContainingType: { IsReadOnly: false, IsValueType: true } },
        IFieldReferenceOperation field => !field.Field.IsReadOnly && IsChanged(field),
        var other => other is IPropertyReferenceOperation && other.IsWritten(),
    });
}
