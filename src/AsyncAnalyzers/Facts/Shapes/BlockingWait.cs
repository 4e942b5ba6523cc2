using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Shapes;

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

    /// <summary>Whether the task is made finished on the spot, which shows without a look at the member.</summary>
    public bool IsPlainlyOver => Task is not null && Task.WithoutConfiguration().IsMadeComplete();

    public bool IsTimed => Timeout is not null;

    /// <summary>Whether a failure comes out wrapped in an <see cref="AggregateException"/>.</summary>
    public bool Aggregates => Kind != WaitKind.GetResult && Task?.Type.IsValueTask() != true;

    /// <summary>Whether it reads a <c>ValueTask</c>, which may throw where a <c>Task</c> would block.</summary>
    public bool MayThrowUnfinished => Task?.WithoutConfiguration().Type.IsValueTask() == true;

    /// <summary>Whether the awaiter is kept in a local, so that the task does not stand in the wait.</summary>
    public bool IsThroughLocal => Kind == WaitKind.GetResult && Operation is IInvocationOperation { Instance: ILocalReferenceOperation };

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
        "GetResult" when call.Instance is ILocalReferenceOperation awaiter && TaskBehind(awaiter) is { } task =>
            new(call, WaitKind.GetResult, task),
        _ => null,
    };

    /// <summary>Whether the call is a wait that is given no time at all.</summary>
    public static bool IsPoll(IOperation operation) =>
        operation is IInvocationOperation call && call.Arguments.Any(argument => IsTimeout(argument) && IsZero(argument.Value)
            && (call.TargetMethod.Name.HasPrefix("Wait") || call.Calls(Known.Task, "Delay")
                || (call.TargetMethod.Name.HasPrefix("Try") && argument.Parameter!.Name.HasSuffix("imeout"))));

    public static bool IsAsyncFlag(ISymbol? variable) =>
        variable is { Name: "async" or "_async" } && variable.ValueType()?.SpecialType == SpecialType.System_Boolean;

    public static bool IsTimeout(IArgumentOperation argument) =>
        argument.Parameter?.Type is { } type && (type.SpecialType == SpecialType.System_Int32 || type.Is(Known.TimeSpan));

    public static bool IsZero(IOperation time) => time.Bare() switch
    {
        IFieldReferenceOperation field when field.Field.IsMember(Known.TimeSpan, "Zero") => true,
        IDefaultValueOperation => true,
        IInvocationOperation { TargetMethod.IsStatic: true, Arguments: [var amount, ..] } from
            when from.TargetMethod.ContainingType.Is(Known.TimeSpan) => IsZero(amount.Value),
        IFieldReferenceOperation { Field: { IsReadOnly: true, DeclaringSyntaxReferences: [var declaration] } } =>
            declaration.GetSyntax() is VariableDeclaratorSyntax { Initializer.Value: var value }
                && value is LiteralExpressionSyntax { Token.Value: 0 }
                or MemberAccessExpressionSyntax { Name.Identifier.ValueText: nameof(TimeSpan.Zero) },
        var other => other.ConstantValue.Value is 0 or 0L or 0.0,
    };

    public static bool IsEndless(IOperation? time) => time?.Bare().Number() == -1 || time?.Bare().Variable()?.Name == "InfiniteTimeSpan";

    /// <summary>The task whose awaiter the local holds, if nothing else is done with it, such as asking whether it is complete.</summary>
    private static IOperation? TaskBehind(ILocalReferenceOperation awaiter)
    {
        if (!awaiter.Type.IsUnder(Known.CompilerServices)) return null;
        var mentions = awaiter.Root().Descendants()
            .Where(part => (part.Variable() ?? (part as IVariableDeclaratorOperation)?.Symbol).Same(awaiter.Local)).ToList();
        return mentions
            is [IVariableDeclaratorOperation
            {
                Initializer.Value: IInvocationOperation
                {
                    TargetMethod.Name: "GetAwaiter",
                    Instance: { } task
                }
            }, _]
            && task.Type.IsAwaitableTask()
            ? task
            : null;
    }
}
