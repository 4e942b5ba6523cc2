using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Flow;

/// <summary>How each step of a member changes what is known.</summary>
internal sealed class FactTransfer(Body body)
{
    private readonly Dictionary<ISymbol, HashSet<Fact>> factsBySymbol = new(Symbols.Comparer);

    public FactSet Apply(FlowNode node, FactSet facts) => node switch
    {
        { EntryOf: { } function } => Enter(Function.DeclaredBy(function, body.Project), facts),
        { Operation: ICatchClauseOperation clause } => Learn(facts, Evidence.OfCatch(clause)),
        { Operation: { } test, Outcome: { } outcome } => Learn(facts, new Evidence(body, facts).OfOutcome(test, outcome)),
        { Operation: { } operation } => Run(operation, facts),
        _ => facts,
    };

    private FactSet Enter(Function function, FactSet facts)
    {
        foreach (var parameter in function.Symbol?.ParametersInScope() ?? ImmutableArray<IParameterSymbol>.Empty)
        {
            facts = Assign(facts, AccessPath.Of(parameter), parameter.Type, null);
        }

        return function.IsLambda && function.Node.Callee() is { } call
            ? Learn(facts, new Evidence(body, facts).OfContinuation(call))
            : facts;
    }

    private FactSet Run(IOperation operation, FactSet facts)
    {
        switch (operation)
        {
            case IVariableDeclaratorOperation declarator when declarator.Initializer is not null
                || declarator.Parent is not IVariableDeclarationOperation:
                return Assign(facts, AccessPath.Of(declarator.Symbol), declarator.Symbol.Type, declarator.Initializer?.Value);
            case IDeclarationPatternOperation { DeclaredSymbol: { } declared }:
                return Assign(facts, AccessPath.Of(declared), declared.ValueType(), (operation.Parent as IIsPatternOperation)?.Value);
            case IRecursivePatternOperation { DeclaredSymbol: { } declared }:
                return Assign(facts, AccessPath.Of(declared), declared.ValueType(), null);
            case IAssignmentOperation { Target: ITupleOperation or IDeclarationExpressionOperation } deconstruction:
                return AssignAll(facts, deconstruction.Target);
            case IDeclarationExpressionOperation { Parent: IForEachLoopOperation }:
                return AssignAll(facts, operation);
            case IAssignmentOperation assignment:
                return Assign(facts, assignment.Target, (assignment as ISimpleAssignmentOperation)?.Value);
            case IIncrementOrDecrementOperation step:
                return Assign(facts, step.Target, null);
            case IUsingOperation block:
                return Spend(facts, block.Resources);
            case IInvocationOperation call:
                facts = Call(call, facts);
                break;
            case not (IAwaitOperation or IPropertyReferenceOperation):
                return facts;
        }

        return Learn(Spend(facts, ValueTaskUses.ConsumedBy(operation)), new Evidence(body, facts).OfWait(operation));
    }

    private FactSet Call(IInvocationOperation call, FactSet facts)
    {
        foreach (var argument in call.Arguments)
        {
            if (argument.Parameter?.RefKind is RefKind.Out or RefKind.Ref) facts = AssignAll(facts, argument.Value);
        }

        return call.TargetMethod.Name switch
        {
            "Dispose" or "DisposeAsync" => Spend(facts, call.Instance),
            "Add" or "AddRange" or "Insert" or "InsertRange" or "TryAdd" or "Enqueue" or "Push" => Grow(facts, call.Instance),
            _ => facts,
        };
    }

    private FactSet AssignAll(FactSet facts, IOperation targets) =>
        targets.DescendantsAndSelf().Where(target => target.Variable() is not null && target.IsWritten())
            .Aggregate(facts, (rest, target) => Assign(rest, target, null));

    private FactSet Assign(FactSet facts, IOperation target, IOperation? value)
    {
        var path = AccessPath.Of(target);
        facts = path is null ? facts : Assign(facts, path, target.Type, value);
        return Grow(facts,
            (target as IArrayElementReferenceOperation)?.ArrayReference ?? (target as IPropertyReferenceOperation)?.Instance);
    }

    private FactSet Assign(FactSet facts, AccessPath target, ITypeSymbol? type, IOperation? value)
    {
        var complete = value is not null && type.IsAwaitableTask() && Completion.IsComplete(value, facts, body);
        if (target.Symbols().FirstOrDefault() is { } changed && factsBySymbol.TryGetValue(changed, out var related))
        {
            facts = related.Where(fact => target.Owner is null || fact.Path.StartsWith(target))
                .Aggregate(facts, (rest, fact) => rest.Without(fact));
        }

        if (complete) facts = Learn(facts, [new Fact(FactKind.Complete, target)]);
        var tracked = target.Member is ILocalSymbol or IParameterSymbol && (type.IsValueTask() || body.Project.TokenMembers.Bears(type));
        return tracked ? Learn(facts, [new Fact(FactKind.Fresh, target)]) : facts;
    }

    private static FactSet Spend(FactSet facts, IOperation? variable) =>
        AccessPath.Of(variable) is { } path ? facts.Without(new Fact(FactKind.Fresh, path)) : facts;

    private static FactSet Grow(FactSet facts, IOperation? collection) =>
        AccessPath.Of(collection) is { } path ? facts.Without(new Fact(FactKind.AllComplete, path)) : facts;

    private FactSet Learn(FactSet facts, IEnumerable<Fact> learned)
    {
        foreach (var fact in learned)
        {
            facts = facts.With(fact);
            foreach (var symbol in fact.Path.Symbols())
            {
                if (!factsBySymbol.TryGetValue(symbol, out var related)) factsBySymbol[symbol] = related = [];
                related.Add(fact);
            }
        }

        return facts;
    }
}
