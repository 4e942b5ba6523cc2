namespace AsyncAnalyzers.Tests.Harness;

internal enum Expectation
{
    Silent,

    /// <summary>A fix need not be offered, but one that is must be right.</summary>
    Reports,

    Fixes,

    /// <summary>The action says what to check, and Fix All applies it only under <c>fix_all = all</c>.</summary>
    NeedsReview,

    OffersNoFix,
}

/// <summary>One input and what a rule must make of it. Cases are data, so that the property tests can reuse them.</summary>
internal sealed record Case(string Name, Expectation Expectation, Sources Marked)
{
    public Sources Input => Marks.Strip(Marked);

    /// <summary>Text that the fixed code holds, white space aside.</summary>
    public string[] Expected { get; init; } = [];

    public string[] Forbidden { get; init; } = [];

    /// <summary>The whole first file after the fix.</summary>
    public string? ExactText { get; init; }

    public string? MessagePart { get; init; }

    public string? TitlePattern { get; init; }

    public string? SpanText { get; init; }

    public DiagnosticSeverity? Severity { get; init; }

    public int ActionIndex { get; init; }

    public bool InputHasErrors { get; init; }

    public Case Never(params string[] fragments) => this with { Forbidden = fragments };

    /// <summary>Text that the code holds whether or not a fix is offered.</summary>
    public Case Keeps(params string[] fragments) => this with { Expected = [.. Expected, .. fragments] };

    public Case Says(string messagePart) => this with { MessagePart = messagePart };

    public Case As(DiagnosticSeverity severity) => this with { Severity = severity };

    /// <summary>A property as the package's targets hand it to the compiler.</summary>
    public Case BuiltWith(string property) => WithFile("obj/Own.editorconfig", $"is_global = true\nbuild_property.{property} = true\n");

    public Case Titled(string pattern) => this with { TitlePattern = pattern };

    /// <summary>For the rules whose span is specified.</summary>
    public Case On(string spanText) => this with { SpanText = spanText };

    public Case ByAction(int index) => this with { ActionIndex = index };

    public Case Unbound() => this with { InputHasErrors = true };

    /// <summary>Adds a file to the last project: code, an <c>.editorconfig</c>, or else an additional file.</summary>
    public Case WithFile(string name, string text) =>
        this with { Marked = Marked with { Files = Marked.Files.Add(new(Marked.Projects[^1].Name, name, text)) } };

    public Case WithSettings(string lines) => WithFile(".editorconfig", $"root = true\n[*.cs]\n{lines}\n");

    /// <summary>Adds a project that references all the earlier ones.</summary>
    public Case WithProject(string name, ProjectKind kind, string code) =>
        (this with { Marked = Marked with { Projects = Marked.Projects.Add(new(name, [kind])) } }).WithFile($"{name}.cs", code);

    /// <summary>Adds a project that references only the first.</summary>
    public Case WithUnrelatedProject(string name, ProjectKind kind, string code) =>
        (this with { Marked = Marked with { Projects = Marked.Projects.Add(new(name, [kind], SeesOnlyFirst: true)) } }).WithFile($"{name}.cs", code);

    public Case AlsoTargeting(ProjectKind kind)
    {
        var last = Marked.Projects[^1];
        return this with
        {
            Marked = Marked with
            {
                Projects = Marked.Projects
            .Replace(last, last with { Targets = last.Targets.Add(kind) })
            }
        };
    }
}
