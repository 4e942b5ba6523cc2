using System.Reflection;

namespace AsyncAnalyzers;

/// <summary>The rule table. The mode configs and the docs are checked against it.</summary>
internal static class Rules
{
    /// <summary>Marks the rules that stay on in the <c>Essential</c> mode.</summary>
    private const string Essential = nameof(Essential);

    private static readonly string HelpLinkBase =
        typeof(Rules).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().First(metadata => metadata.Key == "HelpLinkBase").Value;

    public static readonly DiagnosticDescriptor InvalidSetting = new(
        "ASYNC001", "Give the setting a value that it takes",
        "'{0}' cannot be '{1}'; it takes {2}",
        "Settings", DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLink("ASYNC001"), customTags: Essential);

    public static readonly DiagnosticDescriptor ForwardToken = new(
        "ASYNC101", "Forward the CancellationToken",
        "Pass a CancellationToken to '{0}': {1}",
        "Cancellation", DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLink("ASYNC101"));

    public static readonly DiagnosticDescriptor ForwardTokenToForEach = new(
        "ASYNC102", "Forward the token to await foreach",
        "Pass a CancellationToken to the loop over '{0}' through WithCancellation: {1}",
        "Cancellation", DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLink("ASYNC102"));

    public static readonly DiagnosticDescriptor AcceptToken = new(
        "ASYNC103", "Accept a CancellationToken",
        "Give {0} a CancellationToken parameter, so that '{1}' can be cancelled",
        "Cancellation", DiagnosticSeverity.Info, isEnabledByDefault: true, helpLinkUri: HelpLink("ASYNC103"));

    public static readonly DiagnosticDescriptor SwallowedCancellation = new(
        "ASYNC104", "Do not swallow cancellation",
        "This catch swallows the cancellation of '{0}'; let OperationCanceledException through",
        "Cancellation", DiagnosticSeverity.Info, isEnabledByDefault: true, helpLinkUri: HelpLink("ASYNC104"));

    public static readonly DiagnosticDescriptor DisposeTokenSource = new(
        "ASYNC105", "Dispose a linked or timed CancellationTokenSource",
        "Dispose this {0} CancellationTokenSource, which otherwise keeps its {1}",
        "Cancellation", DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLink("ASYNC105"));

    public static readonly DiagnosticDescriptor EndlessLoop = new(
        "ASYNC106", "Let an endless loop be cancelled",
        "This loop never looks at '{0}'; call ThrowIfCancellationRequested in it",
        "Cancellation", DiagnosticSeverity.Info, isEnabledByDefault: true, helpLinkUri: HelpLink("ASYNC106"));

    public static readonly DiagnosticDescriptor AvoidAsyncVoid = new(
        "ASYNC201", "Avoid async void",
        "Return Task from '{0}': no caller can await an async void method or catch its exceptions",
        "AsyncVoid", DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLink("ASYNC201"), customTags: Essential);

    public static readonly DiagnosticDescriptor AsyncVoidDelegate = new(
        "ASYNC202", "Do not pass async code as a void delegate",
        "'{0}' returns void, so nothing waits for this async code or sees it fail; use a delegate that returns Task",
        "AsyncVoid", DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLink("ASYNC202"), customTags: Essential);

    public static readonly DiagnosticDescriptor GuardAsyncVoidHandler = new(
        "ASYNC203", "Catch exceptions in an async void handler",
        "Catch exceptions in {0}: no caller can catch them for an async void handler",
        "AsyncVoid", DiagnosticSeverity.Info, isEnabledByDefault: true, helpLinkUri: HelpLink("ASYNC203"));

    public static readonly DiagnosticDescriptor AwaitInsteadOfBlocking = new(
        "ASYNC301", "Await instead of blocking",
        "'{0}' blocks the thread in asynchronous code; {1}",
        "Blocking", DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLink("ASYNC301"), customTags: Essential);

    public static readonly DiagnosticDescriptor BlockingInSynchronousCode = new(
        "ASYNC302", "Do not block on a task in synchronous code",
        "'{0}' blocks the thread on a task; {1}",
        "Blocking", DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLink("ASYNC302"));

    public static readonly DiagnosticDescriptor UseAsynchronousApi = new(
        "ASYNC303", "Use the asynchronous API",
        "'{0}' blocks the thread in asynchronous code; await '{1}'",
        "Blocking", DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLink("ASYNC303"));

