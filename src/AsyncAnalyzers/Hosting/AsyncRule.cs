using AsyncAnalyzers.Facts.Members;

namespace AsyncAnalyzers.Hosting;

/// <summary>
/// The base of every rule. A rule only answers whether one operation is a fault; where it is asked, and what is never
/// reported, is settled here. Each has one id, because <c>dotnet format</c> hands a fix all that its analyzer reports.
/// </summary>
public abstract class AsyncRule : DiagnosticAnalyzer
{
    private const GeneratedCodeAnalysisFlags WithGeneratedCode =
        GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics;

    private protected AsyncRule(DiagnosticDescriptor rule, Landmarks landmarks = Landmarks.None)
    {
        SupportedDiagnostics = ImmutableArray.Create(rule);
        Landmarks = landmarks;
    }

    public sealed override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; }

    /// <summary>The operations that the rule looks at. A rule that names none looks at method declarations.</summary>
    internal Landmarks Landmarks { get; }

    public sealed override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(WithGeneratedCode);
        context.RegisterCompilationStartAction(start =>
        {
            var project = ProjectFacts.Of(start.Compilation, start.Options);

            // Razor and generators' hooks need Analyze, which makes the compiler build operations for every generated file. It reads the
            // flags after this action has run, so other projects can take that back; were it to read them sooner, we would only be slower.
            // ReportDiagnostics stays, as without it the compiler searches each file that has a report for generated members.
            var hidesOwnCode = project.Razor.Trees.Count > 0 || GeneratedHooks.Of(project).Exist;
            context.ConfigureGeneratedCodeAnalysis(hidesOwnCode ? WithGeneratedCode : GeneratedCodeAnalysisFlags.ReportDiagnostics);
            new RuleRun(this, project).Register(start);
        });
    }

    /// <summary>A test that is made once for a member, before any of its landmarks is checked.</summary>
    internal virtual bool MayApplyTo(Outline member, ProjectFacts project) => true;

    /// <summary>What to check in a member, for a rule whose landmark is <see cref="Landmarks.Member"/>.</summary>
    internal virtual IEnumerable<IOperation> PlacesIn(Outline member, ProjectFacts project) => [];

    /// <param name="operation">One of the rule's landmarks.</param>
    /// <param name="member">The member that holds it.</param>
    /// <param name="project">The compilation's facts.</param>
    internal virtual Finding? Check(IOperation operation, ISymbol member, ProjectFacts project) => null;

    internal virtual Finding? Check(IMethodSymbol method, ProjectFacts project) => null;
}
