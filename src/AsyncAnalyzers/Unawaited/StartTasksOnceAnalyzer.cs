using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Unawaited;

/// <summary>ASYNC506: a lazy sequence of tasks is walked twice.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class StartTasksOnceAnalyzer() : AsyncRule(Rules.StartTasksOnce, Landmarks.Projection)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        var query = (IInvocationOperation)operation;
        if (LazyTasks.WithOperators(query).InitializedLocal() is null || !LazyTasks.AreMadeBy(query)) return null;
        var body = Function.Around(query, project).Body;
        return LazyTasks.RerunOf(query, body) is var (_, second) && !IsOverRerun(query, body)
            ? new Finding(second.Sequence.Syntax, second.Sequence.Label())
            : null;
    }

    /// <summary>Of two selectors that start tasks in one chain, the first stands for both.</summary>
    private static bool IsOverRerun(IInvocationOperation query, Body body) =>
        body.Resolve(query.Receiver()!) is IInvocationOperation inner && LazyTasks.AreMadeBy(inner)
            && LazyTasks.RerunOf(inner, body) is not null;
}
