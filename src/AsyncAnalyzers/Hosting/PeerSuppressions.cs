using System.Runtime.CompilerServices;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Hosting;

/// <summary>Honours what a team has suppressed under another package's id for the same fault.</summary>
internal static class PeerSuppressions
{
    private static readonly Dictionary<string, string[]> Counterparts = new()
    {
        ["ASYNC101"] = ["CA2016", "MA0040"],
        ["ASYNC102"] = ["MA0079"],
        ["ASYNC109"] = ["CA2250"],
        ["ASYNC110"] = ["CA1068"],
        ["ASYNC201"] = ["VSTHRD100", "AsyncFixer03", "MA0155"],
        ["ASYNC202"] = ["VSTHRD101", "AsyncFixer03", "MA0147"],
        ["ASYNC301"] = ["CA1849", "VSTHRD103", "VSTHRD002", "MA0042", "AsyncFixer02"],
        ["ASYNC302"] = ["VSTHRD002", "MA0045"],
        ["ASYNC303"] = ["CA1849", "VSTHRD103", "MA0042", "AsyncFixer02"],
        ["ASYNC304"] = ["RCS1261"],
        ["ASYNC401"] = ["CA2007", "MA0004", "VSTHRD111", "RCS1090"],
        ["ASYNC501"] = ["VSTHRD110", "MA0134", "CA2012"],
        ["ASYNC502"] = ["MA0100", "AsyncFixer04", "RCS1229", "CA2025"],
        ["ASYNC503"] = ["AsyncFixer05", "AsyncFixer06", "MA0152"],
        ["ASYNC504"] = ["MA0129", "VSTHRD107"],
        ["ASYNC505"] = ["CA2012"],
        ["ASYNC507"] = ["VSTHRD106"],
        ["ASYNC603"] = ["CA2247"],
        ["ASYNC604"] = ["VSTHRD114", "MA0022", "RCS1210"],
        ["ASYNC605"] = ["VSTHRD200", "MA0137", "RCS1046"],
        ["ASYNC606"] = ["AsyncFixer01", "RCS1174", "MA0215"],
        ["ASYNC607"] = ["CA2008", "VSTHRD105"],
    };

    private static readonly ConditionalWeakTable<IAssemblySymbol, ILookup<string?, AttributeData>> GlobalSuppressions = new();

    public static bool Silence(DiagnosticDescriptor rule, Location location, ISymbol member) =>
        Counterparts.TryGetValue(rule.Id, out var ids) && Silence(ids, location, member);

    /// <summary>Whether the user has suppressed the rule here under any id, for a fix that would mend its fault in passing.</summary>
    public static bool IsSuppressed(DiagnosticDescriptor rule, Location location, ISymbol member) =>
        Silence([rule.Id], location, member) || Silence(rule, location, member);

    private static bool Silence(string[] ids, Location location, ISymbol member)
    {
        if (Pragmas.Disable(location.SourceTree!, location.SourceSpan.Start, ids)) return true;

        var global = GlobalSuppressions.GetValue(member.ContainingAssembly, static assembly =>
            assembly.GetAttributes().Concat(assembly.Modules.First().GetAttributes())
                .Where(attribute => attribute.AttributeClass.Is(Known.SuppressMessage)).ToLookup(IdOf));
        var targeted = global.Count == 0 ? [] : AttributesFor(ids, global);
        if (targeted.Any(attribute => Named(attribute, "Target") is null)) return true;

        for (var symbol = member; symbol is not (null or IModuleSymbol); symbol = (symbol as IMethodSymbol)?.AssociatedSymbol
            ?? symbol.ContainingSymbol)
        {
            foreach (var attribute in symbol.GetAttributes())
            {
                if (attribute.AttributeClass.Is(Known.SuppressMessage) && ids.Contains(IdOf(attribute))) return true;
            }

            foreach (var attribute in targeted)
            {
                if (Targets(attribute, symbol)) return true;
            }
        }

        return false;
    }

    private static AttributeData[] AttributesFor(string[] ids, ILookup<string?, AttributeData> byId) => [.. ids.SelectMany(id => byId[id])];

    private static string? IdOf(AttributeData attribute) =>
        attribute.ConstructorArguments is [_, { Value: string id }] ? id.Split(':')[0].Trim() : null;

    private static string? Named(AttributeData attribute, string name) =>
        attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value.Value as string;

    /// <summary>A target is a documentation id, after a tilde and before the return type that newer tools add.</summary>
    private static bool Targets(AttributeData attribute, ISymbol symbol) =>
        Named(attribute, "Target")!.TrimStart('~').Split('~')[0] == symbol.GetDocumentationCommentId()
        && (symbol is not INamespaceSymbol
            || string.Equals(Named(attribute, "Scope"), "namespaceanddescendants", StringComparison.OrdinalIgnoreCase));
}
