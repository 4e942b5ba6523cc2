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

    /// <summary>The part of <see cref="RunnerOf"/> that shows in the text, which spares binding a designer's every handler.</summary>
    public static bool MayBeRun(SyntaxNode group)
    {
        var value = group.Parent
            is ArgumentSyntax { Parent: ArgumentListSyntax { Arguments.Count: 1, Parent: ObjectCreationExpressionSyntax wrapper } }
            && wrapper.Parent is AssignmentExpressionSyntax ? wrapper : group;
        return value.Parent is ArgumentSyntax || (value.Parent is AssignmentExpressionSyntax { Left: var tick }
            && Role.PoolTimer.Names().Any(name => name.HasSuffix("." + tick.GetLastToken().ValueText)));
    }

    /// <summary>Whether the type, in any of its files, gives a timer an object to call back through.</summary>
    private static bool IsMarshalled(IOperation tick) =>
        (tick.SemanticModel!.GetEnclosingSymbol(tick.Syntax.SpanStart)?.ContainingType?.DeclaringSyntaxReferences
            .Select(part => part.SyntaxTree) ?? [])
            .Any(tree => Role.TimerMarshaller.Names().Any(name => NameIndex.Mentions(tree, name).Any()));
}
