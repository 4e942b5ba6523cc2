namespace AsyncAnalyzers.Facts;

internal enum WaitKind
{
    Result,
    Wait,
    GetResult,
    WaitAll,
    WaitAny,
}

/// <summary>Code that holds its thread until a task finishes.</summary>
/// <param name="Operation">The read or the call.</param>
/// <param name="Kind">Its form.</param>
/// <param name="Task">What is waited for, configured or not; null where that is several tasks.</param>
internal sealed record BlockingWait(IOperation Operation, WaitKind Kind, IOperation? Task)
{
    public IArgumentOperation? Timeout => Arguments.FirstOrDefault(IsTimeout);

    public IArgumentOperation? Token => Arguments.OfType(Known.Token);

    /// <summary>The quick part of <see cref="Blocks"/>, which needs nothing of the member.</summary>
    public bool IsPlainlyOver => Task is not null && Completion.IsMadeComplete(Task.WithoutConfiguration());

    public bool IsTimed => Timeout is not null;

    /// <summary>Whether a failure comes out wrapped in an <see cref="AggregateException"/>.</summary>
    public bool Aggregates => Kind != WaitKind.GetResult && Task?.Type.IsValueTask() != true;

    public string Name => Kind == WaitKind.GetResult ? "GetAwaiter().GetResult()" : Kind.ToString();

    private ImmutableArray<IArgumentOperation> Arguments =>
        (Operation as IInvocationOperation)?.Arguments ?? ImmutableArray<IArgumentOperation>.Empty;

    public static BlockingWait? Match(IOperation operation) => operation switch
    {
        IInvocationOperation call => Match(call),
        IPropertyReferenceOperation read => Match(read),
        _ => null,
    };

    public static BlockingWait? Match(IPropertyReferenceOperation read) =>
        read.Property.Name == "Result" && read.Property.ContainingType.IsTaskLike() && read.Instance is { } task
            ? new(read, WaitKind.Result, task)
            : null;

    public static BlockingWait? Match(IInvocationOperation call) => call.TargetMethod.Name switch
    {
        "Wait" when call.TargetMethod.ContainingType.IsTask() && call.Instance is { } task => new(call, WaitKind.Wait, task),
        "WaitAll" when call.TargetMethod.ContainingType.IsTask() => new(call, WaitKind.WaitAll, null),
        "WaitAny" when call.TargetMethod.ContainingType.IsTask() => new(call, WaitKind.WaitAny, null),
        "GetResult" when call.Instance is IInvocationOperation { TargetMethod.Name: "GetAwaiter", Instance: { } task }
            && task.Type.IsAwaitableTask() => new(call, WaitKind.GetResult, task),
        _ => null,
    };

    /// <summary>Whether the call is a wait that is given no time at all.</summary>
    public static bool IsPoll(IOperation operation) =>
        operation is IInvocationOperation call && call.Arguments.Any(argument => IsTimeout(argument) && IsZero(argument.Value)
            && (call.TargetMethod.Name.HasPrefix("Wait") || call.Calls(Known.Task, "Delay")
                || (call.TargetMethod.Name.HasPrefix("Try") && argument.Parameter!.Name.HasSuffix("imeout"))));

    /// <summary>Whether the function, or one around it, serves synchronous callers too, and may be doing so here.</summary>
    public static bool MayBeSynchronousOnPurpose(IOperation operation, Function function) =>
        function.Body.Once(function, static (key, _) => AsyncFlagOf(key)) is { } flag
        && (IsInBranchFor(flag, operation) is { } isTrue
            ? !isTrue
            : !function.Body.Facts.Hold(operation, FactKind.True, AccessPath.Of(flag)));

    /// <summary>The flag's value where a plain <c>if (async)</c> or <c>?:</c> decides it, which spares the flow analysis.</summary>
    private static bool? IsInBranchFor(ISymbol flag, IOperation operation)
    {
        foreach (var (child, parent) in operation.Ancestry())
        {
            if (parent is not IConditionalOperation choice || child == choice.Condition) continue;

            var negated = choice.Condition as IUnaryOperation;
            if ((negated?.Operand ?? choice.Condition).Variable().Same(flag)) return (child == choice.WhenTrue) == (negated is null);
        }

        return null;
    }

