namespace AsyncAnalyzers.Tests.Harness;

/// <summary>What holds for the reports of any rule.</summary>
internal static class EveryRule
{
    public static async Task ReportsAsMarkedAsync(string id, Case test, Analysis analysis)
    {
        var reports = analysis.Of(id).DistinctBy(report => (report.Lines, report.Message)).ToList();
        var unmet = Marks.Of(test.Marked);
        Require.That(
            unmet.Count == 0 == (test.Expectation == Expectation.Silent), "The test's marks contradict its expectation", test.Marked);

        var unexpected = reports
            .Where(report =>
                !unmet.Remove((report.Lines.Path, report.Lines.StartLinePosition.Line))
                && !unmet.Remove((report.Lines.Path, report.Lines.EndLinePosition.Line)))
            .ToList();
        Require.None(unexpected, "Unexpected report", test.Marked);
        Require.None(unmet.Select(mark => $"{Path.GetFileName(mark.Path)}({mark.Line + 1})"), $"No {id} at", test.Marked);

        Require.None(reports.Where(report => report.Diagnostic.Severity != test.Severity && test.Severity is not null), $"Not {test.Severity}", test.Marked);
        if (test.MessagePart is { } part)
        {
            Assert.Contains(part, reports[0].Message, StringComparison.Ordinal);
        }

        if (test.SpanText is { } span)
        {
            Assert.Equal(span, (await reports[0].Document.GetTextAsync()).ToString(reports[0].Diagnostic.Location.SourceSpan));
        }

        if (Product.IsOurs(id))
        {
            await EachDocumentAloneAgreesAsync(id, analysis);
        }
    }

    private static async Task EachDocumentAloneAgreesAsync(string id, Analysis analysis)
    {
        var written = analysis.Sources.Files.Where(file => file.Name != Scaffold.SupportFile).Select(file => file.Path).ToHashSet();
        foreach (var document in analysis.Solution.Projects.SelectMany(project => project.Documents)
            .Where(document => written.Contains(document.FilePath!)))
        {
            var inBuild = analysis.Of(id).Where(report => report.Document.Id == document.Id).Select(report => report.ToString()).Order()
                .ToList();
            var alone = (await Analysis.OfDocumentAsync(document, id)).Select(report => report.ToString()).Order().ToList();
            Require.That(
                inBuild.SequenceEqual(alone),
                $"Alone, {document.Name} gets [{string.Join(", ", alone)}]; in a build, [{string.Join(", ", inBuild)}]", analysis.Sources);
        }
    }
}
