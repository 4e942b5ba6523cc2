namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>Avalonia UI.</summary>
    public static readonly Library Avalonia = Add(new()
    {
        Dispatch = new("Avalonia.AvaloniaObject", "Dispatcher.Invoke", Waits: true),
        [Role.UiNamespace] = ["Avalonia"],
        [Role.ThreadBound] = ["Avalonia.AvaloniaObject"],
        [Role.Dispatcher] = ["Avalonia.Threading.Dispatcher", "Avalonia.Threading.IDispatcher"],
        [Role.Post] = ["InvokeAsync"],
        [MethodTrait.FalseTwin] = Methods("Avalonia.Threading", "Invoke"),
    });
}
