using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Signatures;

/// <summary>The roles that the runtime and frameworks give to methods by their shape, name or attributes.</summary>
internal static class Conventions
{
    /// <summary>
    /// Names that the compiler looks for when it binds <c>foreach</c>, <c>using</c>, <c>await</c>, deconstruction and fixed buffers.
    /// </summary>
    private static readonly string[] LanguagePatterns =
    [
        "Dispose", "DisposeAsync", "GetEnumerator", "MoveNext", "GetAsyncEnumerator", "MoveNextAsync", "GetAwaiter", "GetResult",
        "Deconstruct", "GetPinnableReference",
    ];

    private static readonly string[] QueryOperators =
        ["Select", "SelectMany", "Where", "OrderBy", "OrderByDescending", "ThenBy", "ThenByDescending", "GroupBy", "Join", "GroupJoin"];

    private static readonly string[] ShutdownVerbs = ["Stop", "Close", "OnClose", "Disconnect", "OnDisconnect", "Shutdown"];

    public static bool IsEntryPoint(Function function) => function.IsTopLevel || (function.Symbol is { } method && IsMain(method));

    public static bool IsMain(IMethodSymbol method) =>
        method is
        {
            Name: "Main", IsStatic: true, MethodKind: MethodKind.Ordinary, Parameters: []
            or [{ Type: IArrayTypeSymbol { ElementType.SpecialType: SpecialType.System_String } }]
        };

    public static bool HasHandlerShape(IMethodSymbol method) =>
        method.Parameters is [_, { Type: var arguments }] && (arguments.Name.HasSuffix("EventArgs") || arguments.Extends(Known.EventArgs)
            || (arguments is ITypeParameterSymbol && arguments.Inherits(Known.EventArgs)));

    /// <summary>Whether an event calls the void function, so that it may be <c>async void</c>.</summary>
    public static bool IsEventHandler(Function function)
    {
        if (function.Symbol is not { ReturnsVoid: true } method) return false;
        if (!function.IsLambda)
        {
            return HasHandlerShape(method) || function.Project.Uses.AsFixedDelegate(function).Any(Delegates.IsSubscribed);
        }

        return Delegates.IsSubscribed(function.Node) || HasHandlerShape(method)
            || Delegates.TypeOf(function.Node).Is(Known.EventHandler);
    }

    public static bool IsDisposal(IMethodSymbol? method) => method?.SimpleName().HasPrefix("Dispose") == true;

    /// <summary>Whether the method winds its object down, which it must do even after the object's own token has fired.</summary>
    public static bool IsShutdown(IMethodSymbol? method) => method is not null && ShutdownVerbs.Any(method.SimpleName().HasPrefix);

    public static bool IsTest(IMethodSymbol method) => method.HasAttributeUnder(Role.TestNamespace.Names());

    /// <summary>The part of <see cref="CodeTrait.RouteHandler"/> that shows in the text.</summary>
    public static bool MayBeRouted(SyntaxNode handler) =>
        handler.FirstAncestorOrSelf<InvocationExpressionSyntax>()?.NameSyntax().GetFirstToken().ValueText is { } name
        && Role.RoutePrefix.Names().Any(name.HasPrefix);

    public static bool IsRouteHandler(IOperation handler) => handler.Is(CodeTrait.RouteHandler);

    /// <summary>Whether the function answers POST, PUT, PATCH or DELETE, where stopping halfway can corrupt state.</summary>
    public static bool IsWritingHandler(Function function)
    {
        if (function.IsLambda) return function.Node.Is(CodeTrait.WritingRoute);
        if (function.Symbol is not { } method || !function.Project.IsWeb) return false;
        return method.Has(MethodTrait.RoutedByItsType)
            ? method.Has(MethodTrait.AnswersWrite)
            : function.Project.Uses.AsDelegate(function, MayBeRouted).Any(group => group.Is(CodeTrait.WritingRoute));
    }

    /// <summary>Whether something finds the method by name and would not accept another return type.</summary>
    public static bool FixesReturnType(IMethodSymbol method) =>
        IsLanguagePattern(method) || method.IsExtern || IsSynchronized(method) || method.Has(MethodTrait.FixesReturnType)
        || method.GetAttributes().Any(attribute =>
            attribute.AttributeClass.Is(Role.SignatureAttribute) || attribute.AttributeClass.IsUnder(Role.SignatureNamespace));

    /// <summary>Whether something finds the method by name and would not supply another parameter.</summary>
    public static bool FixesParameters(IMethodSymbol method) =>
        FixesReturnType(method) || IsMain(method) || IsTest(method) || method.Has(MethodTrait.FixesParameters)
        || method.HasAttributeUnder(Role.RemoteCallNamespace.Names())
        || MethodFamily.SelfAndBases(method).Any(member => member.ContainingType.Inherits(Role.Scheduled));

    /// <summary>Whether the name is a route, a test's title or something else that is read from outside the code.</summary>
    public static bool FixesName(IMethodSymbol method) =>
        FixesParameters(method) || method.Has(MethodTrait.FixesName) || HasHandlerShape(method) || method.Name == "DisposeAsyncCore";

    public static bool IsClosing(IMethodSymbol method) => method.SimpleName().StartsWithWord("Close");

    /// <summary>
    /// Whether the names and parameters of the interface's methods go over the wire, also as part of one that extends it.
    /// </summary>
    public static bool IsRemoteClient(INamedTypeSymbol type, ProjectFacts project) =>
        project.IsWeb && type.TypeKind == TypeKind.Interface && project.Once(type, static (key, facts) => (
            from tree in facts.Compilation.SyntaxTrees
            from holder in Role.RemoteClientHolder.Names()
            from mention in NameIndex.UncalledMentions(tree, holder).OfType<GenericNameSyntax>()
            select facts.ModelOf(tree).GetTypeInfo(mention.TypeArgumentList.Arguments[^1]).Type)
            .Any(client => client?.SelfAndAncestors().Any(contract => contract.OriginalDefinition.Same(key)) == true));

    /// <summary>Whether the function runs once, as a program or a service comes up.</summary>
    public static bool IsStartUp(Function function) => IsEntryPoint(function) || (function is { IsLambda: false, Symbol: { } method }
        && method.SimpleName().Replace("Async", "") is var name
        && (name is "Start" or "Starting" or "Started" or "OnStart" or "Init" or "Initialize" || name.StartsWithWord("Configure")
            || (name == "Execute" && method.ContainingType.Extends(Role.HostedService))));

    private static bool IsLanguagePattern(IMethodSymbol method) =>
        LanguagePatterns.Contains(method.SimpleName())
        || (QueryOperators.Contains(method.Name) && method.Parameters.Any(parameter => parameter.Type.TypeKind == TypeKind.Delegate))
        || method is
        {
            Name: "Slice",
            Parameters: [{ Type.SpecialType: SpecialType.System_Int32 }, { Type.SpecialType: SpecialType.System_Int32 }]
        }
        || (method.Name == "Add" && !method.ReturnType.IsTaskLike() && method.ContainingType.Inherits(Known.Sequence));

    private static bool IsSynchronized(IMethodSymbol method) =>
        (method.MethodImplementationFlags & System.Reflection.MethodImplAttributes.Synchronized) != 0;
}
