using System.Composition.Hosting;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AsyncAnalyzers.EndToEnd.Harness;

/// <summary>The package's assemblies, loaded into this process and searched as an IDE searches them.</summary>
public sealed class PackedAssemblies : IAnalyzerAssemblyLoader
{
    private readonly Dictionary<string, Assembly> byFileName;

    public PackedAssemblies(string folder)
    {
        // From memory, so that the files can be deleted while this process lives.
        var context = new AssemblyLoadContext("package");
        var files = Directory.GetFiles(folder, "*.dll");
        byFileName = files.ToDictionary(file => Path.GetFileName(file), file =>
            context.LoadFromStream(new MemoryStream(File.ReadAllBytes(file))));

        Analyzers = [.. files.SelectMany(FindAnalyzers)];
        using var container = new ContainerConfiguration().WithAssemblies(byFileName.Values).CreateContainer();
        Fixes = [.. container.GetExports<CodeFixProvider>()];

        // The table itself and not the analyzers' lists, which would hide a rule that has no analyzer.
        var table = byFileName["AsyncAnalyzers.dll"].GetType("AsyncAnalyzers.Rules", throwOnError: true)!;
        CodeRuleIds = [.. table.GetFields().Select(field => field.GetValue(null)).OfType<DiagnosticDescriptor>().Select(rule => rule.Id)
            .Where(id => id != "ASYNC001").Order()];
    }

    public IReadOnlyList<DiagnosticAnalyzer> Analyzers { get; }

    public IReadOnlyList<CodeFixProvider> Fixes { get; }

    /// <summary>Every rule in the rule table but ASYNC001, which is about settings.</summary>
    public IReadOnlyList<string> CodeRuleIds { get; }

    Assembly IAnalyzerAssemblyLoader.LoadFromPath(string fullPath) => byFileName[Path.GetFileName(fullPath)];

    void IAnalyzerAssemblyLoader.AddDependencyLocation(string fullPath)
    {
        // The constructor has loaded every assembly of the package.
    }

    private IEnumerable<DiagnosticAnalyzer> FindAnalyzers(string file)
    {
        var reference = new AnalyzerFileReference(file, this);
        var failures = new List<string>();
        reference.AnalyzerLoadFailed += (_, failure) => failures.Add($"{failure.ErrorCode} {failure.TypeName}: {failure.Message}");
        var analyzers = reference.GetAnalyzers(LanguageNames.CSharp);
        Assert.Empty(failures);
        return analyzers;
    }
}
