using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Members;

/// <summary>The code of one member, lambdas included. Each index is made on first use and then serves every rule.</summary>
internal sealed class Body(IOperation root, ProjectFacts project)
{
    private readonly Answers answers = new(16);
    private VariableIndex? variables;

    public IOperation Root => root;

    public ProjectFacts Project => project;

    public SemanticModel Model => root.SemanticModel!;

    public ISymbol? Owner { get; } = project.Outlines.Known(root)?.Member ?? root switch
    {
        IFieldInitializerOperation { InitializedFields: [var field, ..] } => field,
        IPropertyInitializerOperation { InitializedProperties: [var property, ..] } => property,
        IMethodBodyBaseOperation => root.SemanticModel!.GetDeclaredSymbol(root.Syntax),
        _ => root.SemanticModel!.GetEnclosingSymbol(root.Syntax.Span.End - 1),
    };

    public VariableIndex Variables => variables ??= new VariableIndex(root);

    /// <summary>The bodies, accessors and initializers of one member; a type has none of its own.</summary>
    public static IEnumerable<Body> In(MemberDeclarationSyntax member, SemanticModel model, ProjectFacts project)
    {
        IEnumerable<SyntaxNode> roots = member switch
        {
            GlobalStatementSyntax => [member.Parent!],
            BaseMethodDeclarationSyntax => [member],
            BasePropertyDeclarationSyntax or BaseFieldDeclarationSyntax => member.DescendantNodes(node => !IsRoot(node)).Where(IsRoot),
            _ => [],
        };
        return roots.Select(node => model.GetOperation(node)).OfType<IOperation>().Where(operation => operation.Parent is null)
            .Select(project.BodyOf);

        static bool IsRoot(SyntaxNode node) => node is AccessorDeclarationSyntax or ArrowExpressionClauseSyntax or EqualsValueClauseSyntax;
    }

    /// <summary>Asks a question once. It must be a static method or lambda, as it is its own key.</summary>
    public TAnswer Once<TSubject, TAnswer>(TSubject subject, Func<TSubject, Body, TAnswer> question)
        where TSubject : class =>
        (TAnswer)(answers.TryGet(subject, question, out var known) ? known : answers.Keep(subject, question, question(subject, this)))!;

    /// <summary>Null for a method that is no local function of this member.</summary>
    public IOperation? DeclarationOf(IMethodSymbol method) =>
        method.MethodKind == MethodKind.LocalFunction ? Variables.DeclarationOf(method) : null;

    /// <summary>The value, followed through locals that are assigned only where they are declared.</summary>
    public IOperation Resolve(IOperation value)
    {
        const int MostHops = 8;
        value = value.Source();
        for (var hops = 0; hops < MostHops && value is ILocalReferenceOperation reference
            && Variables.OnlyValueOf(reference.Local) is { } only; hops++)
        {
            value = only.Source();
        }

        return value;
    }
}
