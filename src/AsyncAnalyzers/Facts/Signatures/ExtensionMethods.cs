using System.Collections.Concurrent;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Signatures;

/// <summary>Where to look for the extension methods that could stand in for a call.</summary>
internal sealed class ExtensionMethods(ProjectFacts project)
{
    private readonly ConcurrentDictionary<ISymbol, List<INamedTypeSymbol>> classesByNamespace = new(Symbols.Comparer);
    private Dictionary<string, IMethodSymbol[]>? own;

    /// <summary>The solution's extension methods of this name.</summary>
    public IMethodSymbol[] Own(string name) => (own ??= FindOwn()).TryGetValue(name, out var found) ? found : [];

    /// <summary>
    /// A library keeps a type's extensions in that type's namespace; searching all that a file imports would cost more than the rest of the
    /// rule.
    /// </summary>
    public List<INamedTypeSymbol> ClassesNear(IMethodSymbol method)
    {
        if (method.IsInSource()) return [];
        var home = method.ContainingNamespace;
        if (classesByNamespace.TryGetValue(home, out var classes)) return classes;

        classes = [];
        foreach (var part in (project.Compilation.GetCompilationNamespace(home) ?? home).ConstituentNamespaces)
        {
            if (part.ContainingAssembly.MightContainExtensionMethods) AddClasses(part, classes, nestedToo: false);
        }

        return classesByNamespace[home] = classes;
    }

    private static void AddClasses(INamespaceSymbol container, List<INamedTypeSymbol> classes, bool nestedToo)
    {
        foreach (var type in container.GetTypeMembers())
        {
            if (type.IsStatic && type.MightContainExtensionMethods) classes.Add(type);
        }

        if (!nestedToo) return;
        foreach (var nested in container.GetNamespaceMembers()) AddClasses(nested, classes, nestedToo);
    }

    private Dictionary<string, IMethodSymbol[]> FindOwn()
    {
        var classes = new List<INamedTypeSymbol>();
        foreach (var assembly in project.Compilation.SourceModule.ReferencedAssemblySymbols)
        {
            if (project.IsInSolution(assembly)) AddClasses(assembly.GlobalNamespace, classes, nestedToo: true);
        }

        AddClasses(project.Compilation.Assembly.GlobalNamespace, classes, nestedToo: true);
        var byName = new Dictionary<string, IMethodSymbol[]>();
        foreach (var type in classes)
        {
            foreach (var member in type.GetMembers())
            {
                if (member is not IMethodSymbol { IsExtensionMethod: true } method) continue;
                byName[method.Name] = byName.TryGetValue(method.Name, out var earlier) ? [.. earlier, method] : [method];
            }
        }

        return byName;
    }
}
