using Microsoft.CodeAnalysis.Text;

namespace AsyncAnalyzers.Benchmark.Projects;

/// <summary>A file, read at once so that no pass waits for the disk.</summary>
internal sealed class FileText(string path, SourceText text) : AdditionalText
{
    public FileText(string path, string text)
        : this(path, SourceText.From(text, System.Text.Encoding.UTF8))
    {
    }

    public override string Path => path;

    public SourceText Text => text;

    public static FileText Read(string path)
    {
        using var stream = File.OpenRead(path);
        return new FileText(path, SourceText.From(stream));
    }

    public override SourceText GetText(CancellationToken cancellationToken = default) => text;
}
