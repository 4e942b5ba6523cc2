namespace AsyncAnalyzers.Roslyn;

/// <summary>Small questions about operations.</summary>
internal static class Operations
{
    // Newer compilers than the one that we build against add these.
    private const OperationKind CollectionExpression = (OperationKind)127;
    private const ArgumentKind ParamCollection = (ArgumentKind)4;

    /// <summary>The value below any built-in conversions.</summary>
    public static IOperation Bare(this IOperation operation)
    {
        while (operation.Kind == OperationKind.Conversion
            && operation is IConversionOperation { OperatorMethod: null } conversion) operation = conversion.Operand;
        return operation;
    }

    /// <summary>The value as it is written: below the conversions that the compiler adds, but with any cast.</summary>
    public static IOperation AsWritten(this IOperation operation)
    {
        while (operation is IConversionOperation { IsImplicit: true } conversion) operation = conversion.Operand;
        return operation;
    }

    /// <summary>As <see cref="Bare"/>, and for the receiver of a <c>?.</c> member, the expression before the question mark.</summary>
    public static IOperation Source(this IOperation operation)
    {
        operation = operation.Bare();
        if (operation is not IConditionalAccessInstanceOperation) return operation;
        foreach (var (child, parent) in operation.Ancestry())
        {
            if (parent is IConditionalAccessOperation access && access.WhenNotNull == child) return access.Operation.LastAccess().Bare();
        }

        return operation;
    }

    /// <summary>For <c>a?.B()?.C()</c>, the call of <c>C</c>.</summary>
    public static IOperation LastAccess(this IOperation operation)
    {
        while (operation is IConditionalAccessOperation access) operation = access.WhenNotNull;
        return operation;
    }

    /// <summary>The operation with the conversions and the <c>?.</c> around it, which all stand for its value.</summary>
    public static IOperation Whole(this IOperation operation)
    {
        while (operation.Parent is IConversionOperation or IDelegateCreationOperation
            || (operation.Parent is IConditionalAccessOperation access && access.WhenNotNull == operation))
        {
            operation = operation.Parent;
        }

        return operation;
    }

    /// <summary>What takes the operation's value.</summary>
    public static IOperation? Consumer(this IOperation operation) => operation.Whole().Parent;

    public static bool IsUnused(this IOperation operation) => operation.Consumer() is IExpressionStatementOperation;

    public static bool IsUnusedOrDiscarded(this IOperation operation) =>
        operation.Consumer() is IExpressionStatementOperation or IAssignmentOperation { Target: IDiscardOperation };

    /// <summary>The method that a call or a method group names.</summary>
    public static IMethodSymbol? NamedMethod(this IOperation? operation) =>
        (operation as IInvocationOperation)?.TargetMethod ?? (operation as IMethodReferenceOperation)?.Method;

    /// <summary>The call that the operation is an argument of.</summary>
    public static IInvocationOperation? Callee(this IOperation operation) => operation.Host() as IInvocationOperation;

    /// <summary>The call or <c>new</c> that the operation is an argument of, loose in its <c>params</c> or not.</summary>
    public static IOperation? Host(this IOperation operation)
    {
        var consumer = operation.Consumer();
        if (consumer is IArrayInitializerOperation) consumer = consumer.Parent;
        if (consumer is { IsImplicit: true, Kind: OperationKind.ArrayCreation or CollectionExpression }) consumer = consumer.Consumer();
        return (consumer as IArgumentOperation)?.Parent;
    }

    /// <summary>The call that is made on the operation's value.</summary>
    public static IInvocationOperation? NextCall(this IOperation operation)
    {
        var whole = operation.Whole();
        var call = whole.Parent as IInvocationOperation ?? whole.Callee();
        return call?.Receiver() == whole ? call : null;
    }

    /// <summary>What a call or a member is used on.</summary>
    public static IOperation? Instance(this IOperation use) =>
        (use as IInvocationOperation)?.Instance ?? (use as IMemberReferenceOperation)?.Instance;

