using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Safety.Summaries;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.SharedState;

/// <summary>
/// Narrows a <c>try</c>'s release to the code that runs once its wait has succeeded. Its <c>catch</c> clauses still cover the wait.
/// </summary>
internal static class GuardedRegionWriter
{
    /// <param name="plan">The plan.</param>
    /// <param name="wait">The wait.</param>
    /// <param name="release">The release in the <c>finally</c>.</param>
    /// <param name="function">The function around both.</param>
    /// <param name="rewriteWait">Writes the wait's statement anew; null to keep it.</param>
    public static bool Write(Plan plan, IInvocationOperation wait, IOperation release, Function function, Action<Snippet>? rewriteWait)
    {
        if (release.Syntax.FirstAncestorOrSelf<FinallyClauseSyntax>() is not { Parent: TryStatementSyntax attempt } cleanUp) return false;
        var statements = attempt.Block.Statements.ToList();
        var last = statements.FindIndex(statement => statement.Span.Contains(wait.Syntax.Span));
        var answer = wait.Awaiter() ?? (IOperation)wait;
        if (Statements.FirstActOf(answer.Syntax) != statements[last]) return false;

        // A kept answer is tested next, or the code does not show when the semaphore is held.
        if (answer.InitializedLocal() is { } kept)
        {
            if (++last == statements.Count || function.Body.Variables.ReferencesTo(kept) is not [var read, ..]) return false;
            answer = read;
        }

        var test = statements[last] as IfStatementSyntax;
        var isNegated = answer.Parent is IUnaryOperation;
        if (!answer.IsUnusedOrDiscarded() && (test is null || (isNegated ? answer.Parent! : answer).Written() != test.Condition))
        {
            return false;
        }

        var holdsInBranch = test is not null && !isNegated;
        var (before, rest) = (statements.GetRange(0, last), statements.Skip(last + 1).ToList());
        if (before.Exists(statement => statement is LocalDeclarationStatementSyntax { UsingKeyword.RawKind: not 0 })) return false;
        if (isNegated && (test!.Else is not null || function.Body.Model.AnalyzeControlFlow(test.Statement)?.EndPointIsReachable != false))
        {
            return false;
        }

        // What follows the release in the finally did not need the semaphore, and still runs after a failed wait.
        var count = cleanUp.Block.Statements.IndexOf(statement => statement.Span.Contains(release.Syntax.Span)) + 1;
        var (inner, outer) = (cleanUp.Block.Statements.Take(count).ToList(), cleanUp.Block.Statements.Skip(count).ToList());
        if (holdsInBranch && rest.Exists(other => other is not ReturnStatementSyntax)) return false;

        // A catch that needs the semaphore stays under it, if it has nothing to do with the wait.
        var guarded = GuardedUseInCatch(wait, attempt, function);
        var staysInside = guarded is not null && before.Count == 0 && rewriteWait is null && test is null
            && !((ITryOperation)function.Body.Model.GetOperation(attempt)!).Catches.Any(Catches.CanCatchCancellation);
        var (innerCatches, outerCatches) = (attempt.Catches.Where(_ => staysInside).ToList(),
            attempt.Catches.Where(_ => !staysInside).ToList());
        if (!MaySkipCleanUp(plan, wait, inner, function) || (guarded is not null && !staysInside
            && !plan.May(new KeepsFault(guarded.Syntax, $"the catch now uses {guarded.Quoted()} after the release"))))
        {
            return false;
        }

        var code = new Snippet(attempt);
        if (outerCatches.Count + outer.Count == 0) WriteBody(code);
        else code.Block("try", WriteBody).Copy(outerCatches);
        if (outer.Count > 0) code.Block("finally", block => block.Copy(outer));
        return code.Replace(plan, attempt);

        void WriteBody(Snippet body)
        {
            body.Copy(before);
            if (holdsInBranch)
            {
                body.Block($"if ({body.TextOf(test!.Condition)})", branch =>
                    Hold(branch, test.Statement is BlockSyntax block ? [.. block.Statements] : [test.Statement]));
                if (test.Else is not null) body.Copy(test.Else);
                body.Copy(rest);
                return;
            }

            if (rewriteWait is null) body.Copy(statements[last]);
            else rewriteWait(body);
            Hold(body, rest);
        }

        void Hold(Snippet body, List<StatementSyntax> held) =>
            body.Block("try", block => block.Copy(held)).Copy(innerCatches).Block("finally", block => block.Copy(inner));
    }

    private static IEnumerable<IOperation> VariablesIn(IEnumerable<SyntaxNode> code, Function function) => function.Operations.Where(step =>
        step.Variable() is not null && !step.Type.IsToken() && code.Any(part => part.Span.Contains(step.Syntax.Span)));

    private static bool MaySkipCleanUp(Plan plan, IInvocationOperation wait, List<StatementSyntax> cleanUp, Function function)
    {
        var variables = function.Body.Variables;
        var setUp = VariablesIn(cleanUp, function).FirstOrDefault(use =>
            !wait.Instance.DescendantsAndSelf().Any(gate => gate.Variable().Same(use.Variable()))
            && (variables.ReferencesTo(use.Variable()!).Any(earlier => earlier.EndsBefore(wait))
                || (variables.InitialValueOf(use.Variable()!) is { } value && !value.IsNull() && value.EndsBefore(wait))));
        return setUp is null || plan.May(new KeepsFault(setUp.Syntax, $"a failed wait no longer cleans up {setUp.Quoted()}"));
    }

    /// <summary>The semaphore itself, or a member that both a <c>catch</c> and the guarded code work on.</summary>
    private static IOperation? GuardedUseInCatch(IInvocationOperation wait, TryStatementSyntax attempt, Function function) =>
        VariablesIn(attempt.Catches, function).FirstOrDefault(use => use.Variable().Same(wait.Instance.Variable())
            || (use is IMemberReferenceOperation { Instance: null or IInstanceReferenceOperation }
                && (use.IsWritten() || use.NextCall()?.IsLogging() == false)
                && function.Body.Variables.ReferencesTo(use.Variable()!).Any(other => attempt.Block.Span.Contains(other.Syntax.Span))));
}
