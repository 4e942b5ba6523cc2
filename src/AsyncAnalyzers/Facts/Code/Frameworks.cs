namespace AsyncAnalyzers.Facts;

/// <summary>Every name that the rules know from a framework or library. A type stands for its descendants too.</summary>
internal static class Frameworks
{
    public const string HttpContext = "Microsoft.AspNetCore.Http.HttpContext";
    public const string Controller = "Microsoft.AspNetCore.Mvc.ControllerBase";
    public const string PageModel = "Microsoft.AspNetCore.Mvc.RazorPages.PageModel";
    public const string Hub = "Microsoft.AspNetCore.SignalR.Hub";
    public const string Component = "Microsoft.AspNetCore.Components.ComponentBase";
    public const string BlazorNamespace = "Microsoft.AspNetCore.Components";
    public const string EndpointNamespace = "Microsoft.AspNetCore.Builder";
    public const string DbSet = "Microsoft.EntityFrameworkCore.DbSet";
    public const string EntityQueries = "Microsoft.EntityFrameworkCore.EntityFrameworkQueryableExtensions";
    public const string Logger = "Microsoft.Extensions.Logging.ILogger";
    public const string LoggerExtensions = "Microsoft.Extensions.Logging.LoggerExtensions";
    public const string DispatcherOperation = "System.Windows.Threading.DispatcherOperation";
    public const string Freezable = "System.Windows.Freezable";
    public const string UnityBehaviour = "UnityEngine.MonoBehaviour";
    public const string Moq = "Moq";
    public const string MoqMatchers = "Moq.It";
    public const string NSubstitute = "NSubstitute";
    public const string NSubstituteMatchers = "NSubstitute.Arg";

    public static readonly string[] TestAssemblies =
    [
        "xunit.core", "xunit.v3.core", "nunit.framework", "Microsoft.VisualStudio.TestPlatform.TestFramework",
        "Microsoft.VisualStudio.QualityTools.UnitTestFramework", "MSTest.TestFramework", "TUnit.Core",
    ];

    public static readonly string[] TestNamespaces = ["Xunit", "NUnit", "Microsoft.VisualStudio.TestTools", "TUnit", "BenchmarkDotNet"];

    public static readonly string[] WritingVerbs = ["Post", "Put", "Patch", "Delete"];

    /// <summary>Types whose token tells of something other than the work at hand.</summary>
    public static readonly string[] ForeignTokenHolders =
    [
        Known.Exception, Known.TokenRegistration, "Microsoft.Extensions.Hosting.IHostApplicationLifetime",
        "Microsoft.Extensions.Hosting.IApplicationLifetime", "Microsoft.AspNetCore.Hosting.IApplicationLifetime",
    ];

    /// <summary>Objects that only their UI thread may use.</summary>
    public static readonly string[] ThreadBound =
    [
        "System.Windows.Threading.DispatcherObject", "System.Windows.Forms.Control", "System.Windows.Forms.ToolStripItem",
        "System.Windows.Forms.ListViewItem", "System.Windows.Forms.TreeNode", "System.Windows.Forms.DataGridViewElement",
        "Microsoft.UI.Xaml.DependencyObject", "Microsoft.UI.Xaml.Window", "Windows.UI.Xaml.DependencyObject", "Windows.UI.Xaml.Window",
        "Microsoft.Maui.Controls.BindableObject", "Xamarin.Forms.BindableObject", "Avalonia.AvaloniaObject", "UnityEngine.Object",
    ];

    /// <summary>Where a compilation has none of these, no code in it can use such an object.</summary>
    public static readonly string[] UserInterfaceNamespaces = ["System.Windows.Threading", "System.Windows.Forms", "Microsoft.UI.Xaml",
        "Windows.UI.Xaml", "Microsoft.Maui.Controls", "Xamarin.Forms", "Avalonia", "UnityEngine"];

    /// <summary>Members of a thread-bound object that any thread may use.</summary>
    public static readonly string[] FreeThreadedMembers =
    [
        "Dispatcher", "DispatcherQueue", "Invoke", "BeginInvoke", "EndInvoke", "InvokeAsync", "InvokeRequired", "CheckAccess",
        "IsDisposed", "Disposing", "IsHandleCreated",
    ];

    public static readonly string[] Dispatchers =
    [
        "System.Windows.Threading.Dispatcher", "System.Windows.Threading.DispatcherExtensions", "System.Windows.Forms.Control",
        "Windows.UI.Core.CoreDispatcher", "Avalonia.Threading.Dispatcher", "Avalonia.Threading.IDispatcher",
        "Microsoft.Maui.Dispatching.DispatcherExtensions", "Microsoft.Maui.ApplicationModel.MainThread",
        "Xamarin.Forms.Device", "Microsoft.AspNetCore.Components.Dispatcher", Component,
    ];

    public static readonly string[] Posts = ["InvokeAsync", "BeginInvoke", "RunAsync", "DispatchAsync", "InvokeOnMainThreadAsync"];

    /// <summary>Events after which the process or the window is gone; their argument types are named alike.</summary>
    public static readonly string[] ShutdownEvents =
        ["ProcessExit", "DomainUnload", "Unloading", "UnhandledException", "ApplicationExit", "Exit", "SessionEnding", "FormClosing",
            "FormClosed", "Closing", "ConsoleCancel"];

