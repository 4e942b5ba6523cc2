using AsyncAnalyzers.CodeFixes.Editing;

namespace AsyncAnalyzers.CodeFixes.Rewriting;

/// <summary>Has a statement's value disposed at the end of its block.</summary>
internal static class UsingWriter
{
    /// <param name="plan">The plan.</param>
    /// <param name="statement">A declaration of one local, or an expression.</param>
    /// <param name="variable">The local to declare for an expression, where the language needs one.</param>
    public static bool Using(this Plan plan, StatementSyntax statement, string? variable = null)
    {
        var rest = statement.Following();
        if (statement.Language() >= LanguageVersion.CSharp8)
        {
            if (statement.Parent is SwitchSectionSyntax) plan.Enclose(statement, rest.LastOrDefault() ?? statement);
            plan.Before(statement, variable is null ? "using " : $"using var {variable} = ", Layer.Value);
            return true;
        }

        if (rest.Count == 0) return false;
        plan.Before(statement, "using (", Layer.Value);
        var last = rest[^1];
        if (rest[0].StartsLine())
        {
            plan.Nest(rest[0], TextSpan.FromBounds(rest[0].StartWithComments(), last.GetLastToken().EndWithComments()), "{", "}");
        }
        else plan.Enclose(rest[0], last);

        return plan.Replace(statement.GetLastToken(), ")");
    }
}
