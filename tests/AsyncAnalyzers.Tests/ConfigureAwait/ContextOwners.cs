namespace AsyncAnalyzers.Tests.ConfigureAwait;

/// <summary>Classes whose code needs its context, each around the body of an async method.</summary>
internal static class ContextOwners
{
    public static readonly Scaffold Window = Owner(ProjectKind.Desktop, "class Main : Window");

    public static readonly Scaffold Component = Owner(ProjectKind.Components, "class Page : ComponentBase");

    /// <summary>A plain class that is handed controls.</summary>
    public static readonly Scaffold Presenter = BodyOf("async Task RunAsync(TextBlock text, Forms.Label label)").In(ProjectKind.Desktop);

    /// <summary>Hosts whose scheduler every await must return to.</summary>
    public static readonly (string Name, Scaffold Body)[] Schedulers =
    [
        ("Orleans grain", Owner(ProjectKind.ThirdParty, "class Player : Orleans.Grain")),
        ("Orleans grain without the base class", Owner(ProjectKind.ThirdParty, "abstract class Player : Orleans.IGrainBase", "public abstract Orleans.Runtime.IGrainContext GrainContext { get; }")),
        ("Durable orchestrator", BodyOf("async Task RunAsync(Microsoft.DurableTask.TaskOrchestrationContext context)").In(ProjectKind.ThirdParty)),
        ("in-process Durable orchestrator", BodyOf("async Task RunAsync(Microsoft.Azure.WebJobs.Extensions.DurableTask.IDurableOrchestrationContext context)").In(ProjectKind.Library)
            .Declaring("namespace Microsoft.Azure.WebJobs.Extensions.DurableTask { public interface IDurableOrchestrationContext; }")),
        ("Temporal workflow", Owner(ProjectKind.Library, "[Temporalio.Workflows.Workflow] class Order").Declaring("namespace Temporalio.Workflows { public class WorkflowAttribute : Attribute; }")),
    ];

    public static readonly (string Name, Scaffold Body)[] Others =
    [
        ("Blazor component", Component),
        ("WPF window", Window),
        ("WPF application", Owner(ProjectKind.Desktop, "class App : Application")),
        ("WinForms control", Owner(ProjectKind.Desktop, "class Chart : Forms.UserControl")),
        ("Avalonia control", Owner(ProjectKind.ThirdParty, "class Chart : Avalonia.Controls.UserControl")),
        ("WinUI object", Derived("Microsoft.UI.Xaml", "DependencyObject")),
        ("MAUI object", Derived("Microsoft.Maui.Controls", "BindableObject")),
        ("Unity behaviour", Owner(ProjectKind.Library, "class Player : UnityEngine.MonoBehaviour")
            .Declaring("namespace UnityEngine { public class Object; public class Component : Object; public class Behaviour : Component; public class MonoBehaviour : Behaviour; }")),
        ("view model", Owner(ProjectKind.Library, "class Model : System.ComponentModel.INotifyPropertyChanged", "public event System.ComponentModel.PropertyChangedEventHandler? PropertyChanged;")),
        ("command", Owner(ProjectKind.Library, "class Save : System.Windows.Input.ICommand", "public event EventHandler? CanExecuteChanged; public bool CanExecute(object? a) => true; public void Execute(object? a) { }")),
    ];

    private static Scaffold Owner(ProjectKind kind, string declaration, string members = "") =>
        Types.In(kind).Around($"{declaration}\n{{\n    {members}\n    async Task RunAsync(IStore store)\n    {{\n        $$\n    }}\n}}");

    private static Scaffold Derived(string space, string type) =>
        Owner(ProjectKind.Library, $"class View : {space}.{type}").Declaring($"namespace {space} {{ public class {type}; }}");
}
