using Microsoft.CodeAnalysis.CodeActions;

namespace AsyncAnalyzers.CodeFixes.Hosting;

/// <summary>
/// The base of every fix. A fix only lists the remedies for one site. The first remedy that is safe has the rule's id as its
/// key at every diagnostic, because <c>dotnet format</c> takes the first action's key for the whole solution.
/// </summary>
public abstract class AsyncFix : CodeFixProvider
{
    /// <summary>The light bulb follows a call chain this far. A longer one is planned and checked when it is chosen.</summary>
    private const int SignaturesAtOffer = 25;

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

    public sealed override FixAllProvider GetFixAllProvider() => FixAll.Instance;

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var solution = context.Document.Project.Solution;
        foreach (var diagnostic in context.Diagnostics)
        {
            var request = new Request(this, context.Document.Id, diagnostic.Location.SourceSpan, null);
            var isFirst = true;
            foreach (var remedy in await FixRun.RemediesAsync(solution, request, context.CancellationToken).ConfigureAwait(false))
            {
                Request[] chosen = [request with { Remedy = remedy.Name }];
                if (await FixRun.PlanAsync(solution, chosen, SignaturesAtOffer, context.CancellationToken).ConfigureAwait(false)
                    is not { } outcome)
                {
                    continue;
                }

                var action = CodeAction.Create(
                    remedy.Title + outcome.Reach,
                    cancellation => outcome.IsChecked
                        ? FollowUp.FinishAsync(outcome, cancellation)
                        : FixRun.ApplyAsync(solution, chosen, cancellation),
                    isFirst ? Id : $"{Id}:{remedy.Name}");
                context.RegisterCodeFix(action, diagnostic);
                isFirst = false;
            }
        }
    }

    /// <summary>The remedies that may fit here, best first.</summary>
    internal abstract IEnumerable<Remedy> Remedies(Site site);

    internal static AsyncFix Of(DiagnosticDescriptor rule) => ById.Value[rule.Id];
}
