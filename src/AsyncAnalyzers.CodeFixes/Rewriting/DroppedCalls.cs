using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Rewriting;

/// <summary>Calls whose dropped task the plan has to mend as well, because a function that becomes async raises CS4014 there.</summary>
internal sealed class DroppedCalls(Plan plan)
{
    private const string Awaited = "awaited";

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
            if (plan.HasTaken(function, AsyncMaker.StepName) && !plan.HasTaken(name, Awaited)) return name;
        }

        return null;
    }

    /// <summary>Notes that a fix awaits this dropped task itself.</summary>
    public bool NoteAwait(IOperation call) => plan.Step(call.WithoutConfiguration().NameSyntax(), Awaited, () => true);
}