    /// <summary>Types whose code should come back to its context, though it touches no thread-bound object itself.</summary>
    public static readonly string[] ContextUsers =
    [
        "Microsoft.AspNetCore.Components.IComponent", "System.ComponentModel.INotifyPropertyChanged", "System.Windows.Input.ICommand",
        "System.Windows.Forms.ApplicationContext", "Microsoft.UI.Xaml.Application", "Windows.UI.Xaml.Application",
    ];

    /// <summary>Types whose code runs on a scheduler that it must never leave.</summary>
    public static readonly string[] Scheduled =
    [
        "Orleans.Grain", "Orleans.IGrainBase", "Orleans.IGrain", "Microsoft.DurableTask.ITaskOrchestrator",
        "DurableTask.Core.TaskOrchestration",
    ];

    public static readonly string[] OrchestrationContexts =
    [
        "Microsoft.DurableTask.TaskOrchestrationContext", "Microsoft.Azure.WebJobs.Extensions.DurableTask.IDurableOrchestrationContext",
        "DurableTask.Core.OrchestrationContext",
    ];

    public static readonly string[] SchedulerNamespaces =
        ["Orleans", "Temporalio", "DurableTask", "Microsoft.DurableTask", "Microsoft.Azure.WebJobs.Extensions.DurableTask"];

    public static readonly string[] WorkflowAttributes = ["Temporalio.Workflows.WorkflowAttribute"];

    /// <summary>Attributes under which a runtime calls a method and expects its signature as it stands.</summary>
    public static readonly string[] SignatureAttributes =
    [
        "System.Runtime.Serialization.OnDeserializedAttribute", "System.Runtime.Serialization.OnDeserializingAttribute",
        "System.Runtime.Serialization.OnSerializedAttribute", "System.Runtime.Serialization.OnSerializingAttribute",
        "System.Runtime.CompilerServices.ModuleInitializerAttribute", "System.Runtime.InteropServices.UnmanagedCallersOnlyAttribute",
        "System.Diagnostics.ConditionalAttribute", "System.STAThreadAttribute", "System.ServiceModel.OperationContractAttribute",
    ];

    /// <summary>Namespaces whose attributes mark a method that is called by name, with the parameters that it has.</summary>
    public static readonly string[] RemoteCallNamespaces =
        ["Microsoft.JSInterop", "Temporalio", "Microsoft.Azure.Functions", "Microsoft.Azure.WebJobs"];

    /// <summary>Types that live in memory, so that their asynchronous members gain nothing.</summary>
    public static readonly string[] InMemory =
        ["System.IO.MemoryStream", "System.IO.StringReader", "System.IO.StringWriter", "System.Buffers.ArrayBufferWriter"];

    /// <summary>Serializers, codecs and hashes, whose only I/O is on the stream that they are given.</summary>
    public static readonly string[] StreamFormatNamespaces =
        ["System.Text", "System.Security", "System.Xml", "SixLabors", "MessagePack", "Newtonsoft"];

    /// <summary>Types whose asynchronous members throw unless the object was set up for them.</summary>
    public static readonly string[] OptInAsync = ["System.Xml.XmlReader", "System.Xml.XmlWriter"];

    public static readonly string[] SqliteNamespaces = ["Microsoft.Data.Sqlite", "System.Data.SQLite"];

    /// <summary>Methods whose twin gains nothing or means something else, by the namespace that declares them.</summary>
    public static readonly (string Namespace, string[] Methods)[] FalseTwins =
    [
        ("Microsoft.EntityFrameworkCore", ["Add", "AddRange", "CreateDbContext"]),
        ("System.Data.Common", ["IsDBNull", "GetFieldValue"]),
        ("FluentValidation", ["Validate", "ValidateAndThrow", "TestValidate"]),
        ("MongoDB.Driver", ["Find", "Aggregate"]),
        (Moq, ["Raise", "Returns", "Throws"]),
        (NSubstitute, ["Throws", "ThrowsForAnyArgs"]),
        ("Xunit", ["Throws", "ThrowsAny", "Exception", "All", "Collection", "Raises", "Multiple"]),
        ("System.Threading", ["Cancel"]),
        ("Microsoft.Extensions.Hosting", ["Run", "WaitForShutdown"]),
        ("Microsoft.AspNetCore", ["Run"]),
        ("System.Windows", ["Invoke"]),
        ("Avalonia.Threading", ["Invoke"]),
    ];

    public const string AngleSharp = "AngleSharp";

    /// <summary>Types whose asynchronous disposal has no I/O to wait for.</summary>
    public static readonly string[] InstantDisposal = ["System.Threading.Timer", "System.Threading.ITimer", Known.TokenRegistration];

    /// <summary>Types whose methods turn the objects that they are given into text or a response.</summary>
    public static readonly string[] ValueSinks =
    [
        LoggerExtensions, "Serilog.ILogger", "Serilog.Log", "NLog.ILogger", "NLog.Logger", "log4net.ILog",
        "System.Console", "System.Diagnostics.Debug", Known.Trace, Known.TextWriter, "System.Text.StringBuilder",
        "System.Text.Json.JsonSerializer", "Newtonsoft.Json.JsonConvert", "Newtonsoft.Json.JsonSerializer",
        "System.Xml.Serialization.XmlSerializer", "System.Net.Http.Json.JsonContent", "System.Net.Http.Json.HttpClientJsonExtensions",
        "Microsoft.AspNetCore.Http.Results", "Microsoft.AspNetCore.Http.TypedResults",
        "Microsoft.AspNetCore.Http.HttpResponseJsonExtensions",
        Controller, "Microsoft.AspNetCore.Mvc.ObjectResult", "Microsoft.AspNetCore.Mvc.JsonResult",
    ];
}
