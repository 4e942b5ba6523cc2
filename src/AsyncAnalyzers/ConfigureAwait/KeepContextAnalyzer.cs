using AsyncAnalyzers.Facts.Context;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Hosting;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.ConfigureAwait;

/// <summary>ASYNC402: a <c>ConfigureAwait</c> drops a context that later code needs.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class KeepContextAnalyzer() : AsyncRule(Rules.KeepContext, Landmarks.Configuration)
{
    internal override bool MayApplyTo(Outline member, ProjectFacts project) =>
        project.HasScheduler || UserInterface.MayBeUsedIn(member.Member, project);

    internal override Finding? Check(IOperation operation, ISymbol member, ProjectFacts project)
    {
        var call = (IInvocationOperation)operation;
        if (!AwaitSite.DropsContext(call)) return null;

        var function = Function.Around(call, project);
        if (AwaitSite.ResumptionOf(call, function.Body) is not { } resumption) return null;

        var need = ContextNeeds.SchedulerOf(function)
            ?? (UserInterface.UseAfter(resumption, function.Body, certain: true) is { } use ? $"'{use.Label()}'" : null);
        return need is null ? null : new Finding(call.NameSyntax(), need);
    }
}
