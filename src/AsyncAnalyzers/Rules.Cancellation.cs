namespace AsyncAnalyzers;

internal static partial class Rules
{
    public static readonly DiagnosticDescriptor ForwardToken = new(
        "ASYNC101", "Forward the CancellationToken",
        "Pass a CancellationToken to '{0}': {1}",
        "Cancellation", DiagnosticSeverity.Warning, isEnabledByDefault: true,
        description: "A call without the token goes on after its caller has given up, and holds a connection or a thread that others "
            + "need.",
        helpLinkUri: HelpLink("ASYNC101"));

    public static readonly DiagnosticDescriptor ForwardTokenToForEach = new(
        "ASYNC102", "Forward the token to await foreach",
        "Pass a CancellationToken to the loop over '{0}' through WithCancellation: {1}",
        "Cancellation", DiagnosticSeverity.Warning, isEnabledByDefault: true,
        description: "Without the token, the loop goes on waiting for items after its caller has given up.",
        helpLinkUri: HelpLink("ASYNC102"));

    public static readonly DiagnosticDescriptor AcceptToken = new(
        "ASYNC103", "Accept a CancellationToken",
        "Give {0} a CancellationToken parameter, so that '{1}' can be cancelled",
        "Cancellation", DiagnosticSeverity.Info, isEnabledByDefault: true,
        description: "A method that takes no token cannot be stopped, and nor can anything that it calls.",
        helpLinkUri: HelpLink("ASYNC103"));

    public static readonly DiagnosticDescriptor SwallowedCancellation = new(
        "ASYNC104", "Do not swallow cancellation",
        "This catch swallows the cancellation of '{0}'; let OperationCanceledException through",
        "Cancellation", DiagnosticSeverity.Info, isEnabledByDefault: true,
        description: "A cancellation that is caught as a failure is logged or retried, and the caller never learns that the work "
            + "stopped.",
        helpLinkUri: HelpLink("ASYNC104"));

    public static readonly DiagnosticDescriptor DisposeTokenSource = new(
        "ASYNC105", "Dispose a linked or timed CancellationTokenSource",
        "Dispose this {0} CancellationTokenSource, which otherwise keeps its {1}",
        "Cancellation", DiagnosticSeverity.Warning, isEnabledByDefault: true,
        description: "A linked source stays registered with its parent, and a timed one keeps its timer, until it is disposed.",
        helpLinkUri: HelpLink("ASYNC105"));

    public static readonly DiagnosticDescriptor EndlessLoop = new(
        "ASYNC106", "Let an endless loop be cancelled",
        "This loop never looks at '{0}'; call ThrowIfCancellationRequested in it",
        "Cancellation", DiagnosticSeverity.Info, isEnabledByDefault: true,
        description: "A loop that never looks at its token cannot be stopped, and holds up shutdown.",
        helpLinkUri: HelpLink("ASYNC106"));

    public static readonly DiagnosticDescriptor DisposeRegistration = new(
        "ASYNC107", "Dispose the token's registration",
        "Dispose this registration: each call leaves a callback on '{0}', which may last as long as the process",
        "Cancellation", DiagnosticSeverity.Warning, isEnabledByDefault: true,
        description: "A callback stays on its token until it is disposed. On a long-lived token each call leaks one, and all run at "
            + "shutdown.",
        helpLinkUri: HelpLink("ASYNC107"));

    public static readonly DiagnosticDescriptor StopLostTimer = new(
        "ASYNC108", "Stop the timer that lost the race",
        "Nothing stops this delay when it loses the race; cancel it, or use WaitAsync",
        "Cancellation", DiagnosticSeverity.Warning, isEnabledByDefault: true,
        description: "A delay that has lost a race keeps its timer, or its place on a token, until it ends. In a loop they pile up.",
        helpLinkUri: HelpLink("ASYNC108"));

    public static readonly DiagnosticDescriptor SignalCancellation = new(
        "ASYNC109", "Signal cancellation as cancellation",
        "This exception {0}; use {1}",
        "Cancellation", DiagnosticSeverity.Info, isEnabledByDefault: true,
        description: "Callers tell a cancellation from a failure by the exception's token and by the task's status.",
        helpLinkUri: HelpLink("ASYNC109"));

    public static readonly DiagnosticDescriptor TokenLast = new(
        "ASYNC110", "Put the token last",
        "Move '{0}' after the required parameters of '{1}'",
        "Cancellation", DiagnosticSeverity.Warning, isEnabledByDefault: false,
        description: "Callers expect the token last, where it can be optional and can be passed on without looking.",
        helpLinkUri: HelpLink("ASYNC110"));
}
