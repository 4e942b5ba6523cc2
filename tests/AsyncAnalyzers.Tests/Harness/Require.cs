namespace AsyncAnalyzers.Tests.Harness;

/// <summary>Assertions that show the code in question when they fail.</summary>
internal static class Require
{
    private const int LongestListing = 4000;

    public static void That(bool condition, string problem, Sources sources)
    {
        if (!condition)
        {
            var listing = string.Concat(
                sources.Files.Where(file => file.Name != Scaffold.SupportFile)
                    .Select(file => $"\n--- {file.Project}/{file.Name}\n{file.Text}"));
            Assert.Fail(problem + listing[..Math.Min(listing.Length, LongestListing)]);
        }
    }

    public static void None<T>(IEnumerable<T> offenders, string problem, Sources sources)
    {
        var first = offenders.Take(5).ToList();
        That(first.Count == 0, $"{problem}: {string.Join("\n  ", first)}", sources);
    }
}
