using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Tasks;

namespace AsyncAnalyzers.CodeFixes.Rewriting;

/// <summary>Adds statements that run as soon as a race is over.</summary>
internal static class RaceWriter
{
    /// <summary>Whether the <c>await</c> of the race is all that its statement does, but for keeping the winner.</summary>
    public static bool StandsAlone(Race race) => race.Await is { } awaited && (awaited.Syntax.Parent is ExpressionStatementSyntax
        || awaited.Syntax.Parent is AssignmentExpressionSyntax { Parent: ExpressionStatementSyntax }
        || (race.Winner is not null && Statements.FirstActOf(awaited.Syntax) is not null));

    /// <summary>Gives the race a statement of its own, ahead of the one that used its winner.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="race">The race.</param>
    /// <param name="before">Statements to put first.</param>
    /// <param name="changes">Changes to the race's own text.</param>
    /// <param name="after">The statements that follow, given the winner's name.</param>
    public static bool Hoist(Plan plan, Race race, string[] before, TextChange[] changes, Func<string, IEnumerable<string>> after)
    {
        if (race.Await?.Syntax is not { } awaited || Statements.FirstActOf(awaited) is not { } statement) return false;
        var name = plan.FreeName("winner", awaited, Names.MemberOf(statement));
        var code = new Snippet(statement);
        foreach (var line in before.Append($"var {name} = {code.TextOf(awaited, changes)};").Concat(after(name))) code.Line(line);
        var written = awaited.Parent is ParenthesizedExpressionSyntax enclosed ? enclosed : awaited;
        plan.Add(awaited.SyntaxTree, new Edit(EditKind.Replace, written.Span, name));
        return code.AddBefore(plan, statement);
    }
}
