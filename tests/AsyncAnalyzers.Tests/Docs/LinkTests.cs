namespace AsyncAnalyzers.Tests.Docs;

public sealed class LinkTests
{
    [Fact]
    public void Relative_links_lead_to_a_file_and_a_heading_in_it()
    {
        var links = (
            from path in Directory.GetFiles(Page.InCheckout("docs"), "*.md", SearchOption.AllDirectories).Append("README.md")
            let page = Page.Read(path)
            from target in page.RelativeLinks
            select (page.Path, Target: target)).ToList();

        Assert.NotEmpty(links);
        Assert.All(links, link => Assert.True(Resolves(link.Path, link.Target), $"{link.Path} links to {link.Target}"));
    }

    [Fact]
    public void The_readme_lists_every_topic_page() => Assert.Equal(
        Directory.GetFiles(Page.InCheckout("docs"), "*.md").Order(StringComparer.Ordinal),
        Page.Read("README.md").Section("Documentation").RelativeLinks.Where(target => target.EndsWith(".md", StringComparison.Ordinal))
            .Select(Page.InCheckout).Order(StringComparer.Ordinal));

    private static bool Resolves(string from, string target)
    {
        var parts = target.Split('#');
        var path = parts[0].Length == 0 ? from : Path.GetFullPath(parts[0], Path.GetDirectoryName(from)!);
        return Path.Exists(path) && (parts is not [_, var anchor] || Page.Read(path).Anchors.Contains(anchor));
    }
}
