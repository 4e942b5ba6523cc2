namespace AsyncAnalyzers.Benchmark;

/// <summary>Prints Markdown, and remembers what was wrong and what was slow.</summary>
internal sealed class Report
{
    private readonly List<string> _wrongResults = [];
    private int _missedTargets;

    public bool HasWrongResults => _wrongResults.Count > 0;

    public static void Heading(string heading, string text) => Console.WriteLine($"{heading}\n\n{text}\n");

    /// <summary>Names go in the first column and figures in the others.</summary>
    public static void Table(string[] header, IEnumerable<string[]> rows)
    {
        string[] alignment = ["---", .. header.Skip(1).Select(_ => "---:")];
        foreach (var cells in rows.Prepend(alignment).Prepend(header))
        {
            Console.WriteLine($"| {string.Join(" | ", cells)} |");
        }

        Console.WriteLine();
    }

    public static string Milliseconds(TimeSpan time) => $"{time.TotalMilliseconds:N1} ms";

    public static string Seconds(TimeSpan time) => $"{time.TotalSeconds:N2} s";

    /// <summary>The figure, marked if it misses its target.</summary>
    public string Judge(string figure, bool meetsTarget)
    {
        if (meetsTarget)
        {
            return figure;
        }

        _missedTargets++;
        return $"**{figure} (missed)**";
    }

    public void Wrong(string subject, string problem)
    {
        var result = $"{subject}: {problem}";
        if (!_wrongResults.Contains(result))
        {
            _wrongResults.Add(result);
        }
    }

    public bool ExpectNone(string subject, string what, IEnumerable<Diagnostic> diagnostics)
    {
        if (diagnostics.ToList() is [var first, ..] all)
        {
            Wrong(subject, $"{what} ({all.Count:N0}), first: {first}");
            return false;
        }

        return true;
    }

    public bool ExpectReports(string subject, string id, int expected, IEnumerable<string> reportedIds)
    {
        var actual = reportedIds.Count(reported => reported == id);
        if (actual != expected)
        {
            Wrong(subject, $"{actual:N0} reports of {id} instead of {expected:N0}");
        }

        return actual == expected;
    }

    public void PrintSummary()
    {
        Heading("## Summary", $"Missed targets: {_missedTargets}. Wrong results: {_wrongResults.Count}.");
        _wrongResults.ForEach(result => Console.WriteLine($"- {result}"));
    }
}
