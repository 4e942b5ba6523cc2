using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Safety.Summaries;
using AsyncAnalyzers.Facts.Context;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;
using AsyncAnalyzers.SharedState;

namespace AsyncAnalyzers.CodeFixes.SharedState;

/// <summary>ASYNC706: has the framework's dispatcher run the statement, or read the value.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(TouchUiFromItsThreadFix)), Shared]
public sealed class TouchUiFromItsThreadFix() : AsyncFix(Rules.TouchUiFromItsThread)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IOperation>(operation => operation.NamedMethod() is not null || operation is IPropertyReferenceOperation)
            is not { } use)
        {
            yield break;
        }

        var (plan, function) = (site.Plan, site.FunctionAround(use));
        if (DispatcherAt(use, function) is not var (dispatch, call)) yield break;
        yield return new Remedy($"Go through '{dispatch.Call}'", () => use is IMethodReferenceOperation
            ? PostGroup(plan, use, call)
            : Post(plan, use, dispatch, call, function));
    }

    /// <summary>The type's own dispatcher, or else that of the object which the code uses.</summary>
    private static (UiDispatch Dispatch, string Call)? DispatcherAt(IOperation use, Function function)
    {
        if (function.Body.Owner is { IsStatic: false } member && Catalog.DispatchFor(member.ContainingType) is { } own)
        {
            return (own, own.Call);
        }

        for (var link = (IOperation?)use; link is not null; link = link.Instance())
        {
            if (link != use && AccessPath.Of(link) is { Owner: null } && link is not IConditionalAccessInstanceOperation
                && Catalog.DispatchFor(link.Type) is { } theirs)
            {
                return (theirs, $"{link.Syntax}.{theirs.Call}");
            }
        }

        return null;
    }

    private static bool PostGroup(Plan plan, IOperation group, string call)
    {
        plan.Wrap(group.Syntax, $"() => {call}(", ")", Layer.Value);
        return true;
    }

    private static bool Post(Plan plan, IOperation use, UiDispatch dispatch, string call, Function function)
    {
        var step = use.Enclosing<IExpressionStatementOperation>()?.Operation;
        if (use.NamedMethod() is { } helper && function.Project.FunctionOf(helper, use) is { } code
            && code.Operations.Exists(part => part.Awaits() || MayTakeLong(part))
            && !plan.May(new KeepsFault(use.Syntax, $"all of {use.Quoted()} now runs on the UI thread")))
        {
            return false;
        }

        var isAwaited = !dispatch.Waits && function.IsAsync && dispatch.Call.HasSuffix("Async");

        // A value is fetched alone, where the rest of its statement is no work for the UI thread.
        if (step is null || TouchUiFromItsThreadAnalyzer.IsRead(use) || (use is IInvocationOperation && !use.IsUnused()))
        {
            if (!dispatch.Waits) return false;
            var reads = step is null ? [use] : UserInterface.UsesOnOwnThread(function).Where(step.Encloses);
            return plan.May(new HandsToUi(use, function, Waits: true))
                && reads.Select(TouchUiFromItsThreadAnalyzer.OutermostAccess).Distinct().All(read =>
                    Wrap(plan, read, $"{call}(() => ", ")"));
        }

        if (!plan.May(new HandsToUi(step, function, dispatch.Waits || isAwaited)) || !KeepOffUi(plan, step, function))
        {
            return false;
        }

        var isKept = isAwaited || dispatch.Waits || !dispatch.Call.HasSuffix("Async") || step.Syntax.IsExpressionBody()
            || !Expressions.CanDiscard(step);
        var prefix = isAwaited ? "await " : isKept ? "" : "_ = ";
        if (use.NamedMethod().Is(Role.RenderRequest)) return plan.Replace(step.Syntax, $"{prefix}{call}({use.NameSyntax()})");

        // Before .NET 6, a control's Invoke takes only a Delegate.
        var needsType = function.Project.Type(dispatch.BoundType)?.GetMembers(dispatch.Call).OfType<IMethodSymbol>()
            .ToList() is [_, ..] forms
            && !forms.Exists(form => form.Parameters[0].Type.Is(Known.Action));
        return Wrap(plan, step, $"{prefix}{call}({(needsType ? $"new {plan.TypeName(Known.Action, step)}(" : "")}() => ", needsType
            ? "))"
            : ")");
    }

    private static bool Wrap(Plan plan, IOperation code, string before, string after)
    {
        plan.Wrap(code.Syntax, before, after, Layer.Value);
        return code.Syntax.GetFirstToken().Parent is not MemberBindingExpressionSyntax;
    }

    /// <summary>What the statement waits for or computes is done first, on the thread that it was meant for.</summary>
    private static bool KeepOffUi(Plan plan, IOperation step, Function function)
    {
        var uses = UserInterface.UsesOnOwnThread(function);
        var inputs = step is IAssignmentOperation assignment ? [assignment.Value]
            : (step.LastAccess() as IInvocationOperation)?.Arguments.Select(argument => argument.Value) ?? [];
        foreach (var input in inputs.Where(value => value.WithoutNestedFunctions().Any(part => part.Awaits() || MayTakeLong(part))))
        {
            if (uses.Exists(input.Encloses) || step.Syntax.Parent is not StatementSyntax statement)
            {
                return plan.May(new KeepsFault(input.Syntax, $"{input.Quoted()} now runs on the UI thread"));
            }

            var (name, code) = (plan.FreeName("value", input.Syntax, Names.MemberOf(statement)), new Snippet(statement));
            plan.Add(statement.SyntaxTree, new Edit(EditKind.Replace, input.Written().Span, name));
            if (!code.Line($"var {name} = {code.TextOf(input.Written())};").AddBefore(plan, statement)) return false;
        }

        return true;
    }

    private static bool MayTakeLong(IOperation step) => BlockingWait.Match(step) is not null
        || (step is IInvocationOperation { TargetMethod: var method } && method.AreaOfSystem() is null or "IO" or "Net" or "Threading"
            && !method.Is(Role.RenderRequest));
}
