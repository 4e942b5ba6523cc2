using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Blocking;

/// <summary>What the code of a method and its twin says, where the compilation declares both.</summary>
internal static class OwnTwins
{
    /// <summary>Whether awaiting the twin would gain nothing, or do something other than the call does.</summary>
    public static bool DiffersFrom(IMethodSymbol twin, IInvocationOperation call, ProjectFacts project) =>
        (OnlyThrows(twin) && !OnlyThrows(call.TargetMethod)) || OnlyLooksUp(call, project)
            || BuildsOn(twin, call, project) || OnlyWraps(twin, call)
        || IsNarrowerThan(twin, call, project) || OnlyTwinDownloads(twin, call, project);

    private static bool OnlyThrows(IMethodSymbol method) =>
        method.DeclaringSyntaxReferences is [var declaration] && declaration.GetSyntax() is MethodDeclarationSyntax syntax
        && syntax is { ExpressionBody.Expression: ThrowExpressionSyntax } or { Body.Statements: [ThrowStatementSyntax] };

    /// <summary>Whether the method is the twin with a fixed choice, such as "from the cache only", which the fix would lose.</summary>
    private static bool IsNarrowerThan(IMethodSymbol twin, IInvocationOperation call, ProjectFacts project) =>
        Mentions(call.TargetMethod, twin.Name) && project.FunctionOf(call.TargetMethod, call) is { } function
        && function.Operations.OfType<IInvocationOperation>().Where(inner => inner.TargetMethod.Definition().Same(twin.Definition()))
            .SelectMany(inner => inner.Arguments).Any(IsFixedChoice);

    private static bool IsFixedChoice(IArgumentOperation argument) =>
        argument is { Parameter.HasExplicitDefaultValue: true, Value.ConstantValue: { HasValue: true, Value: var value } }
        && !Equals(value, argument.Parameter.ExplicitDefaultValue);

    /// <summary>Whether the twin makes the blocking call itself and then does more, so that it is another operation.</summary>
    private static bool BuildsOn(IMethodSymbol twin, IInvocationOperation call, ProjectFacts project) =>
        twin.IsAsync && Mentions(twin, call.TargetMethod.Name) && project.FunctionOf(twin, call) is { } function
        && function.Operations.Any(operation =>
            operation is IInvocationOperation inner && inner.TargetMethod.Definition().Same(call.TargetMethod.Definition())
            && inner.IsUnused());

    public static bool Mentions(IMethodSymbol method, string name) =>
        method.DeclaringSyntaxReferences.Any(declaration =>
            NameIndex.Mentions(declaration.SyntaxTree, name).Any(mention => declaration.Span.Contains(mention.Span)));

    /// <summary>Whether the method's code only reads what its object holds.</summary>
    private static bool OnlyLooksUp(IInvocationOperation call, ProjectFacts project) =>
        call.TargetMethod is { ReturnsVoid: false, IsVirtual: false } method && project.FunctionOf(method, call) is { } function
        && function.Node.Descendants().Any(operation =>
            operation is IMemberReferenceOperation { Instance: null or IInstanceReferenceOperation }
                or IParameterReferenceOperation { Parameter.ContainingSymbol.Name: ".ctor" })
        && function.Node.Descendants().All(operation => operation switch
        {
            IInvocationOperation { TargetMethod: var callee } =>
                callee.ContainingType.SpecialType != SpecialType.None || callee.IsUnder(Role.InMemoryNamespace)
                || callee.ContainingType.Is(Known.Enumerable) || callee.Name.HasPrefix("ThrowIf"),
            _ => BlockingWait.Match(operation) is null && operation.Type?.Name is not ("IQueryable" or "DbSet"),
        });

    /// <summary>Whether the twin makes the blocking call and hands back a finished task.</summary>
    private static bool OnlyWraps(IMethodSymbol twin, IInvocationOperation call) =>
        twin is { IsAsync: false, IsVirtual: false } && Mentions(twin, call.TargetMethod.Name)
            && (Mentions(twin, "FromResult") || Mentions(twin, "CompletedTask"));

    /// <summary>Whether the twin goes to the network, where the blocking method calls nothing that could.</summary>
    private static bool OnlyTwinDownloads(IMethodSymbol twin, IInvocationOperation call, ProjectFacts project) =>
        Mentions(twin, "GetAsync") && project.FunctionOf(twin, call) is { } theirs && project.FunctionOf(call.TargetMethod, call) is { } own
        && theirs.Operations.Any(step => step.NamedMethod().IsUnder(Known.Network))
        && !own.Operations.Any(step => step.NamedMethod() is { } callee && (callee.IsUnder(Known.Network) || project.IsInSolution(callee)));
}
