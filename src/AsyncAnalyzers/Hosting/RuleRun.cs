using System.Runtime.CompilerServices;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Hosting;

/// <summary>One rule at work on one compilation: feeds it, and turns its findings into diagnostics.</summary>
internal sealed class RuleRun(AsyncRule analyzer, ProjectFacts project)
{
    private readonly DiagnosticDescriptor rule = analyzer.SupportedDiagnostics[0];
    private readonly Landmarks landmarks = analyzer.Landmarks;
    private readonly RecentOutlines outlines = project.Outlines;
    private bool walksRazorItself;

    public void Register(CompilationStartAnalysisContext start)
    {
        if (landmarks == Landmarks.None) start.RegisterSymbolAction(OnMethod, SymbolKind.Method);
        else start.RegisterOperationBlockAction(OnMember);

        // The compiler does not show Razor's trees to a rule that only .editorconfig has turned on.
        walksRazorItself = project.Razor.Trees.Count > 0 && project.IsOffUnlessFileSays(rule);
        if (walksRazorItself) start.RegisterSemanticModelAction(OnFile);
    }

    /// <summary>Runs for each rule and each member, and mostly finds nothing to check.</summary>
    [MethodImpl(HotPath.Optimized)]
    private void OnMember(OperationBlockAnalysisContext context)
    {
        var blocks = context.OperationBlocks;
        if (blocks.IsEmpty || (context.IsGeneratedCode && !IsWrittenByUser(context.OwningSymbol, blocks[^1].Syntax.SyntaxTree))) return;

        var outline = outlines.Of(blocks, context.OwningSymbol);
        if (!MayApplyTo(outline) || Check(outline, context.OwningSymbol, context.CancellationToken) is not { } found) return;
        foreach (var diagnostic in found) context.ReportDiagnostic(diagnostic);
    }

    private void OnMethod(SymbolAnalysisContext context)
    {
        if (context.IsGeneratedCode && !(context.Symbol.Locations is [{ SourceTree: { } tree }, ..] && IsShownRazor(tree))) return;
        if (Check((IMethodSymbol)context.Symbol) is { } diagnostic) context.ReportDiagnostic(diagnostic);
    }

    private void OnFile(SemanticModelAnalysisContext context)
    {
        foreach (var tree in project.Razor.Trees.Where(razor => project.Razor.GoverningTree(razor) == context.SemanticModel.SyntaxTree))
        {
            var model = project.ModelOf(tree);
            var members = tree.GetRoot(context.CancellationToken).DescendantNodes(node => node is not (BlockSyntax or ExpressionSyntax))
                .OfType<MemberDeclarationSyntax>();
            var found = landmarks == Landmarks.None
                ? members.OfType<MethodDeclarationSyntax>()
                    .Select(method => Check(model.GetDeclaredSymbol(method, context.CancellationToken)!)).OfType<Diagnostic>()
                : members.SelectMany(member => Body.In(member, model, project)).SelectMany(Check);
            foreach (var diagnostic in found) context.ReportDiagnostic(diagnostic);
        }
    }

    /// <summary>What the rule reports in one member, for callers that have no compiler to drive it.</summary>
    public IEnumerable<Diagnostic> Check(Body body)
    {
        var outline = outlines.Of(body.Root, body.Owner);
        return body.Owner is { } member && MayApplyTo(outline) ? Check(outline, member, CancellationToken.None) ?? [] : [];
    }

    /// <summary>Whether a build would print a warning of the rule for this operation.</summary>
    public bool WarnsOf(IOperation place, Body body)
    {
        var outline = outlines.Of(body.Root, body.Owner);
        if (body.Owner is not { } member || !MayApplyTo(outline)) return false;
        foreach (var operation in outline.All(landmarks))
        {
            if (operation == place && Check(operation, member) is { Location: var location } report)
            {
                return project.Warns(rule, location.SourceTree!, isSuggestion: report.Severity < DiagnosticSeverity.Warning);
            }
        }

        return false;
    }

    private bool MayApplyTo(Outline member) => member.Has(landmarks) && analyzer.MayApplyTo(member, project);

    private bool IsShownRazor(SyntaxTree tree) => !walksRazorItself && project.Razor.Trees.Contains(tree);

    /// <returns>Null where there is nothing to report.</returns>
    private List<Diagnostic>? Check(Outline outline, ISymbol member, CancellationToken cancellation)
    {
        List<Diagnostic>? found = null;
        if (landmarks == Landmarks.Member)
        {
            foreach (var place in analyzer.PlacesIn(outline, project)) Consider(place);
        }

        foreach (var operation in outline.All(landmarks)) Consider(operation);
        return found;

        void Consider(IOperation place)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Check(place, member) is { } diagnostic) (found ??= []).Add(diagnostic);
        }
    }

    private Diagnostic? Check(IOperation operation, ISymbol member) =>
        analyzer.Check(operation, member, project) is { } finding && !Unevaluated.Contains(operation, project)
            ? Describe(finding, Function.SymbolAround(operation, member) ?? member)
            : null;

    private Diagnostic? Check(IMethodSymbol method) => analyzer.Check(method, project) is { } finding ? Describe(finding, method) : null;

    private Diagnostic? Describe(Finding finding, ISymbol member)
    {
        if (finding.Location.SourceTree is not { } tree || PeerSuppressions.Silence(rule, finding.Location, member)) return null;

        var severity = finding.IsSuggestion ? DiagnosticSeverity.Info : rule.DefaultSeverity;
        var diagnostic = Diagnostic.Create(rule, finding.Location, severity, additionalLocations: null,
            properties: null, finding.Arguments);
        var position = finding.Location.SourceSpan.Start;
        if (project.Razor.Trees.Contains(tree))
        {
            return RazorFiles.IsWrittenByUser(tree, position) ? RazorSeverity.Apply(diagnostic, project) : null;
        }

        return tree.HasHiddenRegions() && tree.GetLineVisibility(position) == LineVisibility.Hidden ? null : diagnostic;
    }

    private bool IsWrittenByUser(ISymbol member, SyntaxTree tree) => IsShownRazor(tree) || GeneratedHooks.Is(member, tree, project);
}
