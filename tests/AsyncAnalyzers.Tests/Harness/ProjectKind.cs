using Microsoft.CodeAnalysis.CSharp;

namespace AsyncAnalyzers.Tests.Harness;

/// <summary>What a project file decides: the output, the references, the language version and the implicit usings.</summary>
internal sealed record ProjectKind(string Name, OutputKind Output, Lazy<Compilation> Empty)
{
    private const OutputKind Dll = OutputKind.DynamicallyLinkedLibrary;
    private const OutputKind Exe = OutputKind.ConsoleApplication;

    private static readonly string[] SdkUsings =
        ["System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Net.Http", "System.Threading",
            "System.Threading.Tasks"];

    public static readonly ProjectKind Library = new("library", Dll, Referencing([References.Net]));

    public static readonly ProjectKind Console = Library with { Name = "console", Output = Exe };

    public static readonly ProjectKind Web = new("web", Exe, Referencing([References.Net, References.AspNet, "ef"]))
    {
        Usings =
        [
            .. SdkUsings, "Microsoft.AspNetCore.Builder", "Microsoft.AspNetCore.Http", "Microsoft.AspNetCore.Mvc",
            "Microsoft.AspNetCore.Mvc.RazorPages",
            "Microsoft.AspNetCore.SignalR", "Microsoft.Extensions.Hosting", "Microsoft.Extensions.Logging",
        ],
    };

    /// <summary>Components, and a database that the tests can run.</summary>
    public static readonly ProjectKind FullStack = new("fullstack", Exe, Referencing([References.Net, References.AspNet, "ef", "sqlite"]))
    {
        Usings =
        [
            .. Web.Usings, "System.Data.Common", "Microsoft.AspNetCore.Components", "Microsoft.AspNetCore.Components.Web",
            "Microsoft.EntityFrameworkCore", "Microsoft.EntityFrameworkCore.Diagnostics", "Microsoft.Extensions.DependencyInjection",
        ],
    };

    public static readonly ProjectKind WebLibrary = Web with { Name = "weblibrary", Output = Dll };

    public static readonly ProjectKind Components = new(
        "components", Dll, Referencing([References.Net, References.AspNet], IsOutsideTheServer))
    {
        Usings = [.. SdkUsings, "Microsoft.AspNetCore.Components", "Microsoft.AspNetCore.Components.Web", "Microsoft.JSInterop"],
    };

    public static readonly ProjectKind Test = new("test", Dll, Referencing([References.Net, "testing"]))
    {
        Usings = [.. SdkUsings, "Moq", "NSubstitute", "Xunit"],
    };

    public static readonly ProjectKind Desktop = new("desktop", Dll, Referencing([References.Net, "desktop"]))
    {
        Usings = [.. SdkUsings, "System.Windows", "System.Windows.Controls", "Forms = System.Windows.Forms"],
    };

    /// <summary>A class library on the third-party packages that the rules know by name.</summary>
    public static readonly ProjectKind ThirdParty = new("thirdparty", Dll, Referencing([References.Net, "libraries"]));

    public static readonly ProjectKind Legacy = new("net472", Dll, Referencing(["net472"]))
    {
        Language = LanguageVersion.CSharp7_3,
        Symbols = ["NETFRAMEWORK"],
    };

    public static readonly ProjectKind Standard = new("netstandard2.0", Dll, Referencing(["netstandard"]))
    {
        Language = LanguageVersion.CSharp7_3,
        Symbols = ["NETSTANDARD"],
    };

    public LanguageVersion Language { get; init; } = LanguageVersion.CSharp14;

    public string[] Symbols { get; init; } = ["NET", "DEBUG"];

    public string[] Usings { get; init; } = SdkUsings;

    public bool HasGlobalUsings => Language >= LanguageVersion.CSharp10;

    public NullableContextOptions Nullable =>
        Language >= LanguageVersion.CSharp8 ? NullableContextOptions.Enable : NullableContextOptions.Disable;

    /// <summary>The compiler caches the symbols of a reference only weakly; this compilation keeps them alive between tests.</summary>
    private static Lazy<Compilation> Referencing(string[] groups, Func<string, bool>? keepsName = null) => new(() =>
    {
        var compilation = CSharpCompilation.Create("Empty", references: References.Of(groups, keepsName ?? (_ => true)));
        _ = compilation.ObjectType;
        return compilation;
    });

    private static bool IsOutsideTheServer(string assembly) =>
        !assembly.StartsWith("Microsoft.AspNetCore", StringComparison.Ordinal)
        || assembly is "Microsoft.AspNetCore.Components" or "Microsoft.AspNetCore.Components.Web"
            or "Microsoft.AspNetCore.Components.Forms";
}
