using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>The Unity engine, which sends its messages by name.</summary>
    public static readonly Library Unity = Add(new()
    {
        [Role.UiNamespace] = ["UnityEngine"],
        [Role.ThreadBound] = ["UnityEngine.Object"],
        [Role.SwitchToUiThread] = ["MainThreadAsync"],
        [MethodTrait.FixesReturnType] = method => IsUnityMessage(method.Name) && method.ContainingType.Extends("UnityEngine.MonoBehaviour"),
    });

    private static bool IsUnityMessage(string name) =>
        name is "Awake" or "Start" or "Update" or "LateUpdate" or "FixedUpdate" or "Reset" || name.HasPrefix("On");
}
