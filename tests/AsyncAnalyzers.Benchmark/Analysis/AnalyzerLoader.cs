using System.Reflection;
using System.Runtime.Loader;

namespace AsyncAnalyzers.Benchmark.Analysis;

/// <summary>Loads the assemblies of one package or project apart from those of the others, on this program's Roslyn.</summary>
internal sealed class AnalyzerLoader : IAnalyzerAssemblyLoader
{
    private readonly AssemblyLoadContext _context = new(name: null);
    private readonly Dictionary<string, string> _pathsByName = new(StringComparer.OrdinalIgnoreCase);

    private AnalyzerLoader() =>
        _context.Resolving += (_, name) => _pathsByName.TryGetValue(name.Name ?? "", out var path) ? LoadFromPath(path) : null;

    public static List<AnalyzerFileReference> Open(IEnumerable<string> paths)
    {
        var loader = new AnalyzerLoader();
        var references = paths.Select(path => new AnalyzerFileReference(Path.GetFullPath(path), loader)).ToList();
        foreach (var reference in references)
        {
            reference.AnalyzerLoadFailed += (_, failure) =>
                Console.Error.WriteLine($"warning: cannot load from {reference.FullPath}: {failure.ErrorCode} {failure.Message}");
        }

        return references;
    }

    public void AddDependencyLocation(string fullPath) => _pathsByName.TryAdd(Path.GetFileNameWithoutExtension(fullPath), fullPath);

    public Assembly LoadFromPath(string fullPath) => _context.LoadFromAssemblyPath(fullPath);
}
