namespace AsyncAnalyzers;

internal static partial class Rules
{
    public static readonly DiagnosticDescriptor AwaitInsteadOfBlocking = new(
        "ASYNC301", "Await instead of blocking",
        "'{0}' blocks the thread in asynchronous code; {1}",
        "Blocking", DiagnosticSeverity.Warning, isEnabledByDefault: true,
        description: "Blocking on a task holds a thread that the task may need, which deadlocks a UI and starves a server.",
        helpLinkUri: HelpLink("ASYNC301"), customTags: Essential);

    public static readonly DiagnosticDescriptor BlockingInSynchronousCode = new(
        "ASYNC302", "Do not block on a task in synchronous code",
        "'{0}' blocks the thread on a task; {1}",
        "Blocking", DiagnosticSeverity.Warning, isEnabledByDefault: true,
        description: "Blocking on a task holds a thread that the task may need. An async call chain holds none.",
        helpLinkUri: HelpLink("ASYNC302"));

    public static readonly DiagnosticDescriptor UseAsynchronousApi = new(
        "ASYNC303", "Use the asynchronous API",
        "'{0}' blocks the thread in asynchronous code; await '{1}'",
        "Blocking", DiagnosticSeverity.Warning, isEnabledByDefault: true,
        description: "A blocking call holds its thread for as long as the I/O takes, where its asynchronous twin holds none.",
        helpLinkUri: HelpLink("ASYNC303"));

    public static readonly DiagnosticDescriptor DisposeAsynchronously = new(
        "ASYNC304", "Dispose asynchronously",
        "Disposing '{0}' can block the thread; use '{1}'",
        "Blocking", DiagnosticSeverity.Info, isEnabledByDefault: true,
        description: "Disposal may have to flush or close a connection, and Dispose holds the thread meanwhile.",
        helpLinkUri: HelpLink("ASYNC304"));
}
