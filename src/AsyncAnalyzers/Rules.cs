using System.Reflection;

namespace AsyncAnalyzers;

/// <summary>The rule table, with a file for each family. The mode configs and the docs are checked against it.</summary>
internal static partial class Rules
{
    /// <summary>Marks the rules that stay on in the <c>Essential</c> mode.</summary>
    private const string Essential = nameof(Essential);

    public static readonly DiagnosticDescriptor InvalidSetting = new(
        "ASYNC001", "Give the setting a value that it takes",
        "'{0}' cannot be '{1}'; it takes {2}",
        "Settings", DiagnosticSeverity.Warning, isEnabledByDefault: true,
        description: "A value that means nothing is ignored, so the setting that you wanted is not in force.",
        helpLinkUri: HelpLink("ASYNC001"), customTags: Essential);

    private static string? HelpLink(string id) => Help.LinkBase is { Length: > 0 } linkBase ? $"{linkBase}{id}.md" : null;

    /// <summary>A class of its own, so that it is read before any file's initializer needs it.</summary>
    private static class Help
    {
        public static readonly string? LinkBase = typeof(Rules).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .FirstOrDefault(metadata => metadata.Key == "HelpLinkBase")?.Value;
    }
}
