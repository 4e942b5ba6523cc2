using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Editing;

/// <summary>In the order that edits at one position are written.</summary>
internal enum EditKind
{
    After,
    Before,
    Replace,

    /// <summary>Puts the text before each line that starts within the span.</summary>
    Indent,

    /// <summary>Takes the text from the start of those lines.</summary>
    Outdent,

    /// <summary>Changes nothing; the name in the span must keep its meaning.</summary>
    Pin,
}

/// <summary>Of two wrappers around the same span, the later layer stands outside.</summary>
internal enum Layer
{
    Receiver,
    Call,
    Configuration,
    Await,
    Parentheses,
    Value,
    Argument,
    Statement,
    Block,
}

/// <summary>
/// One change to a file's text. Fixes only put text around code and replace single tokens, so edits for nested faults
/// never overlap, all else keeps its bytes, and equal edits from several target frameworks fall together.
/// </summary>
internal readonly record struct Edit(EditKind Kind, TextSpan Span, string Text, Layer Layer = Layer.Receiver)
{
    public int Position => Kind == EditKind.After ? Span.End : Span.Start;

    /// <summary>Whether it only has code checked.</summary>
    public bool IsIdle => Kind != EditKind.Replace && Text.Length == 0;

    /// <summary>Inner wrappers close first and open last.</summary>
    public (int, EditKind, int, int) Order =>
        Kind == EditKind.After ? (Position, Kind, Span.Length, (int)Layer) : (Position, Kind, -Span.Length, -(int)Layer);
}

/// <summary>A step of a plan that can be left out as a whole. It is the same in every target framework.</summary>
/// <param name="File">The file, or the family of methods, that it concerns.</param>
/// <param name="Span">The code that it concerns.</param>
/// <param name="Name">What it does there.</param>
internal sealed record Cause(string File, TextSpan Span, string Name)
{
    public const string Import = "using ";

    public bool IsImport => Name.HasPrefix(Import);

    public string? ImportedNamespace => IsImport ? Name.Substring(Import.Length) : null;
}
