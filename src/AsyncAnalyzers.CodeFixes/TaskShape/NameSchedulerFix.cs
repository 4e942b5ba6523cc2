using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.TaskShape;

/// <summary>ASYNC607: passes the default scheduler, with whatever else its overload needs.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(NameSchedulerFix)), Shared]
public sealed class NameSchedulerFix() : AsyncFix(Rules.NameScheduler)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IInvocationOperation>() is not { Syntax: InvocationExpressionSyntax { ArgumentList: var list } } call) yield break;
        var plan = site.Plan;
        yield return new Remedy("Pass TaskScheduler.Default", () =>
        {
            var isStart = call.TargetMethod.Name == "StartNew";
            var optionsType = isStart ? Known.TaskCreationOptions : Known.TaskContinuationOptions;
            var (token, options) = (call.Arguments.OfType(Known.Token), call.Arguments.OfType(optionsType));
            var isNamed = list.Arguments.Any(argument => argument.NameColon is not null);
            var added = new List<string>();
            if (isStart || token is not null || options is not null)
            {
                var none = plan.TypeName(Known.Token, call) + ".None";
                if (token is null && (options is null || isNamed)) Add("cancellationToken", none);
                else if (token is null) plan.Before(options!.Syntax, none + "," + options.Syntax.Separator(), Layer.Block);
                if (options is null) Add(isStart ? "creationOptions" : "continuationOptions", plan.TypeName(optionsType, call) + ".None");
            }

            Add("scheduler", plan.TypeName(Known.TaskScheduler, call) + ".Default");
            return plan.May(new LeavesScheduler(call, site.FunctionAround(call), BecomesTaskRun: false))
                && plan.AddArgument(list, string.Join("," + list.Arguments[^1].Separator(), added));

            void Add(string name, string value) => added.Add(isNamed ? $"{name}: {value}" : value);
        });
    }
}
