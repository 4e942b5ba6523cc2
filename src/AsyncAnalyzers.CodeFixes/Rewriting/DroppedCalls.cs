using AsyncAnalyzers.CodeFixes.Editing;

namespace AsyncAnalyzers.CodeFixes.Rewriting;

/// <summary>The names of calls whose dropped task the plan has to mend as well, or it would raise CS4014 there.</summary>
internal sealed class DroppedCalls
{
    public Queue<SyntaxNode> Names { get; } = new();

    public static DroppedCalls Of(Plan plan) => plan.Part(static _ => new DroppedCalls());
}
