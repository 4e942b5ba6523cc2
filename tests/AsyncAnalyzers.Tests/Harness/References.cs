using System.Collections.Concurrent;
using System.Reflection.PortableExecutable;

namespace AsyncAnalyzers.Tests.Harness;

/// <summary>The reference assemblies that the build listed, each read once.</summary>
internal static class References
{
    public const string Net = "Microsoft.NETCore.App";
    public const string AspNet = "Microsoft.AspNetCore.App";

    private static readonly ILookup<string, string> Folders = File.ReadLines(Path.Combine(AppContext.BaseDirectory, "references.txt"))
        .Select(line => line.Split('|'))
        .ToLookup(parts => parts[0], parts => parts[1]);

    private static readonly ConcurrentDictionary<string, MetadataReference> Loaded = new();

    /// <summary>The SDK's own Razor compiler.</summary>
    public static string RazorGenerator => Path.Combine(Folders["razor"].Single(), "Microsoft.CodeAnalysis.Razor.Compiler.dll");

    /// <summary>Of two assemblies with one name the later group's wins, as WindowsBase must in a desktop project.</summary>
    public static ImmutableArray<MetadataReference> Of(IEnumerable<string> groups, Func<string, bool> keepsName) =>
    [
        .. groups.Reverse()
            .SelectMany(group => Folders[group])
            .SelectMany(folder => Directory.GetFiles(folder, "*.dll").Order(StringComparer.Ordinal))
            .DistinctBy(Path.GetFileName)
            .Where(path => keepsName(Path.GetFileNameWithoutExtension(path)) && IsAssembly(path))
            .Select(path => Loaded.GetOrAdd(path, file => MetadataReference.CreateFromFile(file))),
    ];

    private static bool IsAssembly(string path)
    {
        using var reader = new PEReader(File.OpenRead(path));
        return reader.HasMetadata && System.Reflection.Metadata.PEReaderExtensions.GetMetadataReader(reader).IsAssembly;
    }
}
