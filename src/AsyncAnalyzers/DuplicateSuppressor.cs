using AsyncAnalyzers.Blocking;
using AsyncAnalyzers.Cancellation;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Facts.Tokens;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Roslyn;
using AsyncAnalyzers.Unawaited;

namespace AsyncAnalyzers;

/// <summary>One squiggle for one fault: where a rule of ours warns, the SDK's default suggestion for the same thing gives way.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DuplicateSuppressor : DiagnosticSuppressor
{
    private const string Reason = "AsyncAnalyzers warns of the same fault here.";

    private static readonly SuppressionDescriptor MissingToken = new("ASYNC901", "CA2016", Reason);
    private static readonly SuppressionDescriptor MisusedValueTask = new("ASYNC902", "CA2012", Reason);

    /// <summary>It has no squiggle, but its "Use discard" would stand above our cure, and keep the fault.</summary>
    private static readonly SuppressionDescriptor UnusedValue = new("ASYNC903", "IDE0058", Reason);

    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } =
        ImmutableArray.Create(MissingToken, MisusedValueTask, UnusedValue);

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        var project = ProjectFacts.Of(context.Compilation, context.Options);
        foreach (var theirs in context.ReportedDiagnostics)
        {
            if (theirs is not { Severity: < DiagnosticSeverity.Warning, Location.SourceTree: { } tree }
                || project.IsSetByUser(theirs.Descriptor, tree))
            {
                continue;
            }

            var suppression = SupportedSuppressions.First(known => known.SuppressedDiagnosticId == theirs.Id);
            var call = tree.GetRoot(context.CancellationToken).FindNode(theirs.Location.SourceSpan, getInnermostNodeForTie: true)
                .FirstAncestorOrSelf<InvocationExpressionSyntax>();
            if (call is not null && context.GetSemanticModel(tree).GetOperation(call, context.CancellationToken) is { } operation
                && RulesFor(suppression).Any(rule => Warns(rule, operation, project)))
            {
                context.ReportSuppression(Suppression.Create(suppression, theirs));
            }
        }
    }

    private static AsyncRule[] RulesFor(SuppressionDescriptor suppression) =>
        suppression == MissingToken ? [new ForwardTokenAnalyzer()]
        : suppression == UnusedValue ? [new AwaitTheTaskAnalyzer()]
        :
        [
            new AwaitTheTaskAnalyzer(), new AwaitInsteadOfBlockingAnalyzer(), new BlockingInSynchronousCodeAnalyzer(),
            new ValueTaskConsumedTwiceAnalyzer(),
        ];

    /// <summary>Whether the rule warns of the call, or for the rules on tasks, of what is done with its task.</summary>
    private static bool Warns(AsyncRule rule, IOperation call, ProjectFacts project)
    {
        var function = Function.Around(call, project);
        var places = rule is ForwardTokenAnalyzer
            ? [call]
            : TaskHolders.Of(call.WithoutConfiguration(), function).Select(TaskTypes.WithConfiguration)
            .SelectMany(task => new[] { task, task.WithoutConfiguration(), task.Consumer(), task.NextCall()?.NextCall() })
                .OfType<IOperation>();
        var run = new RuleRun(rule, project);
        return places.Any(place => run.WarnsOf(place, function.Body));
    }
}
