using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Flow;

/// <summary>What a finished wait or the outcome of a test proves, given what was known before it.</summary>
internal readonly struct Evidence(Body body, FactSet known)
{
    private const int MostNesting = 16;

    public IEnumerable<Fact> OfWait(IOperation operation) => operation switch
    {
        IAwaitOperation awaited => awaited.Operation.WithoutConfiguration() is var task && task.Type.IsTask() ? Finished(task) : [],
        IInvocationOperation
        {
            TargetMethod.Name: "WaitOne", Arguments.IsEmpty: true,
            Instance: IPropertyReferenceOperation { Instance: { } token }
        }
            when token.Type.IsToken() =>
            Claim(FactKind.Cancelled, token.WithoutTokenProperty()),
        IInvocationOperation inline when inline.Calls(Known.Task, "RunSynchronously") => Claim(FactKind.Complete, inline.Instance),
        _ => BlockingWait.Match(operation) is { IsTimed: false } wait ? Finished(wait) : [],
    };

    /// <summary>
    /// What holds in a clause for <see cref="OperationCanceledException"/>: the tokens that its <c>try</c> passed on have fired.
    /// </summary>
    public static IEnumerable<Fact> OfCatch(ICatchClauseOperation clause) =>
        CaughtTokens.Of(clause).Select(path => new Fact(FactKind.Cancelled, path));

    /// <summary>What holds inside a lambda that was passed to this call.</summary>
    public IEnumerable<Fact> OfContinuation(IInvocationOperation call) =>
        call.Calls(Known.Task, "ContinueWith") ? Finished(call.Instance)
        : call.Calls(Known.TaskFactory, "ContinueWhenAll") ? AllFinished(call.ArgumentAt(0))
        : [];

    public IEnumerable<Fact> OfOutcome(IOperation test, bool outcome) => test switch
    {
        ISingleValueCaseClauseOperation { Parent.Parent: ISwitchOperation choice } clause =>
            OfEquality(choice.Value, clause.Value, true, 0),
        IPatternOperation { Parent: ISwitchExpressionArmOperation { Parent: ISwitchExpressionOperation choice } } pattern =>
            OfPattern(choice.Value, pattern, true, 0),
        IPatternOperation { Parent.Parent.Parent: ISwitchOperation choice } pattern => OfPattern(choice.Value, pattern, true, 0),
        _ => OfCondition(test, outcome, 0),
    };

    private static Fact[] Claim(FactKind kind, IOperation? subject) => AccessPath.Of(subject) is { } path ? [new Fact(kind, path)] : [];

    private static bool IsDoneFlag(ISymbol? member) =>
        member is { Name: "IsCompleted" or "IsCompletedSuccessfully" or "IsFaulted" or "IsCanceled" } && member.ContainingType.IsTaskLike();

    private static bool DecidesBothSides(IBinaryOperation both, bool outcome) => outcome
        ? both.OperatorKind is BinaryOperatorKind.And or BinaryOperatorKind.ConditionalAnd
        : both.OperatorKind is BinaryOperatorKind.Or or BinaryOperatorKind.ConditionalOr;

    private static bool IsFinalStatus(IOperation value) =>
        value.Bare().Type.Is(Known.TaskStatus) && value.Bare().Number() >= (int)TaskStatus.RanToCompletion;

    /// <summary>Whether this outcome of the pattern leaves only constants that pass the test.</summary>
    private static bool Pins(IPatternOperation pattern, bool matched, Func<IOperation, bool, bool> test, int depth) =>
        depth < MostNesting && pattern switch
        {
            IConstantPatternOperation constant => test(constant.Value, matched),
            INegatedPatternOperation not => Pins(not.Pattern, !matched, test, depth + 1),
            IBinaryPatternOperation both when (both.OperatorKind == BinaryOperatorKind.And) == matched =>
                Pins(both.LeftPattern, matched, test, depth + 1) || Pins(both.RightPattern, matched, test, depth + 1),
            IBinaryPatternOperation either =>
                Pins(either.LeftPattern, matched, test, depth + 1) && Pins(either.RightPattern, matched, test, depth + 1),
            _ => false,
        };

    private static bool ShowsDone(ISymbol? member, IPatternOperation pattern, bool matched) =>
        IsDoneFlag(member) ? Pins(pattern, matched, static (value, equal) => value.IsConstant(equal), 0)
        : member?.IsMember(Known.Task, "Status") == true
            && Pins(pattern, matched, static (value, equal) => equal && IsFinalStatus(value), 0);

    private IEnumerable<Fact> OfCondition(IOperation condition, bool outcome, int depth) => depth > MostNesting
        ? []
        : body.Resolve(condition).LastAccess() switch
        {
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } not => OfCondition(not.Operand, !outcome, depth + 1),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals } comparison =>
                OfComparison(
                    comparison.LeftOperand, comparison.RightOperand, outcome == (comparison.OperatorKind == BinaryOperatorKind.Equals),
                    depth + 1),
            IBinaryOperation both when DecidesBothSides(both, outcome) =>
                OfCondition(both.LeftOperand, outcome, depth + 1).Concat(OfCondition(both.RightOperand, outcome, depth + 1)),
            IIsPatternOperation test => OfPattern(test.Value, test.Pattern, outcome, depth + 1),
            ICoalesceOperation fallback when fallback.WhenNull.IsConstant(!outcome) => OfCondition(fallback.Value, outcome, depth + 1),
            _ when !outcome => [],
            var flag when BlockingWait.IsAsyncFlag(flag.Variable()) => Claim(FactKind.True, flag),
            IPropertyReferenceOperation flag when IsDoneFlag(flag.Property) => Finished(flag.Instance, onlyEnded: true),
            IInvocationOperation { TargetMethod.Name: "Equals", Instance: { } self, Arguments: [var other] } =>
                OfComparison(self, other.Value, true, depth + 1),
            IPropertyReferenceOperation { Property.Name: "IsCancellationRequested", Instance: { } token } =>
                Claim(FactKind.Cancelled, token.WithoutTokenProperty()),
            IInvocationOperation { TargetMethod.Name: "ReferenceEquals", Arguments: [var left, var right] } =>
                OfComparison(left.Value, right.Value, true, depth + 1),
            IInvocationOperation all when all.Calls(Known.Enumerable, "All") && TestsCompletion(all.ArgumentAt(1)) =>
                Claim(FactKind.AllComplete, all.ArgumentAt(0)),
            var other => BlockingWait.Match(other) is { } timed ? Finished(timed) : [],
        };

    /// <summary>Whether the predicate passes only finished tasks.</summary>
    public bool TestsCompletion(IOperation? predicate) =>
        predicate.Lambda() is { Symbol.Parameters: [var element] } lambda && lambda.OnlyValue() is { } test
        && OfCondition(test, true, 1).Any(fact => fact.Kind == FactKind.Complete && fact.Path.StartsWith(AccessPath.Of(element)));

    private IEnumerable<Fact> OfComparison(IOperation left, IOperation right, bool equal, int depth) =>
        OfEquality(left, right, equal, depth).Concat(OfEquality(right, left, equal, depth));

    private IEnumerable<Fact> OfEquality(IOperation subject, IOperation other, bool equal, int depth)
    {
        if (other.Bare().ConstantValue is { HasValue: true, Value: bool constant })
        {
            return OfCondition(subject, constant == equal, depth + 1);
        }

        if (subject.Bare().LastAccess() is IPropertyReferenceOperation status && status.Property.IsMember(Known.Task, "Status"))
        {
            return equal && IsFinalStatus(other) ? Claim(FactKind.Complete, status.Instance) : [];
        }

        if (equal && other.Bare().Number() is { } index && body.Resolve(subject) is IInvocationOperation wait
            && wait.Calls(Known.Task, "WaitAny"))
        {
            return Claim(FactKind.Complete, wait.ArgumentAt(0)?.Elements()?.ElementAtOrDefault((int)index)?.Bare());
        }

        if (!subject.Bare().Type.IsTask()) return [];

        // A task that is not there cannot be waited for, as in 'if (task != null) await task;'.
        if (equal)
        {
            return other.IsNull() ? Claim(FactKind.Complete, subject)
                : Completion.IsComplete(other, known, body) ? Finished(subject, onlyEnded: true) : [];
        }

        // In a race, the last task that is not known to have lost has won.
        if (AccessPath.Of(subject) is not { } loser || Completion.RaceWonBy(body.Resolve(other), body) is not { } race) return [];
        var lost = known;
        var runners = race.ArgumentValues().ToList();
        var left = runners.FindAll(runner => AccessPath.Of(runner) is var path && path != loser && !lost.Has(FactKind.Lost, path));
        return runners.Count > left.Count && left is [var winner] && runners.Exists(runner => AccessPath.Of(runner) == loser)
            ? Finished(winner, onlyEnded: true)
            : runners.Count > 2 ? Claim(FactKind.Lost, subject) : [];
    }

    private IEnumerable<Fact> OfPattern(IOperation subject, IPatternOperation pattern, bool matched, int depth)
    {
        if (pattern is INegatedPatternOperation not && depth < MostNesting) return OfPattern(subject, not.Pattern, !matched, depth + 1);
        if (pattern is IConstantPatternOperation constant) return OfEquality(subject, constant.Value, matched, depth + 1);
        if (subject.Bare().LastAccess() is IPropertyReferenceOperation member && ShowsDone(member.Property, pattern, matched))
        {
            return Claim(FactKind.Complete, member.Instance);
        }

        if (matched && pattern is IRecursivePatternOperation { PropertySubpatterns: [{ Pattern: IConstantPatternOperation flag } part] }
            && part.Member.Variable()?.Name == "IsCancellationRequested" && flag.Value.IsConstant(true))
        {
            return Claim(FactKind.Cancelled, subject.WithoutTokenProperty());
        }

        if (!IsDonePattern(pattern, matched, 0)) return [];

        var facts = Claim(FactKind.Complete, subject);
        return pattern is IRecursivePatternOperation { DeclaredSymbol: { } alias }
            ? [.. facts, new Fact(FactKind.Complete, AccessPath.Of(alias))]
            : facts;
    }

    private static bool IsDonePattern(IPatternOperation pattern, bool matched, int depth) => depth < MostNesting && pattern switch
    {
        IRecursivePatternOperation { PropertySubpatterns: var parts } =>
            (matched || parts.Length == 1) && parts.Any(part => ShowsDone(part.Member.Variable(), part.Pattern, matched)),
        IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.Or } either when matched =>
            IsDonePattern(either.LeftPattern, true, depth + 1) && IsDonePattern(either.RightPattern, true, depth + 1),
        _ => false,
    };

    private IEnumerable<Fact> Finished(BlockingWait wait) => wait.Kind switch
    {
        WaitKind.WaitAll => AllFinished(((IInvocationOperation)wait.Operation).ArgumentAt(0)),
        WaitKind.WaitAny => [],
        _ => Finished(wait.Task?.WithoutConfiguration()),
    };

    /// <summary>
    /// With <paramref name="onlyEnded"/>, the task may have failed, which for one with a time limit says nothing of the work.
    /// </summary>
    private IEnumerable<Fact> Finished(IOperation? task, int depth = 0, bool onlyEnded = false) => task is null || depth > MostNesting
        ? []
        : Claim(FactKind.Complete, task).Concat(body.Resolve(task) switch
        {
            IInvocationOperation all when all.Calls(Known.Task, "WhenAll") => AllFinished(all.ArgumentAt(0), depth + 1),
            IInvocationOperation limited when !onlyEnded && limited.Calls(Known.Task, "WaitAsync") => Finished(limited.Instance, depth + 1),
            IInvocationOperation { Arguments: [var time, var token] } delay
                when delay.Calls(Known.Task, "Delay") && token.Value.Type.IsToken()
                    && BlockingWait.IsEndless(time.Value) =>
                Claim(FactKind.Cancelled, token.Value.WithoutTokenProperty()),
            ICoalesceOperation optional => Finished(optional.Value, depth + 1),
            IInvocationOperation continued when continued.Calls(Known.Task, "ContinueWith") => Finished(continued.Instance, depth + 1),
            IInvocationOperation helper when !onlyEnded && !helper.TargetMethod.IsUnder("System") => HandedTo(helper, depth + 1),
            _ => [],
        });

    private List<Fact> AllFinished(IOperation? tasks, int depth = 0)
    {
        var facts = new List<Fact>();
        for (tasks = tasks?.Source(); tasks is not null && depth++ <= MostNesting; tasks = TaskCollections.Underlying(tasks, body))
        {
            if (TaskCollections.MakesNewTasks(body.Resolve(tasks))) break;
            facts.AddRange(Claim(FactKind.AllComplete, tasks));
            foreach (var member in TaskCollections.Members(tasks, body))
            {
                facts.AddRange(member.Bare().Type.IsTask() && member.Syntax is not SpreadElementSyntax
                    ? Finished(member, depth)
                    : AllFinished(member.Syntax is SpreadElementSyntax ? member.ChildOperations.FirstOrDefault() : member, depth));
            }
        }

        return facts;
    }

    /// <summary>A helper that takes tasks and gives one, such as a time-out, is taken to wait for them.</summary>
    private List<Fact> HandedTo(IInvocationOperation helper, int depth)
    {
        var facts = new List<Fact>();
        foreach (var given in helper.Arguments.Select(argument => argument.Value)
            .Append(helper.TargetMethod.IsInExtensionBlock() ? helper.Instance : null))
        {
            if (given?.Bare().Type.IsTask() == true) facts.AddRange(Finished(given, depth));
            else if (TaskCollections.HoldsTasks(given?.Bare().Type)) facts.AddRange(AllFinished(given, depth));
        }

        return facts;
    }
}
