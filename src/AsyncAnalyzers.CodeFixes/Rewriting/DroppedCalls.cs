using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Rewriting;

/// <summary>Calls whose dropped task the plan has to mend as well, because a function that becomes async raises CS4014 there.</summary>
internal sealed class DroppedCalls(Plan plan)
{
    private readonly Queue<(SyntaxNode Name, SyntaxNode Function)> calls = new();

    public static DroppedCalls Of(Plan plan) => plan.Part(static owner => new DroppedCalls(owner));

    public bool Add(IInvocationOperation call, Function madeAsync)
    {
        if (Pragmas.Disable(call.Syntax, ["CS4014"]) || Unevaluated.IsInExpressionTree(call)) return true;
        plan.Watch(call.Syntax);
        calls.Enqueue((call.NameSyntax(), madeAsync.Node.Syntax));
        return plan.Bench.CanEdit(call.Syntax.SyntaxTree);
    }

    /// <summary>The name of the next call whose function is still to be made async.</summary>
    public SyntaxNode? Next()
    {
        while (calls.Count > 0)
        {
            var (name, function) = calls.Dequeue();
            if (plan.HasTaken(function, AsyncMaker.StepName)) return name;
        }

        return null;
    }
}
