using System.IO.Compression;
using System.Xml.Linq;

namespace AsyncAnalyzers.EndToEnd;

[Collection(nameof(UsesPackage))]
public sealed class PackageContentTests(Package package)
{
    private string FileName => $"AsyncAnalyzers.{package.Version}.nupkg";

    [Fact]
    public void Packing_the_solution_makes_one_package() =>
        Assert.Equal([FileName], Directory.GetFiles(package.Feed).Select(Path.GetFileName));

    [Fact]
    public void Its_only_assemblies_are_the_analyzers_and_the_fixes()
    {
        using var archive = Open();

        Assert.Equal(
            ["analyzers/dotnet/cs/AsyncAnalyzers.CodeFixes.dll", "analyzers/dotnet/cs/AsyncAnalyzers.dll"],
            archive.Entries.Select(entry => entry.FullName).Where(name => name.EndsWith(".dll", StringComparison.Ordinal))
                .Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("build/AsyncAnalyzers.targets")]
    [InlineData("buildMultiTargeting/AsyncAnalyzers.targets")]
    [InlineData("buildTransitive/AsyncAnalyzers.targets")]
    [InlineData("tools/install.ps1")]
    [InlineData("tools/uninstall.ps1")]
    public void Its_targets_and_scripts_lie_where_NuGet_looks(string file)
    {
        using var archive = Open();

        Assert.Contains(file, archive.Entries.Select(entry => entry.FullName));
    }

    [Fact]
    public void It_is_a_development_dependency_without_dependencies()
    {
        Assert.Equal(["true"], ManifestValues("developmentDependency"));
        Assert.Empty(ManifestValues("dependency"));
    }

    [Fact]
    public void It_has_a_readme_and_a_licence()
    {
        using var archive = Open();

        Assert.Equal(["README.md"], ManifestValues("readme"));
        Assert.Equal(["MIT"], ManifestValues("license"));
        Assert.Contains(archive.Entries, entry => entry is { FullName: "README.md", Length: > 0 });
        Assert.Contains(archive.Entries, entry => entry is { FullName: "LICENSE", Length: > 0 });
    }

    [Fact]
    public void Its_readme_has_no_relative_link()
    {
        using var archive = Open();
        using var readme = new StreamReader(archive.GetEntry("README.md")!.Open());

        Assert.DoesNotMatch(@"\]\((?!https://)", readme.ReadToEnd());
    }

    [Fact]
    public void Every_rule_has_an_analyzer()
    {
        var supported = package.Assemblies.Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics).Select(rule => rule.Id);

        Assert.Empty(package.Assemblies.CodeRuleIds.Append("ASYNC001").Except(supported));
    }

    [Fact]
    public void MEF_finds_a_fix_with_Fix_All_for_every_rule_and_for_CS8425()
    {
        var fixable = package.Assemblies.Fixes.Where(fix => fix.GetFixAllProvider() is not null)
            .SelectMany(fix => fix.FixableDiagnosticIds);

        Assert.Empty(package.Assemblies.CodeRuleIds.Append("CS8425").Except(fixable));
    }

    [Fact]
    public async Task It_builds_its_own_source_with_no_warning()
    {
        var clone = package.NewClone("own-source");
        clone.Write("UsePackage.targets", package.ReferenceTargets);
        foreach (var project in (string[])["AsyncAnalyzers", "AsyncAnalyzers.CodeFixes"])
        {
            // A planted fault shows that the analyzers ran on the project.
            clone.Write($"src/{project}/Planted.cs", $$"""
                namespace {{project}}.Planted;

                internal static class Fault
                {
                    public static async void Run() => await Task.Yield(); // ASYNC201
                }
                """);
        }

        var log = await clone.BuildAsync(
            "src/AsyncAnalyzers.CodeFixes", "-p:TreatWarningsAsErrors=false",
            $"-p:CustomAfterDirectoryBuildTargets={clone.PathOf("UsePackage.targets")}");

        var planted = clone.MarkedIn("src").Where(report => report.File.EndsWith("/Planted.cs", StringComparison.Ordinal));
        Report.AssertSame(planted, log.Messages.Select(message => message.Report));
    }

    private ZipArchive Open() => ZipFile.OpenRead(Path.Combine(package.Feed, FileName));

    private string[] ManifestValues(string element)
    {
        using var archive = Open();
        using var manifest = archive.GetEntry("AsyncAnalyzers.nuspec")!.Open();
        return [.. XDocument.Load(manifest).Descendants().Where(node => node.Name.LocalName == element).Select(node => node.Value)];
    }
}
