using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.SharedState;

/// <summary>Delegates that the thread pool runs.</summary>
internal static class PoolCallback
{
    /// <summary>What runs the lambda or method group there, as a message would name it.</summary>
    public static string? RunnerOf(IOperation target) => (target.Host() ?? target.Consumer()) switch
    {
        IInvocationOperation call when call.Calls(Known.Task, "Run") => "Task.Run",
        IInvocationOperation call when call.IsPlainStartNew() || call.TargetMethod.ContainingType.Is(Known.ThreadPool) =>
            $"'{call.TargetMethod.Name}'",
        IInvocationOperation call when call.TargetMethod.Is(Role.PoolTimer) => "the timer",
        IObjectCreationOperation made when made.Type.Is(Role.PoolTimer) => "the timer",
        IEventAssignmentOperation { Adds: true, EventReference: IEventReferenceOperation tick }
            when tick.Event.Is(Role.PoolTimer) && !IsMarshalled(tick) => "the timer",
        _ => null,
    };

    /// <summary>The part of <see cref="RunnerOf"/> that shows in the text, which spares binding markup and a designer's handlers.</summary>
    public static bool MayBeRun(SyntaxNode value) => value.Parent switch
    {
        ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } => MayNameRunner(call.Expression),
        ArgumentSyntax { Parent.Parent: ObjectCreationExpressionSyntax made } => MayNameRunner(made.Type) || MayBeRun(made),
        ArgumentSyntax { Parent.Parent: ImplicitObjectCreationExpressionSyntax } => true,
        AssignmentExpressionSyntax subscription => MayNameRunner(subscription.Left),
        _ => false,
    };

    /// <summary>Whether the type, in any of its files, gives a timer an object to call back through.</summary>
    private static bool IsMarshalled(IOperation tick) =>
        (tick.SemanticModel!.GetEnclosingSymbol(tick.Syntax.SpanStart)?.ContainingType?.DeclaringSyntaxReferences
            .Select(part => part.SyntaxTree) ?? [])
            .Any(tree => Role.TimerMarshaller.Names().Any(name => NameIndex.Mentions(tree, name).Count > 0));

    private static bool MayNameRunner(ExpressionSyntax name) =>
        ((name as MemberAccessExpressionSyntax)?.Name.Identifier ?? name.GetLastToken()).ValueText is var word
        && (word is "Run" or "StartNew" || word.HasSuffix("QueueUserWorkItem") || word.HasSuffix("RegisterWaitForSingleObject")
            || Role.PoolTimer.Names().Any(timer => timer.HasSuffix(word)));
}
