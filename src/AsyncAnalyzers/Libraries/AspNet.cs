using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    private const string HttpContext = "Microsoft.AspNetCore.Http.HttpContext";
    private const string Controller = "Microsoft.AspNetCore.Mvc.ControllerBase";
    private const string PageModel = "Microsoft.AspNetCore.Mvc.RazorPages.PageModel";

    private static readonly string[] WritingVerbs = ["Post", "Put", "Patch", "Delete"];

    /// <summary>ASP.NET Core: MVC, Razor Pages, middleware and SignalR, and what classic ASP.NET shares with them.</summary>
    public static readonly Library AspNet = Add(new()
    {
        [Role.WebNamespace] = ["Microsoft.AspNetCore.Http"],
        [Role.RequestContext] = [HttpContext],
        [Role.RequestToken] = ["RequestAborted"],
        [Role.RequestHandler] = [Controller, PageModel],
        [Role.RemoteClientHolder] = ["Hub", "IHubContext"],
        [Role.ForeignTokenHolder] = ["Microsoft.AspNetCore.Hosting.IApplicationLifetime", "Microsoft.AspNetCore.Identity.UserManager"],
        [Role.ValueSink] =
        [
            "Microsoft.AspNetCore.Http.Results", "Microsoft.AspNetCore.Http.TypedResults",
            "Microsoft.AspNetCore.Http.HttpResponseJsonExtensions", Controller, "Microsoft.AspNetCore.Mvc.ObjectResult",
            "Microsoft.AspNetCore.Mvc.JsonResult",
        ],
        [Role.SignalWait] =
        [
            "Microsoft.AspNetCore.Builder.WebApplication.RunAsync", "Microsoft.AspNetCore.Builder.WebApplication.Run",
            "Microsoft.AspNetCore.Hosting.WebHostExtensions.RunAsync",
        ],
        [Role.AmbientState] = ["Microsoft.AspNetCore.Http.IHttpContextAccessor.HttpContext",
            "Microsoft.AspNetCore.Http.HttpContextAccessor.HttpContext"],
        [Role.ContextBound] = ["System.Web.HttpContext.Current"],
        [Role.Pipeline] =
        [
            "Microsoft.AspNetCore.Http.RequestDelegate", "Microsoft.AspNetCore.Mvc.Filters.ActionExecutionDelegate",
            "Microsoft.AspNetCore.Http.EndpointFilterDelegate",
        ],
        [Role.Response] = ["Microsoft.AspNetCore.Http.HttpResponse"],
        [Role.ContextUser] =
        [
            "System.Web.Mvc.ControllerBase", "System.Web.Mvc.Controller", "System.Web.Http.ApiController", "System.Web.UI.Control",
            "System.Web.HttpApplication", "System.Web.IHttpHandler", "System.Web.IHttpModule",
        ],
        [Role.RequestPart] =
        [
            HttpContext, "Microsoft.AspNetCore.Http.HttpRequest", "Microsoft.AspNetCore.Http.HttpResponse",
            "Microsoft.AspNetCore.Http.IFormFile", "Microsoft.AspNetCore.Http.IFormFileCollection",
        ],
        [Role.RequestShortcut] = ["User"],
        [MethodTrait.FixesReturnType] = method => IsMiddleware(method) || IsViewComponent(method) || IsStartUpHook(method),
        [MethodTrait.FixesParameters] = IsHubMethod,
        [MethodTrait.FixesName] = method => IsAction(method) || IsPageHandler(method),
        [MethodTrait.AwaitedHandler] = IsPageHandler,
        [MethodTrait.RoutedByItsType] = method => IsPageHandler(method) || IsController(method.ContainingType),
        [MethodTrait.AnswersWrite] = AnswersWrite,
        [MethodTrait.FalseTwin] = Methods("Microsoft.AspNetCore", "Run", "Success", "Failure", "NoValue", "RenderSection"),
    });

    private static bool IsController(INamedTypeSymbol type) =>
        type.Extends(Controller) || type.HasAttribute("Microsoft.AspNetCore.Mvc.ControllerAttribute")
        || (type.Name.HasSuffix("Controller") && type.MemberSources().Any(source => source.IsUnder("System.Web")));

    private static bool IsAction(IMethodSymbol method) =>
        IsPublicInstance(method) && IsController(method.ContainingType)
        && !method.HasAttribute("Microsoft.AspNetCore.Mvc.NonActionAttribute");

    private static bool IsPageHandler(IMethodSymbol method) =>
        IsPublicInstance(method) && method.Name.HasPrefix("On") && method.ContainingType.Extends(PageModel);

    private static bool IsHubMethod(IMethodSymbol method) =>
        IsPublicInstance(method) && method.ContainingType.Extends("Microsoft.AspNetCore.SignalR.Hub");

    private static bool IsPublicInstance(IMethodSymbol method) =>
        method is { DeclaredAccessibility: Accessibility.Public, IsStatic: false, MethodKind: MethodKind.Ordinary };

    private static bool IsMiddleware(IMethodSymbol method) =>
        method is { Name: "Invoke" or "InvokeAsync", Parameters: [var first, ..] } && first.Type.Is(HttpContext);

    private static bool IsViewComponent(IMethodSymbol method) =>
        method.Name is "Invoke" or "InvokeAsync" && method.ContainingType.MemberSources().Any(type => type.Name.HasSuffix("ViewComponent"));

    private static bool IsStartUpHook(IMethodSymbol method) =>
        method.Name.HasPrefix("Application_")
        || (method.Name.HasPrefix("Configure") && method.ContainingType.Name.Contains("Startup")
            && method.DeclaredAccessibility == Accessibility.Public);

    private static bool AnswersWrite(IMethodSymbol method)
    {
        if (IsPageHandler(method)) return WritingVerbs.Any(verb => method.Name.HasPrefix("On" + verb));

        // Without an attribute the name tells, for an action and for a helper such as DeleteFile alike.
        var verbs = MethodFamily.SelfAndBases(method).SelectMany(member => member.GetAttributes()).SelectMany(VerbsOf).ToList();
        return verbs.Count > 0 ? verbs.Any(IsWritingVerb) : WritingVerbs.Any(method.Name.HasPrefix);
    }

    private static bool IsWritingVerb(string verb) => WritingVerbs.Contains(verb, StringComparer.OrdinalIgnoreCase);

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
