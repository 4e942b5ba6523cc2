namespace AsyncAnalyzers;

internal static partial class Rules
{
    public static readonly DiagnosticDescriptor AvoidAsyncVoid = new(
        "ASYNC201", "Avoid async void",
        "Return Task from '{0}': no caller can await an async void method or catch its exceptions",
        "AsyncVoid", DiagnosticSeverity.Warning, isEnabledByDefault: true,
        description: "Nobody can wait for an async void method, and an exception from it ends the process.",
        helpLinkUri: HelpLink("ASYNC201"), customTags: Essential);

    public static readonly DiagnosticDescriptor AsyncVoidDelegate = new(
        "ASYNC202", "Do not pass async code as a void delegate",
        "'{0}' returns void, so nothing waits for this async code or sees it fail; use a delegate that returns Task",
        "AsyncVoid", DiagnosticSeverity.Warning, isEnabledByDefault: true,
        description: "Async code in a void delegate returns at its first await. Its caller goes on too early, and a failure ends the "
            + "process.",
        helpLinkUri: HelpLink("ASYNC202"), customTags: Essential);

    public static readonly DiagnosticDescriptor GuardAsyncVoidHandler = new(
        "ASYNC203", "Catch exceptions in an async void handler",
        "Catch exceptions in {0}: no caller can catch them for an async void handler",
        "AsyncVoid", DiagnosticSeverity.Info, isEnabledByDefault: true,
        description: "An exception that leaves an async void handler goes to no caller, and ends the process.",
        helpLinkUri: HelpLink("ASYNC203"));
}
