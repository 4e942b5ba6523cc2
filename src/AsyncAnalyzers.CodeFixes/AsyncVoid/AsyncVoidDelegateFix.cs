using AsyncAnalyzers.AsyncVoid;
using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Hosting;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.AsyncVoid;

/// <summary>ASYNC202: moves to a form that waits for the async code, or else guards it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AsyncVoidDelegateFix)), Shared]
public sealed class AsyncVoidDelegateFix() : AsyncFix(Rules.AsyncVoidDelegate)
{
    internal override IEnumerable<Remedy> Remedies(Site site)
    {
        if (site.Find<IOperation>(operation => operation is IAnonymousFunctionOperation or IMethodReferenceOperation) is not { } target)
        {
            yield break;
        }

        var (plan, function) = (site.Plan, site.FunctionAround(target));
        var host = (target.Consumer() as IArgumentOperation)?.Parent;
        if (host is IInvocationOperation call && call.IsUnused())
        {
            if (call.TargetMethod.Name == "ForEach" && Delegates.RunsOverElements(call.TargetMethod))
            {
                yield return new Remedy("foreach", "Use 'foreach' and await each step", () =>
                    plan.May(new AddsWait(call, function))
                    && plan.AwaitAllTheWay(call, function, () =>
                        plan.MayAwaitAt(call, function) && ForEachWriter.Write(plan, call, target, function)));
            }
            else if (target is IAnonymousFunctionOperation lambda && TwinFor(call, lambda, site.Project) is { } twin
                && !twin.Definition().Same(function.Body.Owner))
            {
                yield return new Remedy("twin", $"Call '{twin.Name}'", () =>
                    plan.May(new AddsWait(call, function)) && CallTwin(plan, call, lambda, twin, function));
            }
        }

        if (host is IInvocationOperation start && target is IMethodReferenceOperation group
            && (start.IsPlainStartNew() || start.Calls(Known.Task, "Run")) && AsyncVoidRole.IsExpectedToWait(group))
        {
            yield return new Remedy("task", $"Return Task from '{group.Method.Name}', which Task.Run waits for", () =>
                plan.May(new AddsWait(start, function))
                && (!start.IsPlainStartNew() || TaskRunWriter.FromStartNew(plan, start, site.FunctionAround(start)))
                && plan.Part(AsyncChain.Create).ReturnTask(group.Method, group));
        }

        if (host is IObjectCreationOperation creation && creation.Type.IsTask() && target is IAnonymousFunctionOperation)
        {
            yield return new Remedy("run", "Use Task.Run", () =>
                plan.May(new AddsWait(creation, function)) && TaskRunWriter.FromConstructor(plan, creation, site.Project));
        }

        if (!AsyncVoidRole.IsExpectedToWait(target) && Delegates.CodeOf(target, site.Project) is { } code)
        {
            yield return new Remedy("guard", "Catch and log exceptions", () =>
                plan.May(new KeepsFault(target.Syntax, "nothing waits for the code, and its failure is only logged"))
                    && Guard.Write(plan, code));
        }
    }

    /// <summary>The twin or overload that has a task-returning delegate in the lambda's place.</summary>
    private static IMethodSymbol? TwinFor(IInvocationOperation call, IAnonymousFunctionOperation lambda, ProjectFacts project)
    {
        var method = call.TargetMethod;
        var ordinal = ((IArgumentOperation)lambda.Consumer()!).Parameter!.Ordinal;
        var arity = lambda.Symbol.Parameters.Length + (IsParallel(call) ? 1 : 0);
        return (
            from name in new[] { method.Name + "Async", method.Name }
            from other in project.Overloads.Namesakes(method, name)
            where other.IsStatic == method.IsStatic && !other.IsDiscouraged()
            where other.Parameters.Length >= method.Parameters.Length
                && other.Parameters.Skip(method.Parameters.Length).All(extra => extra.IsOptional)
            let work = (other.Parameters[ordinal].Type as INamedTypeSymbol)?.DelegateInvokeMethod
            where work is not null && work.ReturnType.IsTaskLike() && work.Parameters.Length == arity
            select other).FirstOrDefault();
    }

    private static bool IsParallel(IInvocationOperation call) => call.TargetMethod.ContainingType.Is(Known.Parallel);

    private static bool CallTwin(
        Plan plan, IInvocationOperation call, IAnonymousFunctionOperation lambda, IMethodSymbol twin, Function function)
    {
        // A cast or a 'new Action' is what chose the void overload.
        if (lambda.Syntax.Ancestors().FirstOrDefault(node => node.Parent?.Parent == call.Syntax)
            is not ArgumentSyntax { Expression: var written })
        {
            return false;
        }

        if (written != lambda.Syntax && !plan.Unwrap(written, lambda.Syntax)) return false;
        if (twin.Name != call.TargetMethod.Name) plan.Rename(call, twin.Name);
        if (IsParallel(call) && !AddToken(plan, lambda)) return false;
        return !twin.ReturnType.IsTaskLike() || plan.AwaitAllTheWay(call, function, () => plan.Await(call, function));
    }

    private static bool AddToken(Plan plan, IAnonymousFunctionOperation lambda)
    {
        var name = TokenParameter.NameFor([Names.MemberOf(lambda.Syntax)]);
        if (lambda.Syntax is SimpleLambdaExpressionSyntax simple) plan.Wrap(simple.Parameter, "(", $", {name})", Layer.Value);
        return lambda.Syntax is SimpleLambdaExpressionSyntax
            || (lambda.Syntax is ParenthesizedLambdaExpressionSyntax { ParameterList: { Parameters: [var element] } list }
                && plan.AddLast(
                    list.Parameters, list.CloseParenToken, element.Type is null ? name : $"{plan.TypeName(Known.Token, lambda)} {name}"));
    }
}
