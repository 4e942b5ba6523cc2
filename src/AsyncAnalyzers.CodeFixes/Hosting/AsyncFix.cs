namespace AsyncAnalyzers.CodeFixes.Hosting;

/// <summary>
/// The base of every fix. A fix only lists the remedies for one site, and each remedy declares its effects.
/// </summary>
public abstract class AsyncFix : CodeFixProvider
{
    /// <summary>Found as a host finds them, so that this floor names none.</summary>
    private static readonly Lazy<Dictionary<string, AsyncFix>> ById = new(() => typeof(AsyncFix).Assembly.GetExportedTypes()
        .Where(type => type.IsSubclassOf(typeof(AsyncFix))).Select(type => (AsyncFix)Activator.CreateInstance(type))
        .ToDictionary(fix => fix.Id));

    private protected AsyncFix(string id) => FixableDiagnosticIds = ImmutableArray.Create(id);

    private protected AsyncFix(DiagnosticDescriptor rule)
        : this(rule.Id)
    {
    }

    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; }

    internal string Id => FixableDiagnosticIds[0];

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
}
