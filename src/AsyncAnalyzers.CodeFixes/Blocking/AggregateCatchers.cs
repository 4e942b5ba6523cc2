using System.Runtime.CompilerServices;
using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Blocking;

/// <summary>Looks up the call chain for a <c>catch</c> that counts on an <see cref="AggregateException"/> from below.</summary>
internal sealed class AggregateCatchers(Plan plan)
{
    private const int MostCallers = 200;

    private static readonly ConditionalWeakTable<SyntaxTree, StrongBox<bool>> Namers = new();

    private readonly Dictionary<Function, bool> answers = [];
    private readonly bool isEverNamed = plan.Bench.Projects.SelectMany(project => project.Compilation.SyntaxTrees).Any(NamesIt);

    public static AggregateCatchers Create(Plan plan) => new(plan);

    public bool LieAbove(Function function) =>
        isEverNamed && (answers.TryGetValue(function, out var known) ? known : answers[function] = Search(function));

    private static bool NamesIt(SyntaxTree tree) =>
        Namers.GetValue(tree, static file => new(file.GetText().ToString().Contains(nameof(AggregateException)))).Value;

    private bool Search(Function start)
    {
        var seen = new HashSet<Function> { start };
        var pending = new Queue<Function>([start]);
        while (pending.Count > 0 && seen.Count < MostCallers)
        {
            if (pending.Dequeue() is not { IsLambda: false, Symbol: { } method }) continue;
            foreach (var call in plan.Bench.Families.Of(method)?.Calls ?? [])
            {
                // A caller that waits for the task wraps the exception itself.
                if (BlockingWait.Match(call.Operation!.Consumer() ?? call.Operation!) is { Aggregates: true }) continue;
                if (Catches.ExpectAggregate(call.Operation!)) return true;
                if (!call.Caller.IsAsyncOrReturnsTask && seen.Add(call.Caller)) pending.Enqueue(call.Caller);
            }
        }

        return false;
    }
}