    public static bool IsAsyncFlag(ISymbol? variable) =>
        variable is { Name: "async" or "_async" } && variable.ValueType()?.SpecialType == SpecialType.System_Boolean;

    /// <summary>The parameter, or the field that keeps it for an object which serves one kind of caller.</summary>
    private static ISymbol? AsyncFlagOf(Function function) =>
        function.SelfAndOuter().Select(outer => outer.Symbol?.Parameters.FirstOrDefault(IsAsyncFlag))
            .FirstOrDefault(flag => flag is not null)
        ?? function.Body.Owner?.ContainingType?.GetMembers("_async")
            .FirstOrDefault(field => IsAsyncFlag(field) && function.Body.Variables.ReferencesTo(field).Count > 0);

    /// <summary>Whether this wait is a fault: ASYNC301's in asynchronous code, ASYNC302's elsewhere.</summary>
    public bool IsFaultIn(Function function)
    {
        if (!function.IsAsyncOrReturnsTask && (function.Project.IsTest || Conventions.IsEntryPoint(function))) return false;
        return Blocks(function) && !(Kind == WaitKind.GetResult && IsAcceptedForm(Operation, Task, function));
    }

    /// <summary>Whether the thread may really be held here, whatever the function's shape.</summary>
    public bool Blocks(Function function) =>
        !IsPoll(Operation) && !MayBeSynchronousOnPurpose(Operation, function) && !Completion.IsKnown(this, function.Body)
        && !ValueTaskUses.IsRepeated(Operation, function.Body);

    /// <summary>Whether <c>GetAwaiter().GetResult()</c> is all that the author can write at this place.</summary>
    public static bool IsAcceptedForm(IOperation place, IOperation? task, Function function) =>
        IsTwinOf(task, function) || AwaitBarrier.Bars(place, function) || !AsyncAbility.CanBeAsync(function);

    /// <summary>Whether the function is the deliberate synchronous face of the method that made the task.</summary>
    public static bool IsTwinOf(IOperation? task, Function function)
    {
        if (task is null || function.IsAsyncOrReturnsTask || function.Symbol is not { } method) return false;

        var origin = function.Body.Resolve(task.WithoutConfiguration());
        if (origin is IInvocationOperation { TargetMethod.Name: "AsTask", Instance: { } inner }) origin = inner;
        if (origin is IInvocationOperation run && run.Calls(Known.Task, "Run")
            && run.ArgumentAt(0).Lambda()?.Body.Operations.FirstOrDefault() is { } only)
        {
            return only.DescendantsAndSelf().Any(IsTwinCall);
        }

        return IsTwinCall(origin);

        bool IsTwinCall(IOperation operation) =>
            operation is IInvocationOperation { TargetMethod: var called } && called.Name == method.Name.Split('.')[^1] + "Async"
            && (method.IsExtensionMethod
                || method.ContainingType.SelfAndAncestors()
                    .Any(type => type.OriginalDefinition.Same(called.ContainingType.OriginalDefinition)));
    }

    private static bool IsTimeout(IArgumentOperation argument) =>
        argument.Parameter?.Type is { } type && (type.SpecialType == SpecialType.System_Int32 || type.Is(Known.TimeSpan));

    public static bool IsZero(IOperation time) => time.Bare() switch
    {
        IFieldReferenceOperation field when field.Field.IsMember(Known.TimeSpan, "Zero") => true,
        IDefaultValueOperation => true,
        IInvocationOperation { TargetMethod.IsStatic: true, Arguments: [var amount, ..] } from
            when from.TargetMethod.ContainingType.Is(Known.TimeSpan) => IsZero(amount.Value),
        var other => other.ConstantValue.Value is 0 or 0L or 0.0,
    };
}
