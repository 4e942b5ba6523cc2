namespace AsyncAnalyzers.EndToEnd.Harness;

/// <summary>The modes as they are promised to users; written out, so that a change to the rule table cannot move them unseen.</summary>
public static class Modes
{
    public static IReadOnlyList<string> EssentialWarnings { get; } = Ids(201, 202, 301, 402, 501, 502, 503, 504, 505, 604);

    public static IReadOnlyList<string> DefaultWarnings { get; } = [.. EssentialWarnings.Concat(Ids(101, 102, 105, 302, 303, 401)).Order()];

    public static IReadOnlyList<string> DefaultSuggestions { get; } = Ids(103, 104, 106, 203, 304, 601, 602, 603);

    public static string Property(string mode) => $"<AsyncAnalyzersMode>{mode}</AsyncAnalyzersMode>";

    private static string[] Ids(params int[] numbers) => [.. numbers.Select(number => $"ASYNC{number}")];
}
