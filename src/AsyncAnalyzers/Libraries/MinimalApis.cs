using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    private const string Map = nameof(Map);

    /// <summary>ASP.NET Core's routes that are mapped to delegates.</summary>
    public static readonly Library MinimalApis = Add(new()
    {
        [Role.RoutePrefix] = [Map],
        [CodeTrait.RouteHandler] = IsRouteHandler,
        [CodeTrait.RouteHandlerThatMayAwait] = handler => IsRouteHandler(handler) && !WouldBecomeRequestDelegate(handler),
        [CodeTrait.WritingRoute] = IsWritingRoute,
    });

    /// <summary>The call that maps this lambda or method group to a route.</summary>
    private static IInvocationOperation? RouteOf(IOperation handler) =>
        handler.Callee() is { } map && map.TargetMethod.Name.HasPrefix(Map) && map.TargetMethod.IsUnder("Microsoft.AspNetCore.Builder")
        && map.Arguments.LastOrDefault() is { } last && last.Value == handler.Whole() ? map : null;

    private static bool IsRouteHandler(IOperation handler) =>
        RouteOf(handler)?.Arguments[^1].Parameter?.Type.SpecialType == SpecialType.System_Delegate;

    /// <summary>One that takes just the context would, as a task, bind to <c>RequestDelegate</c>, which ignores its result.</summary>
    private static bool WouldBecomeRequestDelegate(IOperation handler) =>
        handler.DelegateMethod() is not { } method
        || (method is { ReturnsVoid: false, Parameters: [var only] } && only.Type.Is(HttpContext));

    private static bool IsWritingRoute(IOperation handler) => RouteOf(handler) is { } map && (map.TargetMethod.Name == "MapMethods"
        ? map.Arguments.Take(map.Arguments.Length - 1).SelectMany(argument => argument.Descendants()).Any(part =>
            (part.ConstantValue.Value as string ?? part.Variable()?.Name) is { } verb && IsWritingVerb(verb))
        : IsWritingVerb(map.TargetMethod.Name.Substring(Map.Length)));
}
