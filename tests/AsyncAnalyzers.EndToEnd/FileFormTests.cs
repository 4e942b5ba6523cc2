using System.Text;

namespace AsyncAnalyzers.EndToEnd;

/// <summary>No setting tells of these files' styles, so the lines that a fix adds can take theirs only from the file.</summary>
[Collection(nameof(UsesPackage))]
public sealed class FileFormTests(FileFormTests.Formatted formatted) : IClassFixture<FileFormTests.Formatted>
{
    private const string Faulty = """
        namespace Forms.Name;

        // Grüße, 世界 🌍
        public class Café
        {
            public async Task BrewAsync(Func<string, Task> señal, CancellationToken token)
            {
                await señal("½ ☕");
                while (true)
                {
                    await señal("naïve").ConfigureAwait(false);
                }
            }

            public async void OnOrdered(object sender, EventArgs e)
            {
                await Task.Yield();
            }
        }

        """;

    private static readonly Dictionary<string, FileForm> Forms = new()
    {
        ["Utf8"] = new(new UTF8Encoding(false), "\n", "    "),
        ["Utf8WithMark"] = new(new UTF8Encoding(true), "\n", "    "),
        ["Utf16LittleEndian"] = new(Encoding.Unicode, "\r\n", "    "),
        ["Utf16BigEndian"] = new(Encoding.BigEndianUnicode, "\n", "    "),
        ["CrLf"] = new(new UTF8Encoding(false), "\r\n", "    "),
        ["Tabs"] = new(new UTF8Encoding(false), "\n", "\t"),
        ["TwoSpaces"] = new(new UTF8Encoding(false), "\n", "  "),
        ["MarkCrLfAndTabs"] = new(new UTF8Encoding(true), "\r\n", "\t"),
    };

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(FormNames))]
    public void A_fixed_file_differs_from_the_plain_one_only_by_its_own_form(string name)
    {
        var plain = formatted.Sandbox.Read("Forms/Utf8.cs").Replace("Forms.Utf8", "Forms.Name", StringComparison.Ordinal);
        Assert.DoesNotContain('\r', plain);
        Assert.Contains("// Grüße, 世界 🌍\npublic class Café\n", plain, StringComparison.Ordinal);
        Assert.Contains("await señal(\"½ ☕\").ConfigureAwait(false);\n", plain, StringComparison.Ordinal);
        Assert.Contains("        {\n            token.ThrowIfCancellationRequested();\n", plain, StringComparison.Ordinal);
        Assert.Contains(
            "        try\n        {\n            await Task.Yield();\n        }\n        catch", plain, StringComparison.Ordinal);

        var expected = Forms[name].Encode(name, plain);
        var actual = File.ReadAllBytes(formatted.Sandbox.PathOf($"Forms/{name}.cs"));

        // First as text, for a failure that can be read.
        Assert.Equal(Forms[name].Encoding.GetString(expected), Forms[name].Encoding.GetString(actual));
        Assert.Equal(expected, actual);
    }

    public sealed class Formatted(Package package) : IAsyncLifetime
    {
        public Sandbox Sandbox { get; } = package.NewSandbox("file-forms");

        public async Task InitializeAsync()
        {
            Sandbox.WriteProject("Forms");
            Sandbox.Write(
                "Forms/.editorconfig",
                "[*.cs]\ndotnet_diagnostic.ASYNC106.severity = warning\ndotnet_diagnostic.ASYNC203.severity = warning");
            foreach (var (name, form) in Forms)
            {
                await File.WriteAllBytesAsync(Sandbox.PathOf($"Forms/{name}.cs"), form.Encode(name, Faulty));
            }

            await Sandbox.FormatAsync("analyzers", "Forms/Forms.csproj");
            (await Sandbox.BuildAsync("Forms", "--no-restore")).AssertClean();
        }

        public Task DisposeAsync() => Task.CompletedTask;
    }

    private sealed record FileForm(Encoding Encoding, string LineEnd, string Indent)
    {
        public byte[] Encode(string name, string plain)
        {
            var text = plain.Replace("Forms.Name", $"Forms.{name}", StringComparison.Ordinal)
                .Replace("    ", Indent, StringComparison.Ordinal);
            return [.. Encoding.GetPreamble(), .. Encoding.GetBytes(text.ReplaceLineEndings(LineEnd))];
        }
    }
}
