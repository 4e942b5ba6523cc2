using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.TaskShape;

/// <summary>ASYNC603: passes the option, beside any state and other options.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(RunContinuationsAsynchronouslyFix)), Shared]
public sealed class RunContinuationsAsynchronouslyFix() : AsyncFix(Rules.RunContinuationsAsynchronously)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IOperation>(made => made is IObjectCreationOperation or IInvocationOperation) is not { } creation) yield break;
        var (plan, arguments) = (site.Plan, creation.ChildOperations.OfType<IArgumentOperation>().ToImmutableArray());
        yield return new Remedy("Pass TaskCreationOptions.RunContinuationsAsynchronously", () =>
        {
            var type = plan.TypeName(Known.TaskCreationOptions, creation);
            var option = $"{type}.{nameof(TaskCreationOptions.RunContinuationsAsynchronously)}";
            if (arguments is [var state] && state.Value.Bare() is var mistaken && mistaken.Type.Is(Known.TaskContinuationOptions))
            {
                // The two enums give the same number to the one other option that a source accepts.
                var attached = (mistaken.Number() & (int)TaskCreationOptions.AttachedToParent) > 0
                    ? $"{type}.{nameof(TaskCreationOptions.AttachedToParent)} | "
                    : "";
                return mistaken.Number() is not null && plan.Replace(state.Syntax, attached + option);
            }

            if (creation.Syntax is not BaseObjectCreationExpressionSyntax syntax) return false;
            if (arguments.Any(argument => argument.Value.Bare().Type.Is(Known.TaskContinuationOptions))) return false;
            if (syntax is ObjectCreationExpressionSyntax { ArgumentList: null, Type: var name })
            {
                return plan.Replace(name.GetLastToken(), $"{name.GetLastToken()}({option})");
            }

            if (arguments.OfType(Known.TaskCreationOptions)?.Value is not { } given)
            {
                return plan.AddArgument(syntax.ArgumentList!, option);
            }

            if (given.Number() == 0) return plan.Replace(given.Syntax, option);

            plan.After(given.Written(), " | " + option, Layer.Value);
            return true;
        });
    }
}
