namespace AsyncAnalyzers;

internal static partial class Rules
{
    public static readonly DiagnosticDescriptor UseTaskRun = new(
        "ASYNC601", "Start work with Task.Run",
        "Use Task.Run instead of '{0}', which takes whichever scheduler is current",
        "TaskShape", DiagnosticSeverity.Info, isEnabledByDefault: true,
        description: "StartNew and Start take whichever scheduler is current, which may be the UI thread's.",
        helpLinkUri: HelpLink("ASYNC601"));

    public static readonly DiagnosticDescriptor UseFromResult = new(
        "ASYNC602", "Do not start a thread for a ready value",
        "'{0}' needs no thread; use Task.FromResult instead of Task.Run",
        "TaskShape", DiagnosticSeverity.Info, isEnabledByDefault: true,
        description: "Queueing work to fetch a value that is ready costs a trip through the thread pool.",
        helpLinkUri: HelpLink("ASYNC602"));

    public static readonly DiagnosticDescriptor RunContinuationsAsynchronously = new(
        "ASYNC603", "Run the continuations of a TaskCompletionSource asynchronously",
        "Pass TaskCreationOptions.RunContinuationsAsynchronously: {0}",
        "TaskShape", DiagnosticSeverity.Info, isEnabledByDefault: true,
        description: "Without the option, SetResult runs the code that awaits the task on its own thread, under any lock that it "
            + "holds.",
        helpLinkUri: HelpLink("ASYNC603"));

    public static readonly DiagnosticDescriptor NullTask = new(
        "ASYNC604", "Do not return null as a task",
        "'{0}' gives a null task, which throws when it is awaited; use {1}",
        "TaskShape", DiagnosticSeverity.Warning, isEnabledByDefault: true,
        description: "Awaiting a null task throws a NullReferenceException in the caller, far from its cause.",
        helpLinkUri: HelpLink("ASYNC604"), customTags: Essential);

    public static readonly DiagnosticDescriptor AsyncSuffix = new(
        "ASYNC605", "End the name of an asynchronous method with Async",
        "Rename '{0}' to '{0}Async'",
        "TaskShape", DiagnosticSeverity.Warning, isEnabledByDefault: false,
        description: "The suffix tells a reader that the call gives a task, which has to be awaited.",
        helpLinkUri: HelpLink("ASYNC605"));

    public static readonly DiagnosticDescriptor ReturnTheTask = new(
        "ASYNC606", "Return the task of a lone last await",
        "This await is the function's only one and its last act; return the task",
        "TaskShape", DiagnosticSeverity.Warning, isEnabledByDefault: false,
        description: "A function that only awaits its last task can return it, and save a state machine.",
        helpLinkUri: HelpLink("ASYNC606"));

    public static readonly DiagnosticDescriptor NameScheduler = new(
        "ASYNC607", "Name the continuation's scheduler",
        "Pass a TaskScheduler to '{0}', which otherwise takes whichever is current",
        "TaskShape", DiagnosticSeverity.Warning, isEnabledByDefault: false,
        description: "Without a scheduler the work runs on whichever is current, which may be the UI thread's or a grain's.",
        helpLinkUri: HelpLink("ASYNC607"));
}