    /// <summary>The instance, or the first argument of an extension method.</summary>
    public static IOperation? Receiver(this IInvocationOperation call) =>
        call.Instance ?? (call.TargetMethod.IsExtensionMethod ? call.ArgumentAt(0) : null);

    /// <summary>Whether the receiver stands before the dot, and not in the argument list of a static call.</summary>
    public static bool HasReceiverSyntax(this IInvocationOperation call) =>
        call.Instance is not null || (call.Receiver() is { } receiver && receiver.Syntax.SpanStart < call.NameSyntax().SpanStart);

    public static IOperation? ArgumentAt(this IInvocationOperation call, int ordinal)
    {
        foreach (var argument in call.Arguments)
        {
            if (argument.Parameter?.Ordinal == ordinal) return argument.Value;
        }

        return null;
    }

    public static IArgumentOperation? OfType(this ImmutableArray<IArgumentOperation> arguments, string type)
    {
        foreach (var argument in arguments)
        {
            if (argument.Parameter?.Type.Is(type) == true) return argument;
        }

        return null;
    }

    public static bool IsLooseParams(this IArgumentOperation argument) =>
        argument.ArgumentKind is ArgumentKind.ParamArray or ParamCollection;

    public static bool Calls([NotNullWhen(true)] this IOperation? operation, string type, string name) =>
        operation is IInvocationOperation call && call.TargetMethod.IsMember(type, name);

    /// <summary>The elements of an array, list or <c>params</c> collection that is written out in place.</summary>
    public static IEnumerable<IOperation>? Elements(this IOperation collection) => collection.Bare() switch
    {
        IArrayCreationOperation { Initializer: { } values } => values.ElementValues,
        IObjectCreationOperation { Initializer: { } adds } =>
            adds.Initializers.OfType<IInvocationOperation>().SelectMany(add => add.Arguments).Select(argument => argument.Value),
        { Kind: CollectionExpression } or { Syntax: CollectionExpressionSyntax } => collection.Bare().ChildOperations,
        _ => null,
    };

    /// <summary>The lambda or method group that makes up a delegate value.</summary>
    public static IOperation? DelegateTarget(this IOperation value) => (value.Bare() as IDelegateCreationOperation)?.Target;

    public static IAnonymousFunctionOperation? Lambda(this IOperation? value) => value?.DelegateTarget() as IAnonymousFunctionOperation;

    /// <summary>The value of a body that consists of one <c>return</c>.</summary>
    public static IOperation? OnlyValue(this IAnonymousFunctionOperation lambda) =>
        lambda.Body.Operations is [IReturnOperation only] ? only.ReturnedValue : null;

    /// <summary>The local, parameter, field or property that the operation names.</summary>
    public static ISymbol? Variable(this IOperation? operation) => operation?.Kind switch
    {
        OperationKind.LocalReference => ((ILocalReferenceOperation)operation).Local,
        OperationKind.ParameterReference => ((IParameterReferenceOperation)operation).Parameter,
        OperationKind.FieldReference or OperationKind.PropertyReference => ((IMemberReferenceOperation)operation).Member,
        _ => null,
    };

    public static bool IsWritten(this IOperation reference)
    {
        while (reference.Parent is ITupleOperation or IDeclarationExpressionOperation) reference = reference.Parent;
        return reference.Parent switch
        {
            IAssignmentOperation assignment => assignment.Target == reference,
            IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out,
            IForEachLoopOperation loop => loop.LoopControlVariable == reference,
            var parent => parent is IIncrementOrDecrementOperation,
        };
    }

