namespace AsyncAnalyzers.EndToEnd;

[Collection(nameof(UsesPackage))]
public sealed class CompilerTests(Package package)
{
    private const string OldStyleCode = """
        using System;
        using System.IO;
        using System.Threading;
        using System.Threading.Tasks;

        public class Uploader
        {
            public async void Start() // ASYNC201
            {
                await Task.Yield();
            }

            public async Task<int> UploadAsync(TextWriter log, Stream stream, Task<int> size, CancellationToken token)
            {
                await stream.FlushAsync().ConfigureAwait(false); // ASYNC101
                await Task.Delay(1, token); // ASYNC401
                log.WriteAsync('.'); // ASYNC501
                return size.Result; // ASYNC301
            }
        }
        """;

    [Theory]
    [InlineData("4.14.0")]
    [InlineData("5.12.0")]
    public async Task Every_rule_reports_with_the_compiler_of_this_toolset(string version)
    {
        var sandbox = package.NewSandbox($"toolset-{version}");
        sandbox.CopyTour("Tour", $"""
            <PropertyGroup>
              <!-- Without this the .NET 10 SDK puts its own compiler in the place of the 4.14 toolset. -->
              <RoslynCompilerType>Custom</RoslynCompilerType>
              <UseSharedCompilation>false</UseSharedCompilation>
              <ErrorLog>log.sarif,version=2.1</ErrorLog>
            </PropertyGroup>
            <ItemGroup><PackageReference Include="Microsoft.Net.Compilers.Toolset" Version="{version}" PrivateAssets="all" /></ItemGroup>
            """);

        var log = await sandbox.BuildAsync("Tour");

        Assert.Contains($"\"semanticVersion\": \"{version}", sandbox.Read("Tour/log.sarif"), StringComparison.Ordinal);
        Report.AssertSame(sandbox.MarkedIn("Tour"), log.Reports);
    }

    [Fact]
    public async Task Each_framework_gets_the_reports_and_a_plain_dotnet_format_mends_them_for_all()
    {
        string[] frameworks = ["net472", "netstandard2.0", "net8.0", "net9.0", "net10.0"];
        var sandbox = package.NewSandbox("frameworks");

        // Without the samples' language version, each framework has its own: from C# 7.3 up.
        sandbox.Write("Directory.Build.props", "<Project><PropertyGroup><NuGetAudit>false</NuGetAudit></PropertyGroup></Project>");
        sandbox.WriteProject(
            "Uploads", "<CheckEolTargetFramework>false</CheckEolTargetFramework>", frameworks: string.Join(';', frameworks));
        sandbox.Write("Uploads/Uploader.cs", OldStyleCode);

        var faulty = await sandbox.BuildAsync("Uploads");

        Assert.All(frameworks, framework => Report.AssertSame(
            sandbox.MarkedIn("Uploads"),
            faulty.Of("Uploads").Where(message => message.Framework == framework).Select(message => message.Report)));

        await sandbox.FormatAsync("Uploads/Uploads.csproj", "--no-restore");

        (await sandbox.BuildAsync("Uploads", "--no-restore")).AssertClean();
        Assert.DoesNotContain("Unmerged change", sandbox.Read("Uploads/Uploader.cs"), StringComparison.Ordinal);
    }
}
