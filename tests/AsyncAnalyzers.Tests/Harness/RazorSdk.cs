using System.Reflection;
using System.Text;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AsyncAnalyzers.Tests.Harness;

/// <summary>What the Razor SDK adds to a project.</summary>
internal static class RazorSdk
{
    public static AnalyzerReference Generator { get; } = new AnalyzerFileReference(References.RazorGenerator, new Loader());

    public static SourceFile SettingsFor(string project, IEnumerable<SourceFile> files) => new(project, "obj/Razor.editorconfig",
        $"is_global = true\nbuild_property.RootNamespace = {project}\nbuild_property.RazorLangVersion = Latest\n" + string.Concat(
            from file in files
            where file.IsRazor
            let target = Convert.ToBase64String(Encoding.UTF8.GetBytes(file.Name))
            select $"[{file.Path.Replace('\\', '/')}]\nbuild_metadata.AdditionalFiles.TargetPath = {target}\n"));

    private sealed class Loader : IAnalyzerAssemblyLoader
    {
        public void AddDependencyLocation(string fullPath) { }

        public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
    }
}
