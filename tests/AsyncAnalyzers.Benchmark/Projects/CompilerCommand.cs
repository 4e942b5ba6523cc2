using System.Diagnostics;
using System.Text.Json.Nodes;

namespace AsyncAnalyzers.Benchmark.Projects;

/// <summary>Finds out what a build of the project passes to the compiler.</summary>
internal static class CompilerCommand
{
    public static async Task<CSharpCommandLineArguments> OfAsync(ProjectName project)
    {
        var (folder, words) = project.IsResponseFile ? await ReadSavedAsync(project) : (project.Folder, await AskMSBuildAsync(project));
        var command = CSharpCommandLineParser.Default.Parse(words, folder, sdkDirectory: null);
        return command.Errors.FirstOrDefault(error => error.Severity == DiagnosticSeverity.Error) is { } first
            ? throw new InputException($"The compiler rejects the arguments of '{project.FullPath}': {first.GetMessage()}")
            : command;
    }

    private static async Task<(string Folder, IEnumerable<string> Words)> ReadSavedAsync(ProjectName project)
    {
        const string FolderPrefix = "# dir:";
        var lines = await File.ReadAllLinesAsync(project.FullPath);
        if (lines is not [var first, ..] || !first.StartsWith(FolderPrefix, StringComparison.Ordinal))
        {
            throw new InputException(
                $"The first line of '{project.FullPath}' must be '{FolderPrefix} FOLDER', the folder that its paths start from.");
        }

        var folder = Path.GetFullPath(first[FolderPrefix.Length..].Trim(), project.Folder);
        return Directory.Exists(folder)
            ? (folder, lines.SelectMany(line => CommandLineParser.SplitCommandLineIntoArguments(line, removeHashComments: true)))
            : throw new InputException($"'{project.FullPath}' names the folder '{folder}', which does not exist.");
    }

    private static async Task<IEnumerable<string>> AskMSBuildAsync(ProjectName project)
    {
        string[] framework = project.Framework is null ? [] : [$"-p:TargetFramework={project.Framework}"];
        await CheckFrameworkAsync(project);

        // A real build comes first, since the compilation needs the assemblies of the projects that it refers to.
        await RunDotnetAsync(
            project, "build", [.. project.Framework is null ? [] : new[] { "-f", project.Framework }, "-v:q", "-clp:ErrorsOnly"]);

        // An output that never exists keeps MSBuild from skipping the compiler's target as up to date.
        var json = await RunDotnetAsync(project, "msbuild", [
            .. framework, "-t:Compile", "-getItem:CscCommandLineArgs", "-p:ProvideCommandLineArgs=true", "-p:SkipCompilerExecution=true",
            "-p:BuildProjectReferences=false", "-p:NonExistentFile=never/written"]);
        return JsonNode.Parse(json)!["Items"]!["CscCommandLineArgs"]!.AsArray().Select(item => (string)item!["Identity"]!);
    }

    private static async Task CheckFrameworkAsync(ProjectName project)
    {
        var properties =
            JsonNode.Parse(await RunDotnetAsync(project, "msbuild", ["-getProperty:TargetFramework,TargetFrameworks"]))!["Properties"]!;
        var only = (string)properties["TargetFramework"]!;
        var frameworks =
            $"{only};{properties["TargetFrameworks"]}".Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

        if (project.Framework is null ? only == "" && frameworks.Length > 0 : !frameworks.Contains(project.Framework))
        {
            throw new InputException(
                $"Name one of the project's frameworks ({string.Join(", ", frameworks)}): {project.FullPath}@FRAMEWORK");
        }
    }

    private static async Task<string> RunDotnetAsync(ProjectName project, string verb, string[] options)
    {
        // A worker node that stayed behind would hold the output pipe open.
        var start = new ProcessStartInfo("dotnet", [verb, project.FullPath, "-nologo", "-nodeReuse:false", .. options])
        {
            WorkingDirectory = project.Folder,
            RedirectStandardOutput = true,
        };
        using var process = Process.Start(start)!;
        var output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        return process.ExitCode == 0
            ? output
            : throw new InputException($"'dotnet {verb}' failed on '{project.FullPath}'.\n{output.Trim()}");
    }
}
