using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Roslyn;
using AsyncAnalyzers.Settings;

namespace AsyncAnalyzers.Facts.Members;

/// <summary>A method, local function, lambda, accessor, initializer or the top-level statements.</summary>
internal sealed class Function
{
    private Outline? outline;

    private Function(IOperation node, Body body)
    {
        Node = node;
        Body = body;
        Symbol = SymbolOf(node) ?? body.Owner as IMethodSymbol;
    }

    /// <summary>The lambda or local function, or else the root of the member.</summary>
    public IOperation Node { get; }

    public Body Body { get; }

    /// <summary>Null for an initializer.</summary>
    public IMethodSymbol? Symbol { get; }

    public ProjectFacts Project => Body.Project;

    public UserSettings Settings => Project.SettingsFor(Node.Syntax.SyntaxTree);

    public Function? Outer => Node.Parent is null ? null : Around(Node, Project);

    public bool IsLambda => Node.Kind == OperationKind.AnonymousFunction;

    public bool IsTopLevel => Node.Syntax is CompilationUnitSyntax;

    public bool IsAsync => Symbol?.IsAsync == true;

    public bool ReturnsTask => Symbol?.ReturnType.IsTaskLike() == true;

    public bool IsAsyncOrReturnsTask => IsAsynchronous(Symbol);

    public bool IsIterator =>
        Body.Once(this, static (function, _) =>
            function.Operations.Any(operation => operation.Kind is OperationKind.YieldReturn or OperationKind.YieldBreak));

    /// <summary>Its own operations in source order, without the insides of the functions that it holds.</summary>
    public List<IOperation> Operations => Body.Once(Node, static (node, _) => node.WithoutNestedFunctions().Skip(1).ToList());

    /// <summary>Its landmarks, with those of the functions that it holds.</summary>
    public Outline Outline => outline ??= Project.Outlines.Of(Node, Body.Owner);

    public IBlockOperation? Block => Node switch
    {
        IAnonymousFunctionOperation lambda => lambda.Body,
        ILocalFunctionOperation local => local.Body,
        IMethodBodyBaseOperation method => method.BlockBody ?? method.ExpressionBody,
        _ => Node as IBlockOperation,
    };

    public static Function Around(IOperation operation, ProjectFacts project)
    {
        IOperation? node = null;
        var root = operation;
        foreach (var (_, parent) in operation.Ancestry())
        {
            if (node is null && parent.IsFunction()) node = parent;
            root = parent;
        }

        return Of(node ?? root, project.BodyOf(root));
    }

    /// <summary>The function that a lambda, a local function or the root of a member stands for.</summary>
    public static Function DeclaredBy(IOperation node, ProjectFacts project) => Of(node, Around(node, project).Body);

    /// <summary>The symbol of <see cref="Around"/> without any allocation, for a rule's first test.</summary>
    public static IMethodSymbol? SymbolAround(IOperation operation, ISymbol? member)
    {
        foreach (var (_, parent) in operation.Ancestry())
        {
            if (parent.IsFunction()) return SymbolOf(parent);
        }

        return member as IMethodSymbol;
    }

    /// <summary>The symbol of <see cref="DeclaredBy"/> without any allocation.</summary>
    public static IMethodSymbol? SymbolDeclaredBy(IOperation node, ISymbol? member) => SymbolOf(node) ?? member as IMethodSymbol;

    public static bool IsAsynchronous([NotNullWhen(true)] IMethodSymbol? symbol) =>
        symbol is not null && (symbol.IsAsync || symbol.ReturnType.IsTaskLike());

    /// <summary>Its own landmarks of these sorts that pass the test, which spares making <see cref="Operations"/>.</summary>
    public List<IOperation> Own(Landmarks sorts, Func<IOperation, bool> test)
    {
        var found = new List<IOperation>();
        foreach (var operation in Outline.All(sorts))
        {
            if (test(operation) && Around(operation, Project) == this) found.Add(operation);
        }

        return found;
    }

    public IEnumerable<Function> SelfAndOuter()
    {
        for (var function = this; function is not null; function = function.Outer) yield return function;
    }

    /// <summary>This function or one around it, whichever has the parameter.</summary>
    public Function? Declaring(ISymbol parameter) =>
        SelfAndOuter().FirstOrDefault(function =>
            function.Symbol.Same(parameter.ContainingSymbol) || parameter.Same(function.Symbol?.BlockReceiver()));

    private static Function Of(IOperation node, Body body) => body.Once(node, static (key, owner) => new Function(key, owner));

    private static IMethodSymbol? SymbolOf(IOperation node) => node switch
    {
        IAnonymousFunctionOperation lambda => lambda.Symbol,
        ILocalFunctionOperation local => local.Symbol,
        _ => null,
    };
}
