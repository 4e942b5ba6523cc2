using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Unawaited;

/// <summary>ASYNC503: gets at the inner task.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(UnwrapNestedTaskFix)), Shared]
public sealed class UnwrapNestedTaskFix() : AsyncFix(Rules.UnwrapNestedTask)
{
    internal override IEnumerable<Remedy> Remedies(Site site) =>
        site.Find<IInvocationOperation>() is { Type: INamedTypeSymbol { TypeArguments: [var inner] } } call && !call.Type.IsAsyncSequence()
            ? Rewrites(site, call, inner).Select(remedy =>
                remedy with { Apply = () => site.Plan.May(new AddsWait(call, site.FunctionAround(call))) && remedy.Apply() })
            : [];

    private static IEnumerable<Remedy> Rewrites(Site site, IInvocationOperation call, ITypeSymbol inner)
    {

        // The outer task has ended when its 'using' disposes it; the inner one may not have, and would throw.
        if (call.InitializedLocal() is { IsUsing: true }) yield break;

        var plan = site.Plan;
        var expression = (ExpressionSyntax)call.Syntax;
        if (call is { TargetMethod.Name: "FromResult", Arguments: [{ Syntax: ArgumentSyntax { Expression: var task } }] })
        {
            var enclose = !Expressions.IsPrimary(task) && (!Expressions.StandsAlone(expression) || inner.IsValueTask());
            yield return new Remedy("Use the task itself", () =>
                Retype(plan, call, inner)
                && plan.Unwrap(
                    expression, task, enclose ? "(" : "",
                    (enclose ? ")" : "") + (inner.IsValueTask() && call.Type.IsTask() ? ".AsTask()" : "")));
        }
        else if (inner.IsTask() && call.Type.IsTask())
        {
            if (call.IsPlainStartNew())
            {
                yield return new Remedy("run", "Use Task.Run", () =>
                    Retype(plan, call, inner) && TaskRunWriter.FromStartNew(plan, call, site.FunctionAround(call)));
            }

            yield return new Remedy("unwrap", "Unwrap the inner task", () =>
            {
                plan.Append(expression, ".Unwrap()", Layer.Call);
                return Retype(plan, call, inner) && plan.ImportExtension(Known.TaskExtensions, call);
            });
        }
        else if (call.Calls(Known.Task, "Run") && call.NameSyntax() is IdentifierNameSyntax
            && call.ArgumentAt(0).Lambda() is { Symbol.IsAsync: false } work && work.OnlyValue() is { } value)
        {
            yield return new Remedy("run", "Give Task.Run a Task, which it unwraps", () =>
            {
                plan.Append(value.Written(), ".AsTask()", Layer.Call);
                return true;
            });
        }
        else if (call.WithConfiguration().Consumer() is IAwaitOperation awaited)
        {
            yield return new Remedy("await", "Await the inner task too", () => plan.Await(awaited, site.FunctionAround(call)));
        }
    }

    /// <summary>A local that spelled out the nested type takes the inner one.</summary>
    private static bool Retype(Plan plan, IOperation call, ITypeSymbol inner) =>
        call.InitializedLocal()?.Type.Same(call.Type) != true
        || call.Syntax.FirstAncestorOrSelf<VariableDeclarationSyntax>() is not { Type: { IsVar: false } type }
        || plan.Replace(type, inner.Display(call));
}
