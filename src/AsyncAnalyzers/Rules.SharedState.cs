namespace AsyncAnalyzers;

internal static partial class Rules
{
    public static readonly DiagnosticDescriptor ReleaseWhatWasTaken = new(
        "ASYNC701", "Release only what was taken",
        "'{0}' is released even when this wait has failed; {1}",
        "SharedState", DiagnosticSeverity.Warning, isEnabledByDefault: true,
        description: "A release after a failed wait adds a slot that nobody took, so two callers get in at once, or Release throws.",
        helpLinkUri: HelpLink("ASYNC701"), customTags: Essential);

    public static readonly DiagnosticDescriptor AwaitUnderThreadLock = new(
        "ASYNC702", "Do not await under a thread's lock",
        "After this await another thread may have to release '{0}', and cannot; use a SemaphoreSlim",
        "SharedState", DiagnosticSeverity.Warning, isEnabledByDefault: true,
        description: "Only the thread that took such a lock can release it. After an await the release mostly throws, and the lock "
            + "stays held.",
        helpLinkUri: HelpLink("ASYNC702"), customTags: Essential);

    public static readonly DiagnosticDescriptor FlowTransaction = new(
        "ASYNC703", "Let the transaction flow",
        "This scope stays on its thread at an await; pass TransactionScopeAsyncFlowOption.Enabled",
        "SharedState", DiagnosticSeverity.Warning, isEnabledByDefault: true,
        description: "The scope keeps its transaction on one thread. After an await the work runs outside it, and Dispose throws.",
        helpLinkUri: HelpLink("ASYNC703"), customTags: Essential);

    public static readonly DiagnosticDescriptor OneDatabaseOperation = new(
        "ASYNC704", "Use a DbContext for one thing at a time",
        "'{0}' starts while {1} may still be using the same DbContext; await each in turn",
        "SharedState", DiagnosticSeverity.Warning, isEnabledByDefault: true,
        description: "A DbContext is not thread-safe. A second operation throws, or corrupts its state, whenever the first is still "
            + "running.",
        helpLinkUri: HelpLink("ASYNC704"), customTags: Essential);

    public static readonly DiagnosticDescriptor WorkOutlivesRequest = new(
        "ASYNC705", "Do not let work outlive the request that it uses",
        "Work that nobody awaits uses {0}, which ends with the request; await it, or give it what it needs first",
        "SharedState", DiagnosticSeverity.Warning, isEnabledByDefault: true,
        description: "When the response is sent, the request's context is recycled and its services are disposed, under the work that "
            + "still uses them.",
        helpLinkUri: HelpLink("ASYNC705"));

    public static readonly DiagnosticDescriptor TouchUiFromItsThread = new(
        "ASYNC706", "Touch the UI from its own thread",
        "'{0}' needs the UI thread, and {1} runs this on the thread pool; go through the dispatcher",
        "SharedState", DiagnosticSeverity.Warning, isEnabledByDefault: true,
        description: "A control or a component that is used from a pool thread throws, or corrupts what it shows.",
        helpLinkUri: HelpLink("ASYNC706"), customTags: Essential);
}
