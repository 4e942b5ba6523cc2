namespace AsyncAnalyzers;

internal static partial class Rules
{
    public static readonly DiagnosticDescriptor AwaitTheTask = new(
        "ASYNC501", "Await the task",
        "Nothing observes the task of '{0}'; await it, or handle its failure if it is to run in the background",
        "Unawaited", DiagnosticSeverity.Warning, isEnabledByDefault: true,
        description: "Code after a dropped task runs before its work is done, and its failure is never seen.",
        helpLinkUri: HelpLink("ASYNC501"), customTags: Essential);

    public static readonly DiagnosticDescriptor AwaitBeforeScopeEnds = new(
        "ASYNC502", "Await before the scope ends",
        "Await this task before returning: {0}",
        "Unawaited", DiagnosticSeverity.Warning, isEnabledByDefault: true,
        description: "A using or a finally block ends when the task is returned, while its work may still need what they clean up.",
        helpLinkUri: HelpLink("ASYNC502"), customTags: Essential);

    public static readonly DiagnosticDescriptor UnwrapNestedTask = new(
        "ASYNC503", "Unwrap the nested task",
        "'{0}' gives a task of a task, and the inner one is lost; unwrap it",
        "Unawaited", DiagnosticSeverity.Warning, isEnabledByDefault: true,
        description: "Awaiting a task of a task waits only for the work to start, and loses its failure.",
        helpLinkUri: HelpLink("ASYNC503"), customTags: Essential);

    public static readonly DiagnosticDescriptor TaskUsedAsValue = new(
        "ASYNC504", "Await the task to get its value",
        "The task '{0}' is {1}, not its result; await it",
        "Unawaited", DiagnosticSeverity.Warning, isEnabledByDefault: true,
        description: "A task that stands for its result prints as a type's name, is never null, and disposes nothing.",
        helpLinkUri: HelpLink("ASYNC504"), customTags: Essential);

    public static readonly DiagnosticDescriptor ValueTaskConsumedTwice = new(
        "ASYNC505", "Consume a ValueTask once",
        "The ValueTask '{0}' may be consumed already; make it a Task with AsTask",
        "Unawaited", DiagnosticSeverity.Warning, isEnabledByDefault: true,
        description: "The object behind a ValueTask may be reused once it is read, so a second read can throw or give another's "
            + "result.",
        helpLinkUri: HelpLink("ASYNC505"), customTags: Essential);

    public static readonly DiagnosticDescriptor StartTasksOnce = new(
        "ASYNC506", "Start the tasks once",
        "This walks '{0}' again, which starts its tasks again; call ToList where it is made",
        "Unawaited", DiagnosticSeverity.Warning, isEnabledByDefault: true,
        description: "A lazy sequence runs its selector on every walk, so each walk sends, charges or loads everything again.",
        helpLinkUri: HelpLink("ASYNC506"), customTags: Essential);

    public static readonly DiagnosticDescriptor AwaitEveryHandler = new(
        "ASYNC507", "Await every handler",
        "This call of '{0}' gives the task of its last handler only; await each of GetInvocationList",
        "Unawaited", DiagnosticSeverity.Info, isEnabledByDefault: true,
        description: "A delegate with several handlers returns only the last one's task. The others run on unseen, and their failures "
            + "are lost.",
        helpLinkUri: HelpLink("ASYNC507"));

    public static readonly DiagnosticDescriptor ObserveWinner = new(
        "ASYNC508", "Observe the task that won",
        "A failure of '{0}' is lost in WhenAny; await the task that won",
        "Unawaited", DiagnosticSeverity.Info, isEnabledByDefault: true,
        description: "WhenAny never throws. Unless the winner is awaited, work that failed looks like work that finished.",
        helpLinkUri: HelpLink("ASYNC508"));
}
