namespace AsyncAnalyzers.Benchmark.Projects;

/// <summary>A project as the user names it: <c>X.csproj</c>, <c>X.csproj@FRAMEWORK</c> or <c>X.rsp</c>.</summary>
internal sealed record ProjectName(string FullPath, string? Framework)
{
    private const string ProjectExtension = ".csproj";
    private const string ResponseExtension = ".rsp";

    public bool IsResponseFile => FullPath.EndsWith(ResponseExtension, StringComparison.OrdinalIgnoreCase);

    public string Folder => Path.GetDirectoryName(FullPath)!;

    /// <summary>Null if the word has none of the three forms.</summary>
    public static ProjectName? Parse(string word)
    {
        var at = word.LastIndexOf($"{ProjectExtension}@", StringComparison.OrdinalIgnoreCase);
        var (path, framework) = at < 0
            ? (word, null)
            : (word[..(at + ProjectExtension.Length)], word[(at + ProjectExtension.Length + 1)..]);

        if (Path.GetExtension(path).ToLowerInvariant() is not (ProjectExtension or ResponseExtension))
        {
            return null;
        }

        if (framework == "")
        {
            throw new InputException($"'{word}' names no framework after the '@'.");
        }

        return File.Exists(path)
            ? new ProjectName(Path.GetFullPath(path), framework)
            : throw new InputException($"There is no file '{path}'.");
    }
}
