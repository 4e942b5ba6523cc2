using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Safety.Summaries;

/// <summary>Small helpers for asking questions and wording their answers.</summary>
internal static class Words
{
    /// <summary>The first answer that is not null.</summary>
    public static string? FirstOf<T>(this IEnumerable<T> subjects, Func<T, string?> question) =>
        subjects.Select(question).FirstOrDefault(answer => answer is not null);

    public static string Quoted(this IOperation operation) => $"'{operation.WithoutConfiguration().Label()}'";

    /// <summary>The member that holds the function, as a user would look for it.</summary>
    public static string Quoted(this Function function) =>
        (function.IsLambda ? function.Body.Owner : function.Symbol ?? function.Body.Owner) switch
        {
            _ when function.Body.Root.Syntax is CompilationUnitSyntax && (function.IsLambda || function.IsTopLevel) => "the entry point",
            IMethodSymbol { AssociatedSymbol: { } property } => $"'{property.Name}'",
            IMethodSymbol { MethodKind: MethodKind.Constructor or MethodKind.StaticConstructor } made => $"'{made.ContainingType.Name}'",
            IMethodSymbol method => $"'{method.SimpleName()}'",
            var other => $"'{other?.Name}'",
        };

    /// <summary>Whether the operation calls or reads a member that has the role, or overrides one.</summary>
    public static bool Uses(this IOperation operation, Role role) => operation switch
    {
        IInvocationOperation call =>
            call.TargetMethod.Is(role) || (call.TargetMethod.IsOverride && call.TargetMethod.OverriddenMethod.Is(role)),
        IObjectCreationOperation creation => creation.Type.Is(role),
        IMemberReferenceOperation access => access.Member.Is(role),
        _ => false,
    };

    /// <summary>Whether the call only writes to a log or the console.</summary>
    public static bool IsLogging(this IInvocationOperation call) =>
        call.TargetMethod.ContainingType.Inherits(Role.Log) || call.TargetMethod.Name.StartsWithWord("Log")
        || call.Receiver()?.Bare().Type?.Name.Contains("Log") == true || call.Instance.Variable()?.ContainingType.Is(Known.Console) == true;
}
