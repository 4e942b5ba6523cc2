using System.Reflection;
using Microsoft.CodeAnalysis.CodeActions;

namespace AsyncAnalyzers.CodeFixes.Hosting;

/// <summary>Progress in the host's window. Its public API is newer than the oldest Roslyn that we run on, so it is found by name.</summary>
internal static class HostProgress
{
    private static readonly Type? Step = typeof(CodeAction).Assembly.GetType($"{typeof(Solution).Namespace}.CodeAnalysisProgress");
    private static readonly MethodInfo? Describe = Step?.GetMethod("Description", [typeof(string)]);
    private static readonly Type? Sink = Describe is null ? null : typeof(IProgress<>).MakeGenericType(Step);

    private static readonly MethodInfo? CreateWithProgress = Sink is null ? null : typeof(CodeAction).GetMethod(nameof(CodeAction.Create),
    [
        typeof(string), typeof(Func<,,>).MakeGenericType(Sink, typeof(CancellationToken), typeof(Task<Solution>)), typeof(string),
        typeof(CodeActionPriority),
    ]);

    public static CodeAction CreateAction(
        string title, Func<Action<string>?, CancellationToken, Task<Solution>> change, string key, CodeActionPriority priority)
    {
        Func<object, CancellationToken, Task<Solution>> withProgress = (sink, cancellation) => change(ReporterTo(sink), cancellation);
        return (CodeAction?)CreateWithProgress?.Invoke(null, [title, withProgress, key, priority])
            ?? CodeAction.Create(title, cancellation => change(null, cancellation), key, priority);
    }

    public static Action<string>? ReporterOf(FixAllContext context) =>
        ReporterTo(typeof(FixAllContext).GetProperty("Progress")?.GetValue(context));

    private static Action<string>? ReporterTo(object? sink) => Sink?.IsInstanceOfType(sink) != true ? null
        : text => Sink.GetMethod(nameof(IProgress<int>.Report))!.Invoke(sink, [Describe!.Invoke(null, [text])]);
}
