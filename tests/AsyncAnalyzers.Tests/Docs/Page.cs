using System.Text.RegularExpressions;

namespace AsyncAnalyzers.Tests.Docs;

/// <summary>A Markdown file of the checkout, or one section of it.</summary>
internal sealed partial record Page(string Path, string Text)
{
    public static string Checkout { get; } = FindCheckout();

    public IEnumerable<string> Lines => Text.Split('\n');

    public string FirstCodeBlock =>
        CodeBlock().Match(Text) is { Success: true } block
            ? block.Groups[1].Value
            : throw new InvalidDataException($"{Path} lacks a code block.");

    /// <summary>The cells of each table row, without the header and the line under it.</summary>
    public IEnumerable<string[]> TableRows =>
        Lines.Where(line => line.StartsWith('|')).Skip(2).Select(line => line.Trim('|').Split('|', StringSplitOptions.TrimEntries));

    public IEnumerable<string> RelativeLinks =>
        Link().Matches(Prose).Select(link => link.Groups[1].Value).Where(target => !target.Contains("://", StringComparison.Ordinal));

    public IEnumerable<string> Headings => Heading().Matches(Prose).Select(heading => heading.Groups[1].Value);

    public IEnumerable<string> Anchors =>
        Headings.Select(heading => Punctuation().Replace(heading, "").Replace(' ', '-').ToLowerInvariant());

    private string Prose => CodeBlock().Replace(Text, "");

    public static string InCheckout(string path) => System.IO.Path.GetFullPath(path, Checkout);

    public static Page Read(string path) => new(InCheckout(path), File.ReadAllText(InCheckout(path)));

    public static Page OfRule(string id) => Read($"docs/rules/{id}.md");

    public Page Section(string heading) => this with
    {
        Text = Text.Split("\n## ")
            .SingleOrDefault(section => section.StartsWith(heading + "\n", StringComparison.Ordinal))?[heading.Length..]
            ?? throw new InvalidDataException($"{Path} lacks the section '{heading}'."),
    };

    private static string FindCheckout()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (folder.GetFiles("AsyncAnalyzers.sln").Length == 0)
        {
            folder = folder.Parent ?? throw new DirectoryNotFoundException("The tests must run inside the checkout.");
        }

        return folder.FullName;
    }

    [GeneratedRegex(@"^```\w*\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"\]\(([^)]+)\)")]
    private static partial Regex Link();

    [GeneratedRegex("^#+ (.*)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();
}
