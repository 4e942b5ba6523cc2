using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;
using AsyncAnalyzers.SharedState;

namespace AsyncAnalyzers.CodeFixes.SharedState;

/// <summary>Awaits operations where they start, and takes away the <c>WhenAll</c> that gathered them.</summary>
internal static class CallTurnsWriter
{
    public static bool Write(Plan plan, Overlap overlap, Function function)
    {
        var task = Overlap.TaskOf(overlap.Earlier);
        if (task.Callee() is { } all && all.Calls(Known.Task, "WhenAll"))
        {
            return plan.Step(all.Syntax, "turns", () => FromArguments(plan, all, function));
        }

        if (!function.IsAsync || AwaitBarrier.Bars(task, function)) return false;
        if (task.IsUnusedOrDiscarded()) return plan.Undiscard(task) && plan.Await(task, function);
        if (Overlap.HolderOf(task) is not { } holder) return false;
        return holder.Type.IsTaskLike()
            ? plan.Step(function.Node.Syntax, "turns", () => FromLocals(plan, function)) || AwaitAfterStart(plan, task, holder, function)
            : plan.Step(function.Body.Variables.DeclaratorOf(holder)?.Syntax ?? task.Syntax, "turns", () =>
                FromList(plan, holder, function));
    }

    private static bool FromArguments(Plan plan, IInvocationOperation all, Function function)
    {
        var (code, configuration) = (new Snippet(all.Syntax), AwaitedPlace.ConfigurationOf(all, function));
        var tasks = all.ArgumentValues().Select(task => task.Bare().Written()).ToList();
        if (!tasks.TrueForAll(Expressions.IsPrimary)) return false;
        if (AwaitedPlace.Holds(all, function))
        {
            foreach (var task in tasks) code.Line($"await {code.TextOf(task)}{configuration};");
            return AwaitedPlace.Replace(plan, all, function, code);
        }

        if (all.Awaiter() is not { Type: { } results } awaited) return false;
        foreach (var task in tasks) plan.Wrap(task, "await ", configuration, Layer.Await);
        return plan.Replace(awaited.Syntax, tasks[0].SpanStart, $"new {results.Display(all)} {{ ")
            && plan.Replace(all.Syntax.SyntaxTree, TextSpan.FromBounds(tasks[^1].Span.End, awaited.Syntax.Span.End), " }");
    }

    /// <summary>
    /// All the function's overlapping tasks at once, as one <c>WhenAll</c> may name them all. Each local then holds a result.
    /// </summary>
    private static bool FromLocals(Plan plan, Function function)
    {
        var variables = function.Body.Variables;
        var tasks = Overlap.In(function.Body).SelectMany(overlap => new[] { overlap.Earlier, overlap.Later }).Select(Overlap.TaskOf)
            .Where(task => task.Type.IsTaskLike() && task.InitializedLocal() is not null && function.Operations.Contains(task))
                .Distinct().ToList();
        var uses = tasks.SelectMany(task => variables.ReferencesTo(task.InitializedLocal()!)).ToList();
        var gatherings = uses.Select(use => use.Callee()).OfType<IInvocationOperation>().Distinct().ToList();
        return tasks.Count > 0
            && gatherings.TrueForAll(all => all.Calls(Known.Task, "WhenAll") && Ungather(plan, all, uses))
            && tasks.TrueForAll(task => AwaitAtStart(plan, task, function));
    }

    private static bool Ungather(Plan plan, IInvocationOperation all, List<IOperation> awaitedAlready)
    {
        if (all.Awaiter()?.Syntax.Parent is not ExpressionStatementSyntax statement) return false;
        var others = all.ArgumentValues().Select(task => task.Bare()).Except(awaitedAlready)
            .Select(task => task.Syntax.ToString()).ToList();
        var list = ((InvocationExpressionSyntax)all.Syntax).ArgumentList;
        return others.Count == 0 ? plan.Remove(statement)
            : others.Count == 1 ? plan.Replace(all.Syntax, others[0])
            : plan.Replace(list, $"({string.Join(", ", others)})");
    }

