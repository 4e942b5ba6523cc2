using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Hosting;

/// <summary>The place of one diagnostic, as one target framework sees it.</summary>
internal sealed class Site(Plan plan, SyntaxToken token, TextSpan span, ProjectFacts project)
{
    public Plan Plan => plan;

    public TextSpan Span => span;

    public ProjectFacts Project => project;

    public SemanticModel Model => project.ModelOf(token.SyntaxTree!);

    /// <summary>The smallest node that holds the diagnostic's span.</summary>
    public SyntaxNode Node { get; } = token.Parent!.AncestorsAndSelf().First(node => node.Span.Contains(span) || node.Parent is null);

    /// <summary>The nearest operation of this type that holds the span.</summary>
    public T? Find<T>(Func<T, bool>? test = null)
        where T : class, IOperation
    {
        foreach (var node in Node.AncestorsAndSelf())
        {
            if (Model.GetOperation(node, plan.Bench.Cancellation) is T found && test?.Invoke(found) != false) return found;
            if (node is StatementSyntax or MemberDeclarationSyntax or AnonymousFunctionExpressionSyntax) break;
        }

        return null;
    }

    /// <summary>The function whose name, parameters or <c>async</c> the diagnostic is on.</summary>
    public Function? DeclaredFunction =>
        Find<IOperation>(operation => operation.IsFunction() || operation is IMethodBodyOperation) is { } node
            ? Function.DeclaredBy(node, project)
            : null;

    public Function FunctionAround(IOperation operation) => Function.Around(operation, project);
}

/// <summary>One way to mend a fault.</summary>
/// <param name="Name">Tells it from the rule's other remedies, in any target framework and at any diagnostic.</param>
/// <param name="Title">What the light bulb shows; how far the change reaches is added to it.</param>
/// <param name="Apply">Declares its effects and adds its edits to the plan, or says that it cannot.</param>
internal sealed record Remedy(string Name, string Title, Func<bool> Apply)
{
    public Remedy(string title, Func<bool> apply)
        : this("", title, apply)
    {
    }
}
