using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Settings;

/// <summary>A value that means nothing, and what its setting takes.</summary>
internal sealed record Mistake(string Key, string Value, string Accepted);

/// <summary>The <c>async_analyzers.*</c> options that apply to a file. A value that means nothing leaves the default.</summary>
internal sealed class UserSettings
{
    private const string Prefix = "async_analyzers.";
    private const string ConfigureAwaitKey = Prefix + "configure_await";
    private const string TokenSourcesKey = Prefix + "token_sources";
    private const string FixPublicApiKey = Prefix + "fix_public_api";
    private const string FixAllKey = Prefix + "fix_all";
    private const string ContextTypesKey = Prefix + "context_types";

    private static readonly DiagnosticDescriptor[] RulesWithExclusions =
        [Rules.ForwardToken, Rules.AsyncVoidDelegate, Rules.UseAsynchronousApi, Rules.AwaitTheTask];
    private static readonly string[] ExclusionKeys = [.. RulesWithExclusions.Select(rule => $"{Prefix}{rule.Id}.excluded_methods")];

    private static readonly string[] Keys =
        [ConfigureAwaitKey, TokenSourcesKey, FixPublicApiKey, FixAllKey, ContextTypesKey, .. ExclusionKeys];

    private readonly AnalyzerConfigOptions options;
    private readonly string[][] excludedMethods;

    public UserSettings(AnalyzerConfigOptions options)
    {
        this.options = options;
        ConfigureAwait = Choice(ConfigureAwaitKey, "auto", "always", "never") switch { "always" => true, "never" => false, _ => null };
        TokenParametersOnly = Choice(TokenSourcesKey, "all", "parameters") == "parameters";
        FixPublicApi = Choice(FixPublicApiKey, "true", "false") is { } answer ? answer == "true" : null;
        FixesAllGrades = Choice(FixAllKey, "safe", "all") == "all";
        ContextTypes = Names(ContextTypesKey, "type names, split by '|' or ','", name =>
            name.Split('.').All(SyntaxFacts.IsValidIdentifier));
        excludedMethods = Array.ConvertAll(ExclusionKeys, key =>
            Names(key, "Ns.Type.Method or Ns.Type.*, split by '|' or ','", IsMethodPattern));
    }

    /// <summary>Whether the file is library code; null leaves that to the kind of project.</summary>
    public bool? ConfigureAwait { get; }

    public bool TokenParametersOnly { get; }

    public bool? FixPublicApi { get; }

    /// <summary>Whether Fix All also makes the rewrites that need a review.</summary>
    public bool FixesAllGrades { get; }

    public List<Mistake> Mistakes { get; } = [];

    private string[] ContextTypes { get; }

    public static bool AreAnyIn(AnalyzerConfigOptions options)
    {
        foreach (var key in Keys)
        {
            if (options.TryGetValue(key, out _)) return true;
        }

        return false;
    }

    public static string Normalize(string value) => string.Concat(value.Split());

    public bool IsContextType(ITypeSymbol type) =>
        ContextTypes.Length > 0
        && type.SelfAndAncestors().Any(ancestor =>
            ContextTypes.Any(name => Matches(name, FullName(ancestor)) || Matches(name, ancestor.Name)));

    /// <summary>
    /// Whether the user told this rule to pass over calls of the method, under its own type or an ancestor that declares it.
    /// </summary>
    public bool Excludes(DiagnosticDescriptor rule, IMethodSymbol method)
    {
        var patterns = excludedMethods[Array.IndexOf(RulesWithExclusions, rule)];
        return patterns.Length > 0 && MethodFamily.SelfAndBases(method).Any(member =>
        {
            var type = FullName(member.ContainingType);
            var name = member.MethodKind == MethodKind.Constructor ? member.ContainingType.Name : member.Name;
            return patterns.Any(pattern => Matches(pattern, $"{type}.{name}") || Matches(pattern, type + ".*"));
        });
    }

    private static bool Matches(string pattern, string name) => string.Equals(pattern, name, StringComparison.OrdinalIgnoreCase);

    private static string FullName(ISymbol symbol) => symbol.ContainingSymbol switch
    {
        null or INamespaceSymbol { IsGlobalNamespace: true } => symbol.Name,
        var container => symbol.Name.Length == 0 ? FullName(container) : $"{FullName(container)}.{symbol.Name}",
    };

    private static bool IsMethodPattern(string pattern)
    {
        var parts = pattern.Split('.');
        return parts.Length > 1 && parts.Take(parts.Length - 1).All(SyntaxFacts.IsValidIdentifier)
            && (parts[^1] == "*" || SyntaxFacts.IsValidIdentifier(parts[^1]));
    }

    /// <summary>The value without spaces. "unset" is .editorconfig's own word for taking a value back.</summary>
    private string? Read(string key) =>
        options.TryGetValue(key, out var value) && Normalize(value) is var text && !Matches("unset", text) ? text : null;

    private string? Choice(string key, params string[] choices)
    {
        if (Read(key) is not { } value) return null;
        var choice = choices.FirstOrDefault(candidate => Matches(candidate, value));
        if (choice is not null) return choice;

        Mistakes.Add(new Mistake(key, value, $"{string.Join(", ", choices.Take(choices.Length - 1))} or {choices[^1]}"));
        return null;
    }

    private string[] Names(string key, string accepted, Func<string, bool> isValid)
    {
        if (Read(key) is not { } value) return [];

        var names = value.Split(['|', ','], StringSplitOptions.RemoveEmptyEntries);
        Mistakes.AddRange(names.Where(name => !isValid(name)).Select(name => new Mistake(key, name, accepted)));
        return [.. names.Where(isValid)];
    }
}
