using AsyncAnalyzers.Hosting;

namespace AsyncAnalyzers.CodeFixes.Hosting;

/// <summary>
/// The base of every fix. A fix only lists the remedies for one site, and each remedy declares its effects.
/// </summary>
public abstract class AsyncFix : CodeFixProvider
{
    /// <summary>Found as a host finds them, so that this floor names none.</summary>
    private static readonly Lazy<Dictionary<string, AsyncFix>> ById = new(() => All<AsyncFix>().ToDictionary(fix => fix.Id));

    private static readonly Lazy<Dictionary<string, AsyncRule>> RulesById =
        new(() => All<AsyncRule>().ToDictionary(rule => rule.SupportedDiagnostics[0].Id));

    private protected AsyncFix(string id) => FixableDiagnosticIds = ImmutableArray.Create(id);

    private protected AsyncFix(DiagnosticDescriptor rule)
        : this(rule.Id)
    {
    }

    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; }

    internal string Id => FixableDiagnosticIds[0];

    /// <summary>Null where the report is the compiler's.</summary>
    internal AsyncRule? Rule => RulesById.Value.TryGetValue(Id, out var rule) ? rule : null;

    /// <summary>Whether the fix can give other rules something new to report.</summary>
    internal virtual bool HasFollowUp => true;

    public sealed override FixAllProvider GetFixAllProvider() => FixAll.Instance;

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            var request = new Request(this, context.Document.Id, diagnostic.Location.SourceSpan, null);
            foreach (var action in await LightBulb.ActionsAsync(context.Document.Project.Solution, request, context.CancellationToken)
                .ConfigureAwait(false))
            {
                context.RegisterCodeFix(action, diagnostic);
            }
        }
    }

    /// <summary>The remedies that may fit here, best first.</summary>
    internal abstract IEnumerable<Remedy> Remedies(Site site);

    internal static AsyncFix Of(DiagnosticDescriptor rule) => ById.Value[rule.Id];

    private static IEnumerable<T> All<T>() =>
        typeof(T).Assembly.GetExportedTypes().Where(type => type.IsSubclassOf(typeof(T))).Select(type => (T)Activator.CreateInstance(type));
}
