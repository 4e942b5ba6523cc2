using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Cancellation;

/// <summary>ASYNC107: ends the registration with the function, unless its callback is for work that goes on.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(DisposeRegistrationFix)), Shared]
public sealed class DisposeRegistrationFix() : AsyncFix(Rules.DisposeRegistration)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IInvocationOperation>() is not { } call || call.Syntax.FirstAncestorOrSelf<StatementSyntax>() is not { } statement)
        {
            yield break;
        }

        var (plan, function) = (site.Plan, site.FunctionAround(call));
        var guard = GuardOf(statement);
        if (CallbackLifetime.EndsWith(((SyntaxNode?)guard ?? statement).Parent!, call, function))
        {
            yield return new Remedy("Dispose the registration with 'using'", () =>
                Write(plan, call, statement, guard) && plan.MakeAsync(function));
        }
    }

    /// <summary>An <c>if</c> that does nothing but register.</summary>
    private static IfStatementSyntax? GuardOf(StatementSyntax statement) =>
        (statement.Parent is BlockSyntax { Statements.Count: 1 } block ? block : statement).Parent is IfStatementSyntax { Else: null } guard
        && statement is ExpressionStatementSyntax && guard.Language() >= LanguageVersion.CSharp8 ? guard : null;

    private static bool Write(Plan plan, IInvocationOperation call, StatementSyntax statement, IfStatementSyntax? guard)
    {
        if (statement is LocalDeclarationStatementSyntax declaration)
        {
            return declaration.Declaration.Variables.Count == 1 && plan.Using(statement);
        }

        var name = plan.FreeName("registration", call.Syntax, Names.MemberOf(statement));
        if (guard is null)
        {
            return call.Whole() == call && plan.Using(statement, name)
                && (call.IsUnused() || plan.Replace(statement, call.Syntax.SpanStart, ""));
        }

        var code = new Snippet(guard);
        return guard.Parent is BlockSyntax
            && code.Line($"using var {name} = {code.TextOf(guard.Condition)} ? {code.TextOf(call.Syntax)} : default;").Replace(plan, guard);
    }
}
