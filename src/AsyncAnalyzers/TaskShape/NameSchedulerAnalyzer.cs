using AsyncAnalyzers.Facts.Context;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.TaskShape;

/// <summary>ASYNC607: work goes to whichever scheduler is current.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class NameSchedulerAnalyzer() : AsyncRule(Rules.NameScheduler, Landmarks.Task)
{
    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        if (operation is not IInvocationOperation call || !TakesCurrentScheduler(call)) return null;
        if (UseTaskRunAnalyzer.CouldBeTaskRun(call, project)) return null;
        var function = Function.Around(call, project);
        return ContextNeeds.SchedulerOf(function) is not null || IsOnOwnScheduler(function)
            ? null
            : new Finding(call.NameSyntax(), call.TargetMethod.Name);
    }

    private static bool TakesCurrentScheduler(IInvocationOperation call) =>
        (call.Calls(Known.Task, "ContinueWith") || (call.Calls(Known.TaskFactory, "StartNew") && call.IsOnDefaultFactory()))
        && call.Arguments.OfType(Known.TaskScheduler) is null;

    private static bool IsOnOwnScheduler(Function function) => function.SelfAndOuter()
        .TakeWhile(outer => !(outer.IsLambda && outer.Node.Callee().Calls(Known.Task, "Run")))
        .SelectMany(outer => outer.IsLambda ? [outer.Node] : outer.Project.Uses.AsDelegate(outer))
            .Any(ContextNeeds.IsStartedOnOwnScheduler);
}
