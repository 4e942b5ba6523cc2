namespace AsyncAnalyzers.Facts;

/// <summary>Whether a function could be <c>async</c>.</summary>
internal static class AsyncAbility
{
    /// <summary>The answer for a rule, which sees one compilation. A fix can reach further, and asks the parts.</summary>
    public static bool CanBeAsync(Function function) => function.Body.Once(function, static (key, _) =>
        CanAwaitAsDeclared(key)
        || (key is { IsLambda: false, Symbol: { } method } && BodyAllowsAsync(key) && !Conventions.FixesReturnType(method)
            && !MethodFamily.IsImposed(method, key.Project) && !Conventions.IsEventHandler(key) && key.Project.Uses.AsDelegate(key).All(Delegates.IsBlazorCallback)));

    /// <summary>Whether the <c>async</c> modifier is there, or is all that is missing.</summary>
    public static bool CanAwaitAsDeclared(Function function) =>
        function.IsAsync || function.IsTopLevel
        || (BodyAllowsAsync(function) && (function.ReturnsTask || IsHandlerThatMayResume(function)));

    /// <summary>Whether the kind of function, its parameters and its code allow the modifier, given a fitting return type.</summary>
    public static bool BodyAllowsAsync(Function function) =>
        function.Symbol is { } method && SignatureAllowsAsync(method) && !function.IsIterator && !MutatesStruct(function);

    public static bool SignatureAllowsAsync(IMethodSymbol method) =>
        method is { MethodKind: MethodKind.Ordinary or MethodKind.ExplicitInterfaceImplementation or MethodKind.LocalFunction or MethodKind.AnonymousFunction, RefKind: RefKind.None }
        && method.SimpleName() != "Dispose" && !IsStackOnly(method.ReturnType)
        && method.Parameters.All(parameter => parameter.RefKind == RefKind.None && !IsStackOnly(parameter.Type))
        && (method.IsStatic || method.ContainingSymbol is not ITypeSymbol { IsRefLikeType: true });

    private static bool IsStackOnly(ITypeSymbol type) => type.IsRefLikeType || type.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer;

    /// <summary>A handler that answers through its arguments (<c>e.Cancel</c>) must do so before it returns.</summary>
    private static bool IsHandlerThatMayResume(Function function) =>
        Conventions.IsEventHandler(function) && (function.IsLambda || !MethodFamily.IsImposed(function.Symbol!, function.Project))
        && !function.Symbol!.Parameters.Skip(1).SelectMany(function.Body.Variables.ReferencesTo).Any(use => use.Parent is IMemberReferenceOperation member && member.IsWritten());

    /// <summary>An async method works on a copy of its struct, and what it changes there is lost.</summary>
    private static bool MutatesStruct(Function function) =>
        function.Symbol is { IsStatic: false, IsReadOnly: false, ContainingSymbol: ITypeSymbol { IsValueType: true, IsReadOnly: false } }
        && function.Operations.Any(operation => operation is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } self
            && (self.IsWritten() || self.Parent is IInvocationOperation { TargetMethod.IsReadOnly: false } || (self.Parent is IMemberReferenceOperation member && member.IsWritten())));
}
