using System.Text;

namespace AsyncAnalyzers.EndToEnd;

/// <summary><c>dotnet format</c> cannot decode these files, and would save U+FFFD in the place of their letters.</summary>
[Collection(nameof(UsesPackage))]
public sealed class LegacyEncodingTests(LegacyEncodingTests.Formatted formatted) : IClassFixture<LegacyEncodingTests.Formatted>
{
    private static readonly string[] Projects = ["OneTarget", "TwoTargets"];

    private static readonly Dictionary<string, byte[]> Texts = new()
    {
        ["Western"] = InCodePage(1252, "café €"),
        ["Cyrillic"] = InCodePage(1251, "Привет"),
        ["Chinese"] = InCodePage(936, "你好"),
        ["Japanese"] = InCodePage(932, "日本語"),
        ["Korean"] = InCodePage(949, "안녕"),
        ["StrayByte"] = [.. "żółć 🌍 \uFFFD "u8, 0xE9, .. " 世界"u8],
    };

    public static TheoryData<string, string> Files
    {
        get
        {
            var files = new TheoryData<string, string>();
            foreach (var project in Projects)
            {
                foreach (var name in Texts.Keys) files.Add(project, name);
            }

            return files;
        }
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void Two_rules_mend_the_file_and_its_other_bytes_stay(string project, string name) => Assert.Equal(
        Convert.ToHexString(Code(name, "Task.Delay(Text.Length, token).ConfigureAwait(false)")),
        Convert.ToHexString(File.ReadAllBytes(formatted.Sandbox.PathOf($"{project}/{name}.cs"))));

    private static byte[] InCodePage(int number, string text) => CodePagesEncodingProvider.Instance.GetEncoding(number)!.GetBytes(text);

    private static byte[] Code(string name, string awaited) =>
    [
        .. Encoding.ASCII.GetBytes($"public static class {name}\n{{\n    private const string Text = \""), .. Texts[name],
        .. Encoding.ASCII.GetBytes($"\";\n    public static async Task RunAsync(CancellationToken token) => await {awaited}; // "), .. Texts[name],
        .. "\n}\n"u8,
    ];

    public sealed class Formatted(Package package) : IAsyncLifetime
    {
        public Sandbox Sandbox { get; } = package.NewSandbox("legacy-encodings");

        public async Task InitializeAsync()
        {
            Sandbox.WriteProject("OneTarget");
            Sandbox.WriteProject("TwoTargets", frameworks: "net9.0;net10.0");
            foreach (var (project, name) in Projects.SelectMany(_ => Texts.Keys, (project, name) => (project, name)))
            {
                await File.WriteAllBytesAsync(Sandbox.PathOf($"{project}/{name}.cs"), Code(name, "Task.Delay(Text.Length)"));
            }

            Sandbox.WriteSolution();
            await Sandbox.FormatAsync("analyzers");
        }

        public Task DisposeAsync() => Task.CompletedTask;
    }
}
