using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Rewriting.Signatures;

/// <summary>One declaration of a method, as one target framework sees it.</summary>
internal sealed record Declaration(IMethodSymbol Symbol, SyntaxNode Syntax, ProjectFacts Project)
{
    public SemanticModel Model => Project.ModelOf(Syntax.SyntaxTree);

    /// <summary>Null where it has no body.</summary>
    public Function? Function =>
        Model.GetOperation(Syntax) is { } node && Function.DeclaredBy(node, Project) is { Block: not null } function
            ? function
            : null;

    /// <summary>Nobody compiles against a test.</summary>
    public bool IsPublicApi => Symbol.IsVisibleOutsideAssembly() && !Conventions.IsTest(Symbol);

    public SyntaxToken Identifier => (Syntax as MethodDeclarationSyntax)?.Identifier ?? ((LocalFunctionStatementSyntax)Syntax).Identifier;

    public TypeSyntax ReturnType => (Syntax as MethodDeclarationSyntax)?.ReturnType ?? ((LocalFunctionStatementSyntax)Syntax).ReturnType;

    public ParameterListSyntax Parameters =>
        (Syntax as MethodDeclarationSyntax)?.ParameterList ?? ((LocalFunctionStatementSyntax)Syntax).ParameterList;
}

/// <summary>One mention of a method. Its operation is a call, a method group, or null in a <c>cref</c> or <c>nameof</c>.</summary>
internal sealed record Use(SimpleNameSyntax Name, IOperation? Operation, ProjectFacts Project)
{
    public Function Caller => Function.Around(Operation!, Project);
}

/// <summary>The methods that must keep one signature, through overriding, implementing or being partial, and all that names them.</summary>
internal sealed class Family(string key)
{
    /// <summary>The step that all edits for its signature belong to.</summary>
    public Cause Cause { get; } = new(key, default, "signature");

    public List<Declaration> Declarations { get; } = [];

    public List<Use> Uses { get; } = [];

    /// <summary>Whether some member or use is not in source that we may edit, or does not bind.</summary>
    public bool IsOutOfReach { get; set; }

    /// <summary>Whether a <c>nameof</c> hands it to reflection, which would notice another signature only at run time.</summary>
    public bool IsReflected =>
        Uses.Any(use => use.Operation is null
            && IsGivenToReflection(use.Name.FirstAncestorOrSelf<InvocationExpressionSyntax>(ascendOutOfTrivia: false)));

    public int DeclarationCount =>
        Declarations.Select(declaration => (declaration.Syntax.SyntaxTree.FilePath, declaration.Syntax.SpanStart)).Distinct().Count();

    public IEnumerable<Use> Calls => Uses.Where(use => use.Operation is IInvocationOperation);

    public IEnumerable<IOperation> MethodGroups => Uses.Select(use => use.Operation).OfType<IMethodReferenceOperation>();

    /// <summary>Whether the string or <c>nameof</c> goes to a call or an attribute that finds a method by it.</summary>
    public static bool IsGivenToReflection(SyntaxNode? name) => name?.Parent?.Parent?.Parent switch
    {
        InvocationExpressionSyntax call => (call.Expression as MemberAccessExpressionSyntax)?.Name.Identifier.ValueText
            is "GetMethod" or "GetDeclaredMethod" or "GetRuntimeMethod" or "InvokeMember" or "CreateDelegate" or "Setup" or "Verify",
        AttributeSyntax attribute =>
            attribute.Name.GetLastToken().ValueText is var kind
            && (kind.HasSuffix("Data") || kind.HasSuffix("Source") || kind.HasSuffix("Validation")),
        _ => false,
    };
}
