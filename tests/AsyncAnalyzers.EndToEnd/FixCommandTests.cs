namespace AsyncAnalyzers.EndToEnd;

/// <summary>The package's <c>FixAsync</c> target. <see cref="ShopTests"/> runs the other two.</summary>
[Collection(nameof(UsesPackage))]
public sealed class FixCommandTests(Package package)
{
    [Fact]
    public async Task It_applies_our_fixes_in_every_project_and_in_Razor_but_not_ASYNC401s_nor_those_of_others()
    {
        var sandbox = package.NewSandbox("fix command");
        sandbox.Write(".editorconfig", "root = true\n[*.cs]\ndotnet_diagnostic.CA1822.severity = warning");
        sandbox.WriteProject(
            "Library", "<TreatWarningsAsErrors>true</TreatWarningsAsErrors><WarningsNotAsErrors>ASYNC101</WarningsNotAsErrors>",
            frameworks: "net8.0;net10.0");
        sandbox.Write("Library/Timer.cs", """
            namespace Library;

            public class Timer
            {
                public static async Task PauseAsync(CancellationToken token) => await Task.Delay(1);

                internal int Count() => 1;
            }
            """);
        sandbox.WriteProject("Views", items: """<FrameworkReference Include="Microsoft.AspNetCore.App" />""", sdk: "Microsoft.NET.Sdk.Razor");
        sandbox.Write("Views/Clock.razor", "@code { static Task TickAsync(CancellationToken token) => Task.Delay(1); }");
        sandbox.WriteSolution();

        await sandbox.FixAsync("-t:FixAsync");

        Assert.Contains("=> await Task.Delay(1, token);", sandbox.Read("Library/Timer.cs"), StringComparison.Ordinal);
        Assert.Contains("internal int Count()", sandbox.Read("Library/Timer.cs"), StringComparison.Ordinal);
        Assert.Contains("Task.Delay(1, token)", sandbox.Read("Views/Clock.razor"), StringComparison.Ordinal);
    }
}
