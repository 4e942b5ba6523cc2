namespace AsyncAnalyzers.Facts;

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

    private static readonly string[] UnityMessages = ["Awake", "Start", "Update", "LateUpdate", "FixedUpdate", "Reset"];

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
        if (!function.IsLambda) return HasHandlerShape(method) || function.Project.Uses.AsDelegate(function).Any(Delegates.IsSubscribed);
        return Delegates.IsSubscribed(function.Node) || HasHandlerShape(method)
            || Delegates.TypeOf(function.Node).Is("System.EventHandler");
    }

    public static bool IsDisposal(IMethodSymbol? method) => method?.SimpleName().HasPrefix("Dispose") == true;

    /// <summary>Whether the method winds its object down, which it must do even after the object's own token has fired.</summary>
    public static bool IsShutdown(IMethodSymbol? method) => method is not null && ShutdownVerbs.Any(method.SimpleName().HasPrefix);

    public static bool IsTest(IMethodSymbol method) => method.HasAttributeUnder(Frameworks.TestNamespaces);

    public static bool IsController(INamedTypeSymbol? type) =>
        type is not null && (type.Extends(Frameworks.Controller) || type.HasAttribute("Microsoft.AspNetCore.Mvc.ControllerAttribute")
            || (type.Name.HasSuffix("Controller") && type.MemberSources().Any(source => source.IsUnder("System.Web"))));

    /// <summary>
    /// Whether the interface is the <c>T</c> of a <c>Hub&lt;T&gt;</c>, whose method names and parameters go over the wire.
    /// </summary>
    public static bool IsHubClient(INamedTypeSymbol type, ProjectFacts project) =>
        project.IsWeb && type.TypeKind == TypeKind.Interface
        && project.Compilation.SyntaxTrees.SelectMany(tree => NameIndex.UncalledMentions(tree, type.Name)).Any(mention =>
            mention.Parent?.Parent?.Parent is GenericNameSyntax { Identifier.ValueText: "Hub" or "IHubContext" });

    public static bool IsAction(IMethodSymbol method) =>
        IsPublicInstance(method) && IsController(method.ContainingType)
        && !method.HasAttribute("Microsoft.AspNetCore.Mvc.NonActionAttribute");

    public static bool IsPageHandler(IMethodSymbol method) =>
        IsPublicInstance(method) && method.Name.HasPrefix("On") && method.ContainingType.Extends(Frameworks.PageModel);

    /// <summary>The call that maps this lambda or method group to a minimal-API route.</summary>
    public static IInvocationOperation? RouteOf(IOperation handler) =>
        handler.Callee() is { } map && map.TargetMethod.Name.HasPrefix("Map") && map.TargetMethod.IsUnder(Frameworks.EndpointNamespace)
        && map.Arguments.LastOrDefault() is { } last && last.Value == handler.Whole() ? map : null;

    /// <summary>Whether the framework binds the handler's parameters by their types, so that a token can be added.</summary>
    public static bool IsRouteHandler(IOperation handler) =>
        RouteOf(handler)?.Arguments[^1].Parameter?.Type.SpecialType == SpecialType.System_Delegate;

    /// <summary>The part of <see cref="IsRouteHandler"/> that shows in the text.</summary>
    public static bool MayBeRouted(SyntaxNode handler) =>
        handler.FirstAncestorOrSelf<InvocationExpressionSyntax>()?.NameSyntax().GetFirstToken().ValueText.HasPrefix("Map") == true;

    /// <summary>
    /// One that takes just the <c>HttpContext</c> would, as a task, bind to <c>RequestDelegate</c>, which ignores its result.
    /// </summary>
    public static bool IsRouteHandlerThatMayAwait(IOperation handler) =>
        IsRouteHandler(handler)
        && Delegates.MethodOf(handler) is { } method
        && (method.ReturnsVoid || method.Parameters is not [var only] || !only.Type.Is(Frameworks.HttpContext));

    /// <summary>Whether the function answers POST, PUT, PATCH or DELETE, where stopping halfway can corrupt state.</summary>
    public static bool IsWritingHandler(Function function)
    {
        if (function.IsLambda) return IsWritingRoute(function.Node);
        if (function.Symbol is not { } method || !function.Project.IsWeb) return false;
        if (IsPageHandler(method)) return Frameworks.WritingVerbs.Any(verb => method.Name.HasPrefix("On" + verb));
        if (!IsController(method.ContainingType)) return function.Project.Uses.AsDelegate(function, MayBeRouted).Any(IsWritingRoute);

        // Without an attribute the name tells, for an action and for a helper such as DeleteFile alike.
        var verbs = MethodFamily.SelfAndBases(method).SelectMany(member => member.GetAttributes()).SelectMany(VerbsOf).ToList();
        return verbs.Count > 0 ? verbs.Any(IsWritingVerb) : Frameworks.WritingVerbs.Any(method.Name.HasPrefix);
    }

    /// <summary>Whether something finds the method by name and would not accept another return type.</summary>
    public static bool FixesReturnType(IMethodSymbol method) =>
        IsLanguagePattern(method) || IsMiddleware(method) || IsViewComponent(method) || method.IsExtern
        || method.Name.HasPrefix("ShouldSerialize")
        || (method.MethodImplementationFlags & System.Reflection.MethodImplAttributes.Synchronized) != 0
        || method.GetAttributes().Any(attribute =>
            attribute.AttributeClass.IsAny(Frameworks.SignatureAttributes) || attribute.AttributeClass.IsUnder("Temporalio"))
        || (method.Name.HasPrefix("Configure") && method.ContainingType.Name.Contains("Startup")
            && method.DeclaredAccessibility == Accessibility.Public)
        || method.Name.HasPrefix("Application_")
        || ((UnityMessages.Contains(method.Name) || method.Name.HasPrefix("On"))
            && method.ContainingType.Extends(Frameworks.UnityBehaviour));

    /// <summary>Whether something finds the method by name and would not supply another parameter.</summary>
    public static bool FixesParameters(IMethodSymbol method) =>
        FixesReturnType(method) || IsMain(method) || IsTest(method) || IsHubMethod(method)
        || method.HasAttributeUnder(Frameworks.RemoteCallNamespaces)
        || MethodFamily.SelfAndBases(method).Any(member => member.ContainingType.InheritsAny(Frameworks.Scheduled));

    /// <summary>Whether the name is a route, a test's title or something else that is read from outside the code.</summary>
    public static bool FixesName(IMethodSymbol method) =>
        FixesParameters(method) || IsAction(method) || IsPageHandler(method) || HasHandlerShape(method)
        || method.Name == "DisposeAsyncCore";

    private static bool IsLanguagePattern(IMethodSymbol method) =>
        LanguagePatterns.Contains(method.SimpleName())
        || (QueryOperators.Contains(method.Name) && method.Parameters.Any(parameter => parameter.Type.TypeKind == TypeKind.Delegate))
        || method is { Name: "Slice", Parameters: [{ Type.SpecialType: SpecialType.System_Int32 }, { Type.SpecialType: SpecialType.System_Int32 }] }
        || (method.Name == "Add" && !method.ReturnType.IsTaskLike() && method.ContainingType.Inherits("System.Collections.IEnumerable"));

    private static bool IsPublicInstance(IMethodSymbol method) =>
        method is { DeclaredAccessibility: Accessibility.Public, IsStatic: false, MethodKind: MethodKind.Ordinary };

    private static bool IsMiddleware(IMethodSymbol method) =>
        method is { Name: "Invoke" or "InvokeAsync", Parameters: [var first, ..] } && first.Type.Is(Frameworks.HttpContext);

    private static bool IsHubMethod(IMethodSymbol method) => IsPublicInstance(method) && method.ContainingType.Extends(Frameworks.Hub);

    private static bool IsViewComponent(IMethodSymbol method) =>
        method.Name is "Invoke" or "InvokeAsync" && method.ContainingType.MemberSources().Any(type => type.Name.HasSuffix("ViewComponent"));

    private static bool IsWritingVerb(string verb) => Frameworks.WritingVerbs.Contains(verb, StringComparer.OrdinalIgnoreCase);

    private static bool IsWritingRoute(IOperation handler) => RouteOf(handler) is { } map && (map.TargetMethod.Name == "MapMethods"
        ? map.Arguments.Take(map.Arguments.Length - 1).SelectMany(argument => argument.Descendants()).Any(part =>
            (part.ConstantValue.Value as string ?? part.Variable()?.Name) is { } verb && IsWritingVerb(verb))
        : IsWritingVerb(map.TargetMethod.Name.Substring("Map".Length)));

    private static IEnumerable<string> VerbsOf(AttributeData attribute) => attribute.AttributeClass?.Name switch
    {
        "AcceptVerbsAttribute" => attribute.ConstructorArguments
            .SelectMany(argument =>
                argument.Kind == TypedConstantKind.Array && !argument.IsNull ? argument.Values : ImmutableArray.Create(argument))
            .Select(argument => argument.Kind == TypedConstantKind.Array ? null : argument.Value).OfType<string>(),
        { } name when name.HasPrefix("Http") && name.HasSuffix("Attribute") =>
            [name.Substring("Http".Length, name.Length - "HttpAttribute".Length)],
        _ => [],
    };
}
