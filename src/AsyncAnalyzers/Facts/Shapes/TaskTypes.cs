using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Shapes;

/// <summary>The kinds of task, and the calls that only dress one up.</summary>
internal static class TaskTypes
{
    public static bool IsTask([NotNullWhen(true)] this ITypeSymbol? type) => type.Is(Known.Task);

    public static bool IsValueTask([NotNullWhen(true)] this ITypeSymbol? type) => type.Is(Known.ValueTask);

    public static bool IsTaskLike([NotNullWhen(true)] this ITypeSymbol? type) => type?.Name switch
    {
        "Task" => type.IsTask(),
        "ValueTask" => type.IsValueTask(),
        _ => false,
    };

    public static bool IsConfiguredTask([NotNullWhen(true)] this ITypeSymbol? type) =>
        type.Is(Known.ConfiguredTask) || type.Is(Known.ConfiguredValueTask);

    /// <summary>A task, configured or not.</summary>
    public static bool IsAwaitableTask([NotNullWhen(true)] this ITypeSymbol? type) =>
        IsNameOfAwaitable(type?.Name) && (type.IsTaskLike() || type.IsConfiguredTask());

    /// <summary>The quick part of <see cref="IsAwaitableTask"/>, for a caller that has read the name already.</summary>
    public static bool IsNameOfAwaitable(string? name) =>
        name is "Task" or "ValueTask" or "ConfiguredTaskAwaitable" or "ConfiguredValueTaskAwaitable";

    public static bool HasAwaiter(this ITypeSymbol type)
    {
        for (var current = type; current is { SpecialType: SpecialType.None }; current = current.BaseType)
        {
            if (current.GetMembers("GetAwaiter") is [IMethodSymbol { IsStatic: false } method, ..])
            {
                return method.ReturnType.Inherits(Known.Awaiter);
            }
        }

        return false;
    }

    /// <summary>What awaiting a task of this type gives; null for nothing.</summary>
    public static ITypeSymbol? TaskResult(this ITypeSymbol? type) =>
        type is INamedTypeSymbol { Arity: 1 } task && type.IsAwaitableTask() ? task.TypeArguments[0] : null;

    public static bool IsAsyncSequence(this ITypeSymbol? type) => type.Inherits(Known.AsyncEnumerable);

    public static bool Awaits(this IOperation operation) => operation
        is IAwaitOperation or IForEachLoopOperation { IsAsynchronous: true } or IUsingOperation { IsAsynchronous: true }
            or IUsingDeclarationOperation { IsAsynchronous: true };

    /// <summary>The <c>await</c> keyword of an operation that <see cref="Awaits"/>.</summary>
    public static SyntaxToken AwaitKeyword(this IOperation operation) => operation.Syntax switch
    {
        CommonForEachStatementSyntax loop => loop.AwaitKeyword,
        UsingStatementSyntax block => block.AwaitKeyword,
        var other => other.GetFirstToken(),
    };

    public static bool IsConfigureAwait([NotNullWhen(true)] this IInvocationOperation? call) =>
        call is { TargetMethod.Name: "ConfigureAwait" } && call.TargetMethod.ReturnType.IsUnder(Known.CompilerServices);

    /// <summary>The task below any <c>ConfigureAwait</c>.</summary>
    public static IOperation WithoutConfiguration(this IOperation task) =>
        task.Bare() is IInvocationOperation call && call.IsConfigureAwait() && call.Receiver() is { } inner ? inner.Source() : task.Bare();

    /// <summary>The task with the <c>ConfigureAwait</c> that is called on it, if any.</summary>
    public static IOperation WithConfiguration(this IOperation task) =>
        task.NextCall() is { } call && call.IsConfigureAwait() ? call : task;

    /// <summary>Whether some argument is a delegate that returns a task.</summary>
    public static bool IsGivenAsyncWork(this IInvocationOperation call) =>
        call.Arguments.Any(argument =>
            argument.Value.Type is INamedTypeSymbol { DelegateInvokeMethod: { } work } && work.ReturnType.IsTaskLike());

    public static bool StartsWork(this IInvocationOperation call) =>
        call.Calls(Known.Task, "Run") || call.Calls(Known.TaskFactory, "StartNew");

    /// <summary>Whether the call is made on <c>Task.Factory</c> with nothing but a delegate and perhaps a token.</summary>
    public static bool IsPlainStartNew(this IInvocationOperation call) =>
        call.Calls(Known.TaskFactory, "StartNew") && call.IsOnDefaultFactory() && call.Arguments.AreWorkAndToken();

    public static bool IsOnDefaultFactory(this IInvocationOperation call) =>
        call.Instance.Variable()?.IsMember(Known.Task, "Factory") == true;

    public static bool AreWorkAndToken(this ImmutableArray<IArgumentOperation> arguments) =>
        arguments.All(argument => argument.Parameter is { Ordinal: 0 } || argument.Parameter?.Type.IsToken() == true);

    /// <summary>The arguments' values, with the elements of a <c>params</c> collection in its place.</summary>
    public static IEnumerable<IOperation> ArgumentValues(this IInvocationOperation call) =>
        call.Arguments.SelectMany(argument => argument.Value.Elements() ?? [argument.Value]);

    /// <summary>Whether the expression can only give a finished task.</summary>
    public static bool IsMadeComplete(this IOperation task) => task switch
    {
        IPropertyReferenceOperation { Property: { Name: "CompletedTask" } property } => property.ContainingType.IsTaskLike(),
        IDefaultValueOperation => task.Type.IsValueTask(),
        IObjectCreationOperation { Arguments: var arguments } =>
            task.Type.IsValueTask() && (arguments.IsEmpty || arguments is [{ Parameter.Name: "result" }]),
        IInvocationOperation { TargetMethod: { Name: "FromResult" or "FromException" or "FromCanceled" } method }
            when method.ContainingType.IsTaskLike() => true,
        IInvocationOperation call
            when call.Arguments.Any(argument => argument.Value.IsConstant(false) && BlockingWait.IsAsyncFlag(argument.Parameter)) => true,
        _ => false,
    };

    /// <summary>Whether the task existed before the call: the method is generic in its result, and starts nothing.</summary>
    public static bool HandsBackTask(this IInvocationOperation call) =>
        call.TargetMethod is { MethodKind: not MethodKind.DelegateInvoke, OriginalDefinition.ReturnType: ITypeParameterSymbol }
        && (call.TargetMethod.IsUnder(Known.Collections) || call.TargetMethod.IsUnder(Known.Linq)
            || !call.IsGivenAsyncWork());

    /// <summary>The <c>await</c> that takes this task at once, configured or not.</summary>
    public static IAwaitOperation? Awaiter(this IOperation task) => task.WithConfiguration().Consumer() as IAwaitOperation;
}