    /// <summary>The local that the value initializes.</summary>
    public static ILocalSymbol? InitializedLocal(this IOperation value) =>
        value.Consumer() is IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } ? declarator.Symbol : null;

    public static bool IsNull(this IOperation operation) => operation.Bare().ConstantValue is { HasValue: true, Value: null };

    public static bool IsConstant(this IOperation? operation, bool value) =>
        operation?.Bare().ConstantValue is { HasValue: true, Value: bool actual } && actual == value;

    /// <summary>The value of a constant <c>int</c> or enum.</summary>
    public static int? Number(this IOperation? operation) =>
        operation?.ConstantValue is { HasValue: true, Value: int number } ? number : null;

    public static bool Encloses(this IOperation outer, IOperation inner) => outer.Syntax.Span.Contains(inner.Syntax.Span);

    public static bool IsFunction(this IOperation operation) =>
        operation.Kind is OperationKind.AnonymousFunction or OperationKind.LocalFunction;

    /// <summary>The operation and all below it in source order, without the insides of lambdas and local functions.</summary>
    public static IEnumerable<IOperation> WithoutNestedFunctions(this IOperation root)
    {
        var pending = new List<IOperation> { root };
        while (pending.Count > 0)
        {
            var operation = pending[^1];
            pending.RemoveAt(pending.Count - 1);
            yield return operation;
            if (operation != root && operation.IsFunction()) continue;

            // Not by ChildOperations.Reverse(): the compiler never runs that, so it would be JIT-compiled for each kind on our time.
            var first = pending.Count;
            foreach (var child in operation.ChildOperations) pending.Add(child);
            pending.Reverse(first, pending.Count - first);
        }
    }

    /// <summary>The name in a call or member access, or else the whole expression.</summary>
    public static SyntaxNode NameSyntax(this IOperation operation) => operation.Syntax.NameSyntax();

    public static SyntaxNode NameSyntax(this SyntaxNode expression) =>
        (expression is InvocationExpressionSyntax call ? call.Expression : expression) switch
        {
            MemberAccessExpressionSyntax access => access.Name,
            MemberBindingExpressionSyntax binding => binding.Name,
            var other => other,
        };

    /// <summary>A short name for the value, for messages.</summary>
    public static string Label(this IOperation operation) => operation.Source().LastAccess() switch
    {
        IInvocationOperation { TargetMethod.MethodKind: MethodKind.DelegateInvoke, Instance: { } target } => target.Label(),
        IInvocationOperation call => call.TargetMethod.Name,
        IAwaitOperation awaited => awaited.Operation.Label(),
        IObjectCreationOperation { Type: { } type } => "new " + type.Name,
        var other when other.Variable() is { } variable and not IPropertySymbol { IsIndexer: true } => variable.Name,
        var other => other.Syntax.ToString().Split('\r', '\n')[0],
    };

    /// <summary>The whole of <c>a.b.Name</c> or <c>?.Name</c>, given its last name.</summary>
    public static SyntaxNode Qualified(this SimpleNameSyntax name) => name.Parent switch
    {
        MemberAccessExpressionSyntax access when access.Name == name => access,
        MemberBindingExpressionSyntax binding => binding,
        _ => name,
    };

    public static bool IsInNameOf(this SyntaxNode expression) =>
        expression.Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call }
        && call.Expression is IdentifierNameSyntax { Identifier.ValueText: "nameof" };

    /// <summary>The method that a lambda or a method group stands for.</summary>
    public static IMethodSymbol? DelegateMethod(this IOperation target) =>
        (target as IAnonymousFunctionOperation)?.Symbol ?? (target as IMethodReferenceOperation)?.Method;

    /// <summary>Whether the operation calls a method whose name begins with one of the words.</summary>
    public static bool Says(this IOperation? operation, string[] verbs) =>
        operation is IInvocationOperation call && call.TargetMethod.Name.StartsWithAnyWord(verbs);

    public static bool EndsBefore(this IOperation earlier, IOperation later) => earlier.Syntax.Span.End <= later.Syntax.SpanStart;

    /// <summary>Whether the value is assigned to a field or a property that outlasts the function.</summary>
    public static bool IsStoredInMember(this IOperation value) =>
        value.Consumer() is IAssignmentOperation { Target: IMemberReferenceOperation { Instance: not ILocalReferenceOperation } };
}
