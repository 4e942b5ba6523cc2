using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Flow;

/// <summary>
/// Links up a <see cref="FlowGraph"/>. Each operation is handed the nodes that it lies between, so no step waits for another and nothing
/// recurses.
/// </summary>
internal sealed class FlowBuilder
{
    private readonly Body body;
    private readonly Stack<Stretch> pending = new();
    private readonly Dictionary<(ISymbol Label, FlowNode? Copy), FlowNode> labels = [];
    private readonly HashSet<IOperation> enteredFunctions = [];
    private readonly Dictionary<ISymbol, FlowNode> localFunctions = new(Symbols.Comparer);
    private Region region = new(null, null, null);

    private FlowBuilder(Body body) => this.body = body;

    public static FlowNode Build(Body body)
    {
        var builder = new FlowBuilder(body);
        var entry = new FlowNode { EntryOf = body.Root };
        builder.Value(body.Root, entry, new FlowNode());
        while (builder.pending.Count > 0)
        {
            var (operation, from, to, whenFalse, region) = builder.pending.Pop();
            builder.region = region;
            if (whenFalse is null) builder.LinkValue(operation, from, to);
            else builder.LinkCondition(operation, from, to, whenFalse);
        }

        return entry;
    }

    private static bool Jumps(IOperation operation) =>
        operation.Kind is OperationKind.Throw or OperationKind.Branch or OperationKind.Return or OperationKind.YieldBreak
        || (operation is IInvocationOperation call && call.TargetMethod.NeverReturns());

    /// <summary>Preparing a wait does not throw, so a <c>catch</c> around the wait is reached only with the task complete.</summary>
    private static bool MayThrow(IOperation operation) => operation switch
    {
        IInvocationOperation call => call.TargetMethod.Name is not ("ConfigureAwait" or "GetAwaiter" or "WhenAll"),
        _ => operation.Kind is OperationKind.Await or OperationKind.ObjectCreation or OperationKind.PropertyReference
            or OperationKind.DynamicInvocation,
    };

    private FlowNode Value(IOperation? operation, FlowNode from, FlowNode? to = null)
    {
        // Where control just goes on, the operation's own node is the place that it goes on from.
        to ??= new FlowNode(operation is null || Jumps(operation) ? null : operation);
        if (operation is null) from.LeadsTo(to);
        else pending.Push(new Stretch(operation, from, to, null, region));
        return to;
    }

    /// <returns>The node that is reached when the condition holds. A missing condition always does.</returns>
    private FlowNode Condition(IOperation? condition, FlowNode from, FlowNode whenFalse, FlowNode? whenTrue = null)
    {
        whenTrue ??= new FlowNode();
        if (condition is null) from.LeadsTo(whenTrue);
        else pending.Push(new Stretch(condition, from, whenTrue, whenFalse, region));
        return whenTrue;
    }

    private FlowNode Sequence(ImmutableArray<IOperation> operations, FlowNode from)
    {
        foreach (var operation in operations) from = Step(operation, from);
        return from;
    }

    private FlowNode Children(IOperation parent, FlowNode from)
    {
        foreach (var child in parent.ChildOperations) from = Step(child, from);
        return from;
    }

    private FlowNode Step(IOperation operation, FlowNode from)
    {
        while (FlowGraph.IsInert(operation))
        {
            var operands = operation.ChildOperations.GetEnumerator();
            if (!operands.MoveNext()) return from;
            operation = operands.Current;
        }

        return Value(operation, from);
    }

    private FlowNode Label(ILabelSymbol label) =>
        labels.TryGetValue((label, region.Copy), out var node) ? node : labels[(label, region.Copy)] = new FlowNode();

    private FlowNode EntryOf(IMethodSymbol local) =>
        localFunctions.TryGetValue(local.OriginalDefinition, out var node)
            ? node
            : localFunctions[local.OriginalDefinition] = new FlowNode();

