namespace AsyncAnalyzers;

internal static partial class Rules
{
    public static readonly DiagnosticDescriptor UseConfigureAwait = new(
        "ASYNC401", "Use ConfigureAwait in library code",
        "Add ConfigureAwait(false) to {0}: library code should not resume on its caller's context",
        "ConfigureAwait", DiagnosticSeverity.Warning, isEnabledByDefault: true,
        description: "A library that resumes on its caller's context deadlocks a caller that blocks there, and adds work to a UI "
            + "thread.",
        helpLinkUri: HelpLink("ASYNC401"));

    public static readonly DiagnosticDescriptor KeepContext = new(
        "ASYNC402", "Keep the context that later code needs",
        "This ConfigureAwait drops the context that {0} needs; keep the context",
        "ConfigureAwait", DiagnosticSeverity.Warning, isEnabledByDefault: true,
        description: "After ConfigureAwait(false) the code may run on another thread, where a control, a component or a grain fails.",
        helpLinkUri: HelpLink("ASYNC402"), customTags: Essential);
}
