namespace AsyncAnalyzers.EndToEnd.Harness;

/// <summary>The package, packed once for the whole run from a copy of the checkout.</summary>
public sealed class Package : IAsyncLifetime
{
    public const string HelpLinkBase = "https://docs.example.test/rules/";

    private readonly string root = Directory.CreateTempSubdirectory("async-e2e-").FullName;
    private readonly Lazy<PackedAssemblies> assemblies;

    public Package() =>
        assemblies = new(() => new PackedAssemblies(Path.Combine(Installed, "asyncanalyzers", Version, "analyzers", "dotnet", "cs")));

    /// <summary>New for each run, so that no cache can hold an older package under it.</summary>
    public string Version { get; } = $"0.0.0-test{Guid.NewGuid():N}";

    public string Feed => Path.Combine(root, "feed");

    public PackedAssemblies Assemblies => assemblies.Value;

    /// <summary>
    /// Lets a project find the package. NuGet uses a package in a fallback folder where it lies,
    /// so ours stays out of the global cache while every other package comes from there.
    /// </summary>
    public string FolderProperty => $"<RestoreAdditionalProjectFallbackFolders>{Installed}</RestoreAdditionalProjectFallbackFolders>";

    /// <summary>MSBuild targets that give a project the package.</summary>
    public string ReferenceTargets => $"""
        <Project>
          <PropertyGroup>{FolderProperty}</PropertyGroup>
          <ItemGroup Condition="'$(ManagePackageVersionsCentrally)' == 'true'"><PackageReference Include="AsyncAnalyzers" VersionOverride="{Version}" PrivateAssets="all" /></ItemGroup>
          <ItemGroup Condition="'$(ManagePackageVersionsCentrally)' != 'true'"><PackageReference Include="AsyncAnalyzers" Version="{Version}" PrivateAssets="all" /></ItemGroup>
        </Project>
        """;

    private string Installed => Path.Combine(root, "packages");

    public async Task InitializeAsync()
    {
        await NewClone("packed-clone")
            .DotnetAsync("pack", "AsyncAnalyzers.sln", "-c", "Release", "-o", Feed, $"-p:PackageVersion={Version}", $"-p:HelpLinkBase={HelpLinkBase}",
                "-p:RunAnalyzers=false");

        var installer = NewSandbox("installer");
        installer.WriteProject("Installer");
        installer.Write("nuget.config", $"""
            <configuration>
              <packageSources><clear /><add key="local" value="{Feed}" /></packageSources>
              <packageSourceMapping><clear /></packageSourceMapping>
            </configuration>
            """);
        Directory.CreateDirectory(Installed);
        await installer.DotnetAsync("restore", "Installer", "--packages", Installed);
    }

    /// <summary>An empty folder with the samples' settings, in which every project references the package.</summary>
    public Sandbox NewSandbox(string name)
    {
        var sandbox = new Sandbox(Path.Combine(root, name));
        foreach (var file in (string[])["Directory.Build.props", "Directory.Packages.props"])
        {
            File.Copy(Path.Combine(Sandbox.Checkout, "samples", file), sandbox.PathOf(file));
        }

        sandbox.Write(".editorconfig", "root = true");
        sandbox.Write("Directory.Build.targets", ReferenceTargets);
        return sandbox;
    }

    /// <summary>The repository as a fresh clone has it: nothing is built or restored.</summary>
    public Sandbox NewClone(string name)
    {
        var clone = new Sandbox(Path.Combine(root, name));
        clone.CopyFromCheckout(".", ".");
        return clone;
    }

    public Task DisposeAsync()
    {
        Directory.Delete(root, recursive: true);
        return Task.CompletedTask;
    }
}

/// <summary>The tests that share the package. They run one at a time, as each build already uses every core.</summary>
[CollectionDefinition(nameof(UsesPackage))]
public sealed class UsesPackage : ICollectionFixture<Package>;
