namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>.NET MAUI and Xamarin.Forms.</summary>
    public static readonly Library Maui = Add(new()
    {
        Dispatch = new("Microsoft.Maui.Controls.BindableObject", "Dispatcher.Dispatch", Waits: false),
        [Role.UiNamespace] = ["Microsoft.Maui.Controls", "Xamarin.Forms"],
        [Role.ThreadBound] = ["Microsoft.Maui.Controls.BindableObject", "Xamarin.Forms.BindableObject"],
        [Role.Dispatcher] =
            ["Microsoft.Maui.Dispatching.DispatcherExtensions", "Microsoft.Maui.ApplicationModel.MainThread", "Xamarin.Forms.Device"],
        [Role.Post] = ["DispatchAsync", "InvokeOnMainThreadAsync"],
        [Role.OnThreadTest] = ["IsMainThread"],
        [Role.OffThreadTest] = ["IsDispatchRequired"],
        [Role.Notification] = ["Clicked", "Tapped"],
    });
}
