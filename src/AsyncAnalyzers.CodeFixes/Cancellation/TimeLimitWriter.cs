using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Cancellation;

/// <summary>
/// Turns a race whose loss only throws a plain <c>TimeoutException</c> into <c>WaitAsync</c> on the work's own <c>await</c>.
/// </summary>
internal sealed class TimeLimitWriter(Race race, IInvocationOperation delay, IfStatementSyntax test,
    StatementSyntax timeOut, IOperation work)
{
    /// <summary>Null where the code has another shape.</summary>
    public static TimeLimitWriter? For(Race race, IOperation runner)
    {
        var (delay, model) = (race.StartOf(runner)!, race.Function.Body.Model);
        if (delay.Arguments.Length > 1 || race.TestOf(runner) is not var (choice, delayWon)
            || !race.Function.Project.HasMember(Known.Task, "WaitAsync")
            || race.WinnerUses.Count() > (race.Winner is null ? 1 : 2)
            || race.OtherUsesOf(runner).Any(use => !choice.Condition.Encloses(use)))
        {
            return null;
        }

        var test = (IfStatementSyntax)choice.Syntax;
        var otherwise = test.Else?.Statement ?? (EndsFlow(test.Statement) ? test.Following().FirstOrDefault() : null);
        var (lost, won) = delayWon ? (test.Statement, otherwise) : (otherwise, test.Statement);
        if (StatementsOf(lost) is not [ThrowStatementSyntax { Expression: { } thrown }] || StatementsOf(won) is not [var first]
            || model.GetOperation(thrown)?.Bare() is not IObjectCreationOperation { Arguments.IsEmpty: true } made
            || !made.Type.Is(Known.TimeoutException))
        {
            return null;
        }

        var work = race.Runners.Find(other => other != runner).Variable();
        var awaited = work is null ? null : race.Function.Body.Variables.ReferencesTo(work)
            .FirstOrDefault(use => use.Awaiter() is { } wait && Statements.FirstActOf(wait.Syntax) == first);
        return awaited is null || !AreNeighbours(race, delay, test) ? null : new TimeLimitWriter(race, delay, test, lost!, awaited);
    }

    public bool Write(Plan plan)
    {
        var time = delay.ArgumentAt(0)!;
        var limit = time.Type.Is(Known.TimeSpan) ? $"{time.Syntax}"
            : $"{plan.TypeName(Known.TimeSpan, delay)}.FromMilliseconds({time.Syntax})";
        var wait = work.Syntax.FirstAncestorOrSelf<StatementSyntax>()!;
        var change = new TextChange(new TextSpan(work.Syntax.Span.End, 0), $".WaitAsync({limit})");
        if (!DeclarationsOf(race, delay, test).All(plan.Remove) || (!test.Span.Contains(timeOut.Span) && !plan.Remove(timeOut)))
        {
            return false;
        }

        if (test.Span.Contains(wait.Span)) return new Snippet(test).Copy(wait, [change]).Replace(plan, test);
        plan.Append(work.Written(), change.NewText!, Layer.Call);
        return plan.Remove(test);
    }

    private static bool EndsFlow(StatementSyntax branch) => StatementsOf(branch) is [.., ReturnStatementSyntax or ThrowStatementSyntax];

    private static IReadOnlyList<StatementSyntax> StatementsOf(StatementSyntax? branch) =>
        branch is BlockSyntax block ? block.Statements : branch is null ? [] : new[] { branch };

    private static List<StatementSyntax> DeclarationsOf(Race race, IOperation delay, StatementSyntax test) =>
        [.. new[] { delay, race.Call }.Select(part => part.Syntax.FirstAncestorOrSelf<StatementSyntax>()!)
            .Where(own => own != test).Distinct()];

    /// <summary>Whether nothing else happens between the start of the delay and the test.</summary>
    private static bool AreNeighbours(Race race, IOperation delay, StatementSyntax test) =>
        DeclarationsOf(race, delay, test) is var declarations
        && declarations.TrueForAll(statement => statement is LocalDeclarationStatementSyntax { Declaration.Variables.Count: 1 })
        && (declarations.Count == 0
            || declarations[0].Following().Take(declarations.Count).SequenceEqual(declarations.Skip(1).Append(test)));
}