    public static readonly DiagnosticDescriptor DisposeAsynchronously = new(
        "ASYNC304", "Dispose asynchronously",
        "Disposing '{0}' can block the thread; use '{1}'",
        "Blocking", DiagnosticSeverity.Info, isEnabledByDefault: true, helpLinkUri: HelpLink("ASYNC304"));

    public static readonly DiagnosticDescriptor UseConfigureAwait = new(
        "ASYNC401", "Use ConfigureAwait in library code",
        "Add ConfigureAwait(false) to {0}: library code should not resume on its caller's context",
        "ConfigureAwait", DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLink("ASYNC401"));

    public static readonly DiagnosticDescriptor KeepContext = new(
        "ASYNC402", "Keep the context that later code needs",
        "This ConfigureAwait drops the context that {0} needs; keep the context",
        "ConfigureAwait", DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLink("ASYNC402"), customTags: Essential);

    public static readonly DiagnosticDescriptor AwaitTheTask = new(
        "ASYNC501", "Await the task",
        "Nothing observes the task of '{0}'; await it, or handle its failure if it is to run in the background",
        "Unawaited", DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLink("ASYNC501"), customTags: Essential);

    public static readonly DiagnosticDescriptor AwaitBeforeScopeEnds = new(
        "ASYNC502", "Await before the scope ends",
        "Await this task before returning: {0}",
        "Unawaited", DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLink("ASYNC502"), customTags: Essential);

    public static readonly DiagnosticDescriptor UnwrapNestedTask = new(
        "ASYNC503", "Unwrap the nested task",
        "'{0}' gives a task of a task, and the inner one is lost; unwrap it",
        "Unawaited", DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLink("ASYNC503"), customTags: Essential);

    public static readonly DiagnosticDescriptor TaskUsedAsValue = new(
        "ASYNC504", "Await the task to get its value",
        "The task '{0}' is {1}, not its result; await it",
        "Unawaited", DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLink("ASYNC504"), customTags: Essential);

    public static readonly DiagnosticDescriptor ValueTaskConsumedTwice = new(
        "ASYNC505", "Consume a ValueTask once",
        "The ValueTask '{0}' may be consumed already; make it a Task with AsTask",
        "Unawaited", DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLink("ASYNC505"), customTags: Essential);

    public static readonly DiagnosticDescriptor UseTaskRun = new(
        "ASYNC601", "Start work with Task.Run",
        "Use Task.Run instead of '{0}', which takes whichever scheduler is current",
        "TaskShape", DiagnosticSeverity.Info, isEnabledByDefault: true, helpLinkUri: HelpLink("ASYNC601"));

    public static readonly DiagnosticDescriptor UseFromResult = new(
        "ASYNC602", "Do not start a thread for a ready value",
        "'{0}' needs no thread; use Task.FromResult instead of Task.Run",
        "TaskShape", DiagnosticSeverity.Info, isEnabledByDefault: true, helpLinkUri: HelpLink("ASYNC602"));

    public static readonly DiagnosticDescriptor RunContinuationsAsynchronously = new(
        "ASYNC603", "Run the continuations of a TaskCompletionSource asynchronously",
        "Pass TaskCreationOptions.RunContinuationsAsynchronously: {0}",
        "TaskShape", DiagnosticSeverity.Info, isEnabledByDefault: true, helpLinkUri: HelpLink("ASYNC603"));

    public static readonly DiagnosticDescriptor NullTask = new(
        "ASYNC604", "Do not return null as a task",
        "'{0}' gives a null task, which throws when it is awaited; use {1}",
        "TaskShape", DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLink("ASYNC604"), customTags: Essential);

    public static readonly DiagnosticDescriptor AsyncSuffix = new(
        "ASYNC605", "End the name of an asynchronous method with Async",
        "Rename '{0}' to '{0}Async'",
        "TaskShape", DiagnosticSeverity.Warning, isEnabledByDefault: false, helpLinkUri: HelpLink("ASYNC605"));

    public static readonly DiagnosticDescriptor ReturnTheTask = new(
        "ASYNC606", "Return the task of a lone last await",
        "This await is the function's only one and its last act; return the task",
        "TaskShape", DiagnosticSeverity.Warning, isEnabledByDefault: false, helpLinkUri: HelpLink("ASYNC606"));

    private static string HelpLink(string id) => $"{HelpLinkBase}{id}.md";
}
