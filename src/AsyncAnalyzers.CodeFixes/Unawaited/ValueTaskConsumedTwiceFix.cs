using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Unawaited;

/// <summary>ASYNC505: makes the variable a <c>Task</c>, which may be consumed any number of times.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(ValueTaskConsumedTwiceFix)), Shared]
public sealed class ValueTaskConsumedTwiceFix() : AsyncFix(Rules.ValueTaskConsumedTwice)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IOperation>() is not { } reference || reference.Variable() is not { } variable) yield break;

        var (plan, function) = (site.Plan, site.FunctionAround(reference));
        if (variable.DeclaringSyntaxReferences is not [var declaration]) yield break;
        yield return new Remedy("Convert it with AsTask()", () => plan.Step(declaration.GetSyntax(), "as task", () =>
            (variable is ILocalSymbol local ? ConvertLocal(plan, local, function.Body) : CopyParameter(plan, variable, function))
            && function.Body.Variables.ReferencesTo(variable).All(use =>
                use.NextCall() is not { TargetMethod.Name: "AsTask" } again || plan.RemoveTail(use.Written(), again.Syntax))));
    }

    private static bool ConvertLocal(Plan plan, ILocalSymbol local, Body body)
    {
        if (body.Variables.DeclaratorOf(local)
            is not { Syntax.Parent: VariableDeclarationSyntax { Variables.Count: 1, Type: var type } } declarator)
        {
            return false;
        }

        foreach (var value in body.Variables.ValuesOf(local))
        {
            // 'default' and 'new()' took their type from the variable.
            if (value.Syntax.IsKind(SyntaxKind.DefaultLiteralExpression)) plan.After(value.Syntax, $"({type}).AsTask()", Layer.Call);
            else plan.Append(value.Written(), ".AsTask()", Layer.Call);
        }

        return type.IsVar
            || plan.Replace(
                type, plan.TypeName(Known.Task, declarator)
                    + (local.Type.TaskResult() is { } result ? $"<{result.Display(declarator)}>" : ""));
    }

    private static bool CopyParameter(Plan plan, ISymbol parameter, Function function)
    {
        var variables = function.Body.Variables;
        if (variables.IsReassigned(parameter) || function.Declaring(parameter)?.Block?.Syntax is not BlockSyntax block) return false;

        var name = plan.FreeName(parameter.Name + "Task", block, block);
        plan.AddFirst(block, $"var {name} = {parameter.Spelling()}.AsTask();");
        return variables.ReferencesTo(parameter).Where(use => use.Parent is not INameOfOperation)
            .All(use => plan.Replace(use.Syntax, name));
    }
}
