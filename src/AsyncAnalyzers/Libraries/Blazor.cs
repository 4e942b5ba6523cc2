using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    private const string Components = "Microsoft.AspNetCore.Components";
    private const string ComponentBase = Components + ".ComponentBase";

    /// <summary>Blazor and its calls to and from scripts.</summary>
    public static readonly Library Blazor = Add(new()
    {
        Dispatch = new(ComponentBase, "InvokeAsync", Waits: false),
        [Role.ComponentNamespace] = [Components],
        [Role.Component] = [ComponentBase],
        [Role.RenderRequest] = [ComponentBase + ".StateHasChanged"],
        [Role.ContextUser] = [Components + ".IComponent"],
        [Role.Dispatcher] = [Components + ".Dispatcher", ComponentBase],
        [Role.Post] = ["InvokeAsync"],
        [Role.AsyncOverloadHost] = [ComponentBase + ".InvokeAsync"],
        [Role.RemoteCallNamespace] = ["Microsoft.JSInterop"],
        [Role.TimedUnlessGivenToken] = ["Microsoft.JSInterop"],
        [Role.ScriptNotice] = ["Microsoft.JSInterop.JSRuntimeExtensions.InvokeVoidAsync",
            "Microsoft.JSInterop.JSObjectReferenceExtensions.InvokeVoidAsync"],
        [Role.ChangeCallback] = ["Microsoft.AspNetCore.Components.EventCallback"],
        [Role.SingleThreadNamespace] = [Components + ".WebAssembly.Hosting"],
        [CodeTrait.CallbackOfEitherKind] = target =>
            target.Callee()?.TargetMethod is { ContainingType.Name: not ("ComponentBase" or "Dispatcher") } factory
            && factory.Name.HasPrefix("Create") && factory.IsUnder(Components),
    });
}
