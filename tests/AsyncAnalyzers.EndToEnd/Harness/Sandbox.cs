namespace AsyncAnalyzers.EndToEnd.Harness;

/// <summary>A user's folder, outside the checkout.</summary>
public sealed class Sandbox(string root)
{
    private static readonly string[] NotCopied = [".git", ".vs", "bin", "obj", "artifacts", "TestResults"];

    /// <summary>The repository that these tests were built in.</summary>
    public static string Checkout { get; } = FindCheckout();

    public string Root { get; } = Directory.CreateDirectory(root).FullName;

    public string PathOf(string file) => Path.GetFullPath(file, Root);

    public string Read(string file) => File.ReadAllText(PathOf(file));

    public void Write(string file, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(file))!);
        File.WriteAllText(PathOf(file), text + "\n");
    }

    public void WriteProject(
        string name, string properties = "", string items = "", string frameworks = "net10.0", string sdk = "Microsoft.NET.Sdk")
    {
        var element = frameworks.Contains(';', StringComparison.Ordinal) ? "TargetFrameworks" : "TargetFramework";
        Write($"{name}/{name}.csproj", $"""
            <Project Sdk="{sdk}">
              <PropertyGroup><{element}>{frameworks}</{element}>{properties}</PropertyGroup>
              <ItemGroup>{items}</ItemGroup>
            </Project>
            """);
    }

    /// <summary>Puts every project in one solution, so that one command serves them all.</summary>
    public void WriteSolution()
    {
        var projects = Files(Root).Where(file => file.EndsWith(".csproj", StringComparison.Ordinal));
        Write("All.slnx", $"<Solution>{string.Concat(projects.Select(project => $"""<Project Path="{project}" />"""))}</Solution>");
    }

    public void CopyFromCheckout(string from, string to)
    {
        var source = Path.Combine(Checkout, from);
        foreach (var file in Files(source))
        {
            var copy = PathOf(Path.Combine(to, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(Path.Combine(source, file), copy);
        }
    }

    /// <summary>Copies the Tour as a project of the given name, with the given MSBuild content added to it.</summary>
    public void CopyTour(string name, string content = "")
    {
        CopyFromCheckout("samples/Tour", name);
        var project = Read($"{name}/Tour.csproj");
        File.Delete(PathOf($"{name}/Tour.csproj"));
        Write($"{name}/{name}.csproj", project.Replace("</Project>", content + "</Project>", StringComparison.Ordinal));
    }

    /// <summary>The reports that the sources under a folder mark.</summary>
    public IReadOnlyList<Report> MarkedIn(string folder) =>
    [
        .. Files(PathOf(folder))
            .Where(file => Path.GetExtension(file) is ".cs" or ".razor" or ".cshtml")
            .SelectMany(file => Report.MarkedIn($"{folder}/{file}", Read($"{folder}/{file}"))),
    ];

    public async Task<CommandResult> DotnetAsync(params string[] arguments) =>
        (await DotnetProcess.RunAsync(Root, arguments)).AssertSucceeded();

    public async Task<BuildLog> BuildAsync(params string[] arguments) =>
        new(await DotnetProcess.RunAsync(Root, ["build", "-tl:off", .. arguments]), Path.GetFileName(Root));

    public Task FormatAsync(params string[] arguments) => ApplyFixesAsync(["format", .. arguments]);

    /// <summary>Runs one of the package's targets.</summary>
    public Task FixAsync(params string[] arguments) => ApplyFixesAsync(["build", "-tl:off", .. arguments]);

    /// <summary><c>dotnet format</c> exits with 0 even when a fix throws.</summary>
    private async Task ApplyFixesAsync(string[] arguments)
    {
        var result = await DotnetAsync(arguments);
        Assert.False(result.Output.Contains("Failed to apply code fix", StringComparison.Ordinal), result.Output);
    }

    private static IEnumerable<string> Files(string folder) =>
        Directory.EnumerateFileSystemEntries(folder)
            .Select(entry => (Path: entry, Name: Path.GetFileName(entry)))
            .Where(entry => !NotCopied.Contains(entry.Name))
            .SelectMany(entry => Directory.Exists(entry.Path) ? Files(entry.Path).Select(file => $"{entry.Name}/{file}") : [entry.Name]);

    private static string FindCheckout()
    {
        var folder = AppContext.BaseDirectory;
        while (!File.Exists(Path.Combine(folder, "AsyncAnalyzers.sln")))
        {
            folder = Path.GetDirectoryName(folder) ?? throw new InvalidOperationException("These tests must run inside the repository.");
        }

        return folder;
    }
}