    private void LinkCondition(IOperation condition, FlowNode from, FlowNode whenTrue, FlowNode whenFalse)
    {
        switch (condition)
        {
            case { ConstantValue: { HasValue: true, Value: bool constant } }:
                from.LeadsTo(constant ? whenTrue : whenFalse);
                break;
            case IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } not:
                Condition(not.Operand, from, whenTrue, whenFalse);
                break;
            case IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd } and:
                Condition(and.RightOperand, Condition(and.LeftOperand, from, whenFalse), whenFalse, whenTrue);
                break;
            case IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalOr } or:
                var second = new FlowNode();
                Condition(or.LeftOperand, from, second, whenTrue);
                Condition(or.RightOperand, second, whenFalse, whenTrue);
                break;
            default:
                var tested = Value(condition, from);
                tested.LeadsTo(new FlowNode(condition, true)).LeadsTo(whenTrue);
                tested.LeadsTo(new FlowNode(condition, false)).LeadsTo(whenFalse);
                break;
        }
    }

    private void LinkValue(IOperation operation, FlowNode from, FlowNode to)
    {
        var done = to.Operation == operation ? to : new FlowNode(operation);
        LinkParts(operation, from, done);
        if (region.Handler is not null && MayThrow(operation)) done.LeadsTo(region.Handler);
        var next = operation switch
        {
            IThrowOperation => region.Handler,
            IBranchOperation jump => Label(jump.Target),
            _ => done == to || Jumps(operation) ? null : to,
        };
        if (next is not null) done.LeadsTo(next);
        if (operation is IReturnOperation or IBranchOperation && region.Finally is not null) done.LeadsTo(region.Finally);
        if (operation.NamedMethod() is { MethodKind: MethodKind.LocalFunction } local) done.LeadsTo(EntryOf(local));
    }

    private void LinkParts(IOperation operation, FlowNode from, FlowNode done)
    {
        switch (operation)
        {
            case IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr }:
                LinkCondition(operation, from, done, done);
                break;
            case IConditionalOperation conditional:
                var otherwise = new FlowNode();
                Value(conditional.WhenTrue, Condition(conditional.Condition, from, otherwise), done);
                Value(conditional.WhenFalse, otherwise, done);
                break;
            case ICoalesceOperation or ICoalesceAssignmentOperation or IConditionalAccessOperation:
                var tested = Value(operation.ChildOperations.First(), from);
                Value(operation.ChildOperations.Last(), tested, done);
                tested.LeadsTo(done);
                break;
            case ISimpleAssignmentOperation assignment:
                // The target's receiver is evaluated first, and the target itself is touched last.
                Value(assignment.Value, Children(assignment.Target, from)).LeadsTo(new FlowNode(assignment.Target))
                    .LeadsTo(done);
                break;
            case IInvocationOperation { TargetMethod.Name: "Assert", Arguments: [var claim, ..] } call
                when call.TargetMethod.IsUnder(Known.Diagnostics):
                Condition(claim.Value, from, new FlowNode(), done);
                break;
            case ILoopOperation loop:
                LinkLoop(loop, from, done);
                break;
            case ISwitchOperation choice:
                LinkSwitch(choice, from, done);
                break;
            case ISwitchExpressionOperation choice:
                var chosen = Value(choice.Value, from);
                foreach (var arm in choice.Arms) Value(arm.Value, Match(arm.Pattern, arm.Guard, chosen), done);
                break;
            case ITryOperation attempt:
                LinkTry(attempt, from, done);
                break;
            case ILabeledOperation labeled:
                Value(labeled.Operation, from.LeadsTo(Label(labeled.Label)), done);
                break;
            case IAnonymousFunctionOperation lambda:
                LinkFunction(lambda, lambda.Body, from.LeadsTo(done));
                break;
            case ILocalFunctionOperation local:
                from.LeadsTo(done);
                if (body.Variables.ReferencesTo(local.Symbol).All(local.Encloses)) done.LeadsTo(EntryOf(local.Symbol));
                if (enteredFunctions.Add(local)) LinkFunction(local, local.Body, EntryOf(local.Symbol));
                break;
            default:
                Children(operation, from).LeadsTo(done);
                break;
        }
    }

    private void LinkFunction(IOperation function, IOperation? block, FlowNode from)
    {
        var outer = region;
        region = new Region(null, null, outer.Copy);
        Value(block, from.LeadsTo(new FlowNode { EntryOf = function }));
        region = outer;
    }

    private void LinkLoop(ILoopOperation loop, FlowNode from, FlowNode done)
    {
        var (top, next, exit) = (new FlowNode(), Label(loop.ContinueLabel), Label(loop.ExitLabel));
        exit.LeadsTo(done);
        switch (loop)
        {
            case IWhileLoopOperation { ConditionIsTop: var testsFirst } repeat:
                from.LeadsTo(testsFirst ? next : top);
                Condition(repeat.Condition, next, exit, top);
                break;
            case IForLoopOperation counted:
                var test = Sequence(counted.Before, from).LeadsTo(new FlowNode());
                Condition(counted.Condition, test, exit, top);
                Sequence(counted.AtLoopBottom, next).LeadsTo(test);
                break;
            case IForEachLoopOperation each:
                Value(each.Collection, from, next);
                Value(each.LoopControlVariable, next, top);
                next.LeadsTo(exit);
                break;
        }

        Value(loop.Body, top, next);
    }

    private void LinkSwitch(ISwitchOperation choice, FlowNode from, FlowNode done)
    {
        var chosen = Value(choice.Value, from);
        var exit = Label(choice.ExitLabel);
        exit.LeadsTo(done);
        if (!choice.Cases.SelectMany(section => section.Clauses).Any(clause => clause.CaseKind == CaseKind.Default)) chosen.LeadsTo(exit);
        foreach (var section in choice.Cases)
        {
            var start = new FlowNode();
            foreach (var clause in section.Clauses)
            {
                var matched = clause is IPatternCaseClauseOperation test
                    ? Match(test.Pattern, test.Guard, chosen)
                    : chosen.LeadsTo(new FlowNode(clause, true));
                (clause.Label is null ? matched : matched.LeadsTo(Label(clause.Label))).LeadsTo(start);
            }

            Sequence(section.Body, start);
        }
    }

    private FlowNode Match(IPatternOperation pattern, IOperation? guard, FlowNode from) =>
        Condition(guard, Value(pattern, from).LeadsTo(new FlowNode(pattern, true)), new FlowNode());

    private void LinkTry(ITryOperation attempt, FlowNode from, FlowNode done)
    {
        var outer = region;
        var inner = outer;
        var completed = new FlowNode();
        Value(attempt.Finally, completed, done);
        if (attempt.Finally is not null)
        {
            // A second copy for exceptions and jumps keeps their paths out of the code after the statement.
            var abrupt = new FlowNode();
            region = outer with { Copy = abrupt };
            var left = Value(attempt.Finally, abrupt);
            if (outer.Handler is not null) left.LeadsTo(outer.Handler);
            inner = outer with { Handler = abrupt, Finally = abrupt };
        }

        var thrown = new FlowNode();
        region = inner;
        foreach (var clause in attempt.Catches)
        {
            Value(clause.Handler,
                Condition(clause.Filter, Value(clause.ExceptionDeclarationOrExpression, thrown.LeadsTo(new FlowNode(clause, true))),
                    new FlowNode()),
                completed);
        }

        if (inner.Handler is not null && !attempt.Catches.Any(clause => clause.CatchesEverything() && clause.Filter is null))
        {
            thrown.LeadsTo(inner.Handler);
        }

        if (!attempt.Body.WithoutNestedFunctions().Any(MayThrow)) from.LeadsTo(thrown);
        region = inner with { Handler = thrown };
        Value(attempt.Body, from, completed);
        region = outer;
    }

    /// <summary>Where an exception goes, which <c>finally</c> a jump runs, and which copy of a <c>finally</c> block this is.</summary>
    private sealed record Region(FlowNode? Handler, FlowNode? Finally, FlowNode? Copy);

    private sealed record Stretch(IOperation Operation, FlowNode From, FlowNode To, FlowNode? WhenFalse, Region Region);
}
