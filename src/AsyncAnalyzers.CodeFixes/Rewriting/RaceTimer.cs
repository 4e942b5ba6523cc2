using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Tokens;
using AsyncAnalyzers.Libraries;

namespace AsyncAnalyzers.CodeFixes.Rewriting;

/// <summary>A source of its own for the delay in a race, so that the delay can be stopped when the race is over.</summary>
/// <param name="Declaration">The statement that makes the source.</param>
/// <param name="Token">What to pass to the delay.</param>
/// <param name="Stop">The statements that follow the race.</param>
internal sealed record RaceTimer(string Declaration, string Token, string[] Stop)
{
    /// <param name="plan">The plan.</param>
    /// <param name="race">The place of the race.</param>
    /// <param name="token">The token that must still end the delay, if any.</param>
    public static RaceTimer For(Plan plan, IOperation race, IOperation? token)
    {
        var statement = race.Syntax.FirstAncestorOrSelf<StatementSyntax>()!;
        var name = plan.FreeName("timer", race.Syntax, Names.MemberOf(statement));
        var type = plan.TypeName(Known.TokenSource, race);
        var declaration = $"var {name} = {(token is null ? $"new {type}()" : $"{type}.CreateLinkedTokenSource({token.Syntax})")};";

        // WhenAny does not throw, so without 'using var' no 'finally' is needed.
        return statement.Language() >= LanguageVersion.CSharp8 && statement.Parent is not SwitchSectionSyntax
            ? new RaceTimer("using " + declaration, name + ".Token", [$"{name}.Cancel();"])
            : new RaceTimer(declaration, name + ".Token", [$"{name}.Cancel();", $"{name}.Dispose();"]);
    }
}
