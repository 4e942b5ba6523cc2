namespace AsyncAnalyzers.EndToEnd.Harness;

/// <summary>The modes as they are promised to users; written out, so that a change to the rule table cannot move them unseen.</summary>
public static class Modes
{
    public static IReadOnlyList<string> EssentialWarnings { get; } = Ids(201, 202, 301, 402, 501, 502, 503, 504, 505, 506, 604, 701, 702, 703, 704, 706);

    public static IReadOnlyList<string> DefaultWarnings { get; } = [.. EssentialWarnings.Concat(Ids(101, 102, 105, 107, 108, 302, 303, 401, 705)).Order()];

    public static IReadOnlyList<string> DefaultSuggestions { get; } = Ids(103, 104, 106, 109, 203, 304, 507, 508, 601, 602, 603);

    public static string Property(string mode) => $"<AsyncAnalyzersMode>{mode}</AsyncAnalyzersMode>";

    private static string[] Ids(params int[] numbers) => [.. numbers.Select(number => $"ASYNC{number}")];
}
