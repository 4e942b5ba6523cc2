using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.CodeFixes.Rewriting;
using AsyncAnalyzers.CodeFixes.Rewriting.Signatures;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Tasks;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.SharedState;

/// <summary>Turns work that is started for all elements at once into a loop that awaits it for each.</summary>
internal static class ElementTurnsWriter
{
    public static bool FromQuery(Plan plan, IInvocationOperation query, Function function)
    {
        var sequence = LazyTasks.WithOperators(query);
        var tasks = (sequence as IInvocationOperation)?.WithCopy() ?? sequence;
        if (!TaskCollections.HoldsTasks(sequence.Type) || AwaitBarrier.Bars(query, function)) return false;
        if (tasks.InitializedLocal() is not { } local) return Gather(plan, tasks.Callee(), sequence, query, function);
        if (tasks.Syntax.FirstAncestorOrSelf<StatementSyntax>()
            is not LocalDeclarationStatementSyntax { Declaration.Variables.Count: 1 } declaration)
        {
            return false;
        }

        if (function.Body.Variables.ReferencesTo(local) is [var only]
            && declaration.Following().FirstOrDefault()?.Span.Contains(only.Syntax.Span) == true)
        {
            return plan.Remove(declaration) && Gather(plan, only.Callee(), sequence, query, function);
        }

        // The list has other uses, so it gets each task when that has ended.
        if (tasks == sequence || !local.Type.Is(Known.List) || !function.IsAsync || !plan.MayAwaitAt(query, function)) return false;
        var (code, task) = (new Snippet(declaration), plan.FreeName("task", query.Syntax, Names.MemberOf(declaration)));
        return code.Line($"var {local.Spelling()} = new {local.Type.WithNullableAnnotation(NullableAnnotation.None).Display(query)}();")
            .Block($"foreach (var {task} in {code.TextOf(sequence.Syntax)})", body => body
                .Line($"await {task}{AwaitWriter.Configuration(query, function)};").Line($"{local.Spelling()}.Add({task});"))
            .Replace(plan, declaration);
    }

    public static bool FromParallelLoop(Plan plan, IInvocationOperation loop, Function function)
    {
        if (loop.TargetMethod.Name != "ForEachAsync" || !AwaitedPlace.Holds(loop, function)
            || loop.Arguments[^1].Value.Lambda()
                is not { Symbol.Parameters: [var element, var token], Syntax: LambdaExpressionSyntax syntax } lambda)
        {
            return false;
        }

        var (source, control) = (loop.ArgumentAt(0)!.Bare(), loop.Arguments.Length > 2 ? loop.ArgumentAt(1) : null);
        var exits = lambda.WithoutNestedFunctions().OfType<IReturnOperation>().Where(exit => !exit.IsImplicit).ToList();
        var isConfigured = loop.Descendants().Any(step => step.Variable()?.Name is "TaskScheduler");
        if ((!lambda.Symbol.IsAsync && syntax.Block is not null) || isConfigured
            || exits.Exists(exit => exit.Enclosing<ILoopOperation>() is not null))
        {
            return false;
        }

        var stop = control is null ? null : TokenIn(control, function.Body);
        var changes = function.Body.Variables.ReferencesTo(token).Select(use =>
            new TextChange(use.Syntax.Span, stop ?? plan.TypeName(Known.Token, loop) + ".None"))
            .Concat(exits.Select(exit => new TextChange(exit.Syntax.GetFirstToken().Span, "continue"))).ToList();
        var code = new Snippet(loop.Syntax);
        var keywords = source.Type.IsAsyncSequence() ? "await foreach" : "foreach";
        var header = $"{keywords} (var {element.Spelling()} in {code.TextOf(source.Written())})";
        return AwaitedPlace.Replace(plan, loop, function, code.Block(header, body =>
        {
            if (stop is not null && function.Body.Variables.ReferencesTo(token).Count == 0)
            {
                body.Line($"{stop}.ThrowIfCancellationRequested();");
            }

            if (syntax.Block is { } block) body.Copy([.. block.Statements], changes);
            else body.Line($"{(lambda.Symbol.IsAsync ? "" : "await ")}{code.TextOf(syntax.Body, changes)};");
        }));
    }

    private static string? TokenIn(IOperation control, Body body) => control.Type.IsToken() ? control.Syntax.ToString()
        : body.Resolve(control) is not IObjectCreationOperation options ? $"{control.Syntax}.{nameof(CancellationToken)}"
        : options.Descendants().OfType<ISimpleAssignmentOperation>()
            .FirstOrDefault(setting => setting.Type.IsToken())?.Value.Syntax.ToString();

    private static bool Gather(Plan plan, IInvocationOperation? all, IOperation sequence, IInvocationOperation query, Function function)
    {
        if (all is null || !all.Calls(Known.Task, "WhenAll")) return false;
        var (code, scope) = (new Snippet(all.Syntax), Names.MemberOf(all.Syntax));
        var (header, task) = LoopOver(plan, code, sequence, query, function);
        var wait = $"await {task}{AwaitedPlace.ConfigurationOf(all, function)}";
        if (AwaitedPlace.Holds(all, function))
        {
            return AwaitedPlace.Replace(plan, all, function, code.Block(header, body => body.Line(wait + ";")));
        }

        if (all.Type.TaskResult() is not IArrayTypeSymbol { ElementType: var element } || element.IsAnonymousType) return false;
        var results = plan.FreeName("results", all.Syntax, scope);
        code.Line($"var {results} = new {plan.TypeName(Known.List, all)}<{element.Display(all)}>();")
            .Block(header, body => body.Line($"{results}.Add({wait});"));
        var whole = ((IOperation?)all.Awaiter() ?? all).Written();
        if (all.Awaiter() is null
            && (all.Consumer() is not IReturnOperation || !plan.MayAwaitAt(all, function) || !plan.MakeAsync(function, whole)))
        {
            return false;
        }

        if (whole.IsExpressionBody()) return code.Line($"return {results}.ToArray();").ReplaceBody(plan, whole);
        var first = whole.Parent is MemberAccessExpressionSyntax { Parent: InvocationExpressionSyntax next } ? next : whole;
        if (Statements.FirstActOf(first) is not { } statement) return false;
        plan.Add(whole.SyntaxTree, new Edit(EditKind.Replace, whole.Span, $"{results}.ToArray()"));
        return code.AddBefore(plan, statement);
    }

    /// <summary>A plain selector becomes the loop's body. Any other stays, as its lazy sequence starts one task at each step.</summary>
    private static (string Header, string Task) LoopOver(Plan plan, Snippet code, IOperation sequence,
        IInvocationOperation query, Function function)
    {
        if (sequence == query && query.HasReceiverSyntax() && query.TargetMethod.Name == "Select"
            && query.ArgumentAt(1)
                .Lambda() is
            {
                Symbol: { IsAsync: false, Parameters: [var element] },
                Syntax: LambdaExpressionSyntax { ExpressionBody: { } body }
            } lambda
            && Expressions.IsPrimary(body))
        {
            var source = query.Receiver()!.Bare();
            var copy = plan.DoubtAbout(new WalksCollection(source, lambda, function)) is null ? "" : ".ToArray()";
            return ($"foreach (var {element.Spelling()} in {code.TextOf(source.Written())}{copy})", code.TextOf(body));
        }

        var task = plan.FreeName("task", query.Syntax, Names.MemberOf(query.Syntax));
        return ($"foreach (var {task} in {code.TextOf(sequence.Syntax)})", task);
    }
}
