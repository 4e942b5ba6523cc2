namespace AsyncAnalyzers.EndToEnd;

/// <summary>The ways in which teams reference the package and set its mode.</summary>
[Collection(nameof(UsesPackage))]
public sealed class InstallTests(InstallTests.Build build) : IClassFixture<InstallTests.Build>
{
    [Theory]
    [InlineData("Upstream", "ASYNC101 ASYNC201")]
    [InlineData("Dependent", "ASYNC201")]
    [InlineData("Central", "ASYNC201")]
    [InlineData("InProps", "ASYNC201")]
    [InlineData("InTargets", "ASYNC201")]
    public void The_rules_and_their_mode_reach_the_project(string project, string reported) =>
        Assert.Equal(reported, string.Join(' ', build.Log.Of(project).Select(message => message.Id).Order()));

    public sealed class Build(Package package) : SharedBuild(package, "installs")
    {
        private readonly string version = package.Version;
        private readonly string folderProperty = package.FolderProperty;

        protected override void WriteProjects()
        {
            var essential = Modes.Property("Essential");
            var reference = $"""<PackageReference Include="AsyncAnalyzers" Version="{version}" />""";
            WriteImport("Directory.Build.targets", folderProperty);

            Add("Upstream", items: reference);
            Add("Dependent", essential, """<ProjectReference Include="../Upstream/Upstream.csproj" />""");

            Add("Central", essential);
            WriteImport(
                "Central/Directory.Packages.props", "<ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally>",
                $"""<GlobalPackageReference Include="AsyncAnalyzers" Version="{version}" />""");

            Add("InProps", items: reference);
            WriteImport("InProps/Directory.Build.props", $"{essential}<ImplicitUsings>enable</ImplicitUsings><NuGetAudit>false</NuGetAudit>");

            Add("InTargets", items: reference);
            WriteImport("InTargets/Directory.Build.targets", essential + folderProperty);
        }

        private void WriteImport(string file, string properties, string items = "") =>
            Sandbox.Write(file, $"<Project><PropertyGroup>{properties}</PropertyGroup><ItemGroup>{items}</ItemGroup></Project>");

        private void Add(string name, string properties = "", string items = "")
        {
            Sandbox.WriteProject(name, properties, items);
            Sandbox.Write($"{name}/Faults.cs", $$"""
                namespace {{name}};

                public static class Faults
                {
                    public static Task PauseAsync(CancellationToken token) => Task.Delay(1);

                    public static async void Start() => await Task.Yield();
                }
                """);
        }
    }
}