    private static bool AwaitAtStart(Plan plan, IOperation task, Function function)
    {
        var local = task.InitializedLocal()!;
        var uses = function.Body.Variables.ReferencesTo(local);
        var reads = uses.Where(use => use.Callee() is null)
            .Select(use => use.Awaiter() ?? (BlockingWait.Match(use.Parent!) is { Kind: WaitKind.Result } ? use.Parent : null)).ToList();
        if (task.Syntax.FirstAncestorOrSelf<StatementSyntax>()
            is not LocalDeclarationStatementSyntax { Declaration: { Variables: [var declarator] } declared } statement
            || reads.Contains(null) || !MayFailEarlier(plan, task, uses) || !plan.Await(task, function))
        {
            return false;
        }

        var name = local.Name.HasSuffix("Task") && local.Name.Length > "Task".Length
            ? plan.FreeName(Names.CamelCase(local.Name.Substring(0, local.Name.Length - "Task".Length)),
                declarator, Names.MemberOf(statement))
            : local.Spelling();
        var isRead = reads.Exists(read => !read!.IsUnused());
        return (isRead
                ? plan.Replace(declarator.Identifier, name)
                    && (declared.Type.IsVar || plan.Replace(declared.Type, local.Type.TaskResult()!.Display(task)))
                : plan.Replace(statement, task.Written().SpanStart, ""))
            && reads.TrueForAll(read => read!.IsUnused()
                ? read!.Syntax.Parent is StatementSyntax wait && plan.Remove(wait)
                : plan.Replace(read!.Syntax.Parent is ParenthesizedExpressionSyntax enclosed ? enclosed : read.Syntax, name));
    }

    /// <summary>The task stays in its variable for its other uses, and has ended by then.</summary>
    private static bool AwaitAfterStart(Plan plan, IOperation task, ILocalSymbol holder, Function function)
    {
        if (!holder.Type.IsTask() || task.Syntax.FirstAncestorOrSelf<StatementSyntax>() is not { } statement) return false;
        plan.AddAfter(statement, $"await {holder.Spelling()}{AwaitWriter.Configuration(task, function)};");
        return plan.MayAwaitAt(task, function) && MayFailEarlier(plan, task, function.Body.Variables.ReferencesTo(holder))
            && (function.Body.Variables.ReferencesTo(holder).All(use => use.Callee()?.TargetMethod.Name != "WhenAny")
                || plan.May(new KeepsFault(task.Syntax, "the task no longer races")));
    }

    private static bool MayFailEarlier(Plan plan, IOperation task, IEnumerable<IOperation> uses) =>
        uses.All(use => use.ProtectingTries().All(attempt => attempt.Body.Encloses(task)))
        || plan.May(new KeepsFault(task.Syntax, "its failure is now thrown here, outside the 'try' that awaited it"));

    /// <summary>A list that only gathers tasks for one <c>WhenAll</c> gathers their results, or goes.</summary>
    private static bool FromList(Plan plan, ILocalSymbol list, Function function)
    {
        var uses = function.Body.Variables.ReferencesTo(list);
        var adds = uses.Select(use => use.NextCall()).OfType<IInvocationOperation>()
            .Where(call => call.TargetMethod.Name == "Add").ToList();
        if (uses.Count != adds.Count + 1 || uses[^1].Callee() is not { } all || !all.Calls(Known.Task, "WhenAll")
            || all.Awaiter() is not { } awaited
            || function.Body.Variables.InitialValueOf(list) is not { } made || made.Elements()?.Any() == true
            || made.Syntax.FirstAncestorOrSelf<StatementSyntax>()
                is not LocalDeclarationStatementSyntax { Declaration.Variables.Count: 1 } declaration
            || !adds.TrueForAll(add =>
                function.Operations.Contains(add) && MayFailEarlier(plan, add, [all]) && plan.Await(add.ArgumentAt(0)!.Bare(), function)))
        {
            return false;
        }

        if (awaited.IsUnused())
        {
            return adds.TrueForAll(add => plan.Unwrap(add.Syntax, add.ArgumentAt(0)!.Written())) && plan.Remove(declaration)
                && awaited.Syntax.Parent is StatementSyntax wait && plan.Remove(wait);
        }

        var results = $"{plan.TypeName(Known.List, made)}<{((IArrayTypeSymbol)awaited.Type!).ElementType.Display(made)}>";
        return plan.Replace(declaration, $"var {list.Spelling()} = new {results}();")
            && plan.Replace(awaited.Syntax, $"{list.Spelling()}.ToArray()");
    }
}
