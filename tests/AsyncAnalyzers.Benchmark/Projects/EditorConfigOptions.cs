using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;

namespace AsyncAnalyzers.Benchmark.Projects;

/// <summary>A project's options for analyzers and generators. Its severities are left out, so that every package runs in full.</summary>
internal sealed class EditorConfigOptions : AnalyzerConfigOptionsProvider
{
    private readonly AnalyzerConfigSet _configs;
    private readonly ConcurrentDictionary<string, AnalyzerConfigOptions> _optionsByPath = new();

    public EditorConfigOptions(IEnumerable<FileText> files)
    {
        _configs = AnalyzerConfigSet.Create(files.Select(file => AnalyzerConfig.Parse(file.Text, file.Path)).ToList());
        GlobalOptions = new Values(_configs.GlobalConfigOptions.AnalyzerOptions);
    }

    public override AnalyzerConfigOptions GlobalOptions { get; }

    public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => OptionsFor(tree.FilePath);

    public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => OptionsFor(textFile.Path);

    private AnalyzerConfigOptions OptionsFor(string path) =>
        _optionsByPath.GetOrAdd(
            path, static (path, configs) => new Values(configs.GetOptionsForSourcePath(path).AnalyzerOptions), _configs);

    private sealed class Values(ImmutableDictionary<string, string> values) : AnalyzerConfigOptions
    {
        public override IEnumerable<string> Keys => values.Keys;

        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) => values.TryGetValue(key, out value);
    }
}
