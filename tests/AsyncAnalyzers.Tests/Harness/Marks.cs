using System.Globalization;
using System.Text.RegularExpressions;

namespace AsyncAnalyzers.Tests.Harness;

/// <summary>A line that ends in <c>// !</c> expects one report to start or end on it; <c>// ! 2</c> expects two.</summary>
internal static partial class Marks
{
    public static bool AreIn(string text) => Mark().IsMatch(text);

    public static Sources Strip(Sources marked) => marked.Select(file => Mark().Replace(file.Text, ""));

    public static List<(string Path, int Line)> Of(Sources marked) =>
    [
        .. from file in marked.Files
           from Match mark in Mark().Matches(file.Text)
           let count = mark.Groups[1].Success ? int.Parse(mark.Groups[1].Value, CultureInfo.InvariantCulture) : 1
           from place in Enumerable.Repeat((file.Path, file.Text.AsSpan(0, mark.Index).Count('\n')), count)
           select place,
    ];

    [GeneratedRegex(@" ?// !(?: (\d+))?(?=\r?$)", RegexOptions.Multiline)]
    private static partial Regex Mark();
}
