using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Flow;

/// <summary>Whether a loop ends by itself.</summary>
internal static class Loops
{
    private static readonly string[] Draining = ["Read", "MoveNext", "NextResult", "TryDequeue", "TryPop",
        "TryTake", "TryRead", "TryPeek", "Any"];

    public static bool IsUnbounded(ILoopOperation loop, Body body)
    {
        if (loop is IForEachLoopOperation) return false;
        var steps = loop.WithoutNestedFunctions().ToList();
        var pauses = steps.Any(IsPause);
        var waits = pauses || steps.Any(step => step.Awaits() || BlockingWait.Match(step) is not null);
        return !ExitTests(loop, steps).SelectMany(test => Alternatives(test)).Any(test =>
            !TestsToken(test) && (Counts(test, steps) || (!pauses && (Drains(test, body) || (!waits && Computes(test, steps))))));
    }

    public static bool TestsToken(IOperation? code) =>
        code.DescendantsAndSelf().Any(part => part.Variable()?.Name == "IsCancellationRequested");

    /// <summary>Whether the loop is written to end, without an exception, when a token fires.</summary>
    public static bool StopsOnToken(ILoopOperation loop) =>
        TestsToken(loop) && ExitTests(loop, [.. loop.WithoutNestedFunctions()], evenByThrow: false).Any(TestsToken);

    public static IEnumerable<ILoopOperation> Around(IOperation place)
    {
        for (var loop = place.Enclosing<ILoopOperation>(); loop is not null; loop = loop.Enclosing<ILoopOperation>()) yield return loop;
    }

    public static bool IsPause(IOperation step) => step.Calls(Known.Task, "Delay") || step.Calls(Known.Thread, "Sleep");

    /// <summary>Whether the loop leaves when a collection in memory has nothing more.</summary>
    public static bool DrainsCollection(ILoopOperation loop) =>
        ExitTests(loop, [.. loop.WithoutNestedFunctions()], evenByThrow: false).SelectMany(test => test.DescendantsAndSelf()).Any(part =>
            (part.Says(Draining) || part.Variable()?.Name is "Count" or "IsEmpty")
                && (part.NamedMethod() ?? part.Variable()).IsUnder(Known.Collections));

    public static bool MayNeverEnd(Function function) =>
        function.Operations.OfType<ILoopOperation>().Any(loop => IsUnbounded(loop, function.Body));

    /// <summary>Whether only an exception or a token can end the loop.</summary>
    public static bool HasNoExit(ILoopOperation loop) => loop is not IForEachLoopOperation
        && ExitTests(loop, [.. loop.WithoutNestedFunctions()], evenByThrow: false).All(test => test.IsConstant(true) || TestsToken(test))
        && !loop.WithoutNestedFunctions().Any(step => Leaves(step, loop) && step.Enclosing<IConditionalOperation>() is null);

    /// <summary>The loop's condition, and what decides each way out of its body.</summary>
    private static IEnumerable<IOperation> ExitTests(ILoopOperation loop, List<IOperation> steps, bool evenByThrow = true) =>
        steps.Where(step => Leaves(step, loop) || (evenByThrow && step.Kind == OperationKind.Throw))
            .Select(exit => exit.Enclosing<IConditionalOperation>()?.Condition ?? exit.Enclosing<ISwitchOperation>()?.Value)
            .Concat(steps.OfType<ICatchClauseOperation>().Select(clause => evenByThrow ? clause.Filter : null))
            .Append((loop as IWhileLoopOperation)?.Condition ?? (loop as IForLoopOperation)?.Condition)
            .OfType<IOperation>().Where(loop.Encloses);

    private static bool Leaves(IOperation step, ILoopOperation loop) =>
        step.Kind is OperationKind.Return or OperationKind.YieldBreak
            || (step is IBranchOperation jump && jump.Target.Same(loop.ExitLabel));

    /// <summary>
    /// The tests of which any one can end the loop: the parts of its <c>a &amp;&amp; b</c>, or of an exit's <c>a || b</c>.
    /// </summary>
    private static IEnumerable<IOperation> Alternatives(IOperation test)
    {
        var joiner = test.Parent is ILoopOperation ? BinaryOperatorKind.ConditionalAnd : BinaryOperatorKind.ConditionalOr;
        for (; test is IBinaryOperation both && both.OperatorKind == joiner; test = both.LeftOperand) yield return both.RightOperand;
        yield return test;
    }

    /// <summary>Whether the test compares a local that the loop steps.</summary>
    private static bool Counts(IOperation test, List<IOperation> steps) =>
        test is IBinaryOperation { OperatorKind: not BinaryOperatorKind.ConditionalOr } && test.Descendants().Any(part =>
            part is ILocalReferenceOperation or IParameterReferenceOperation && steps.Any(step =>
                ((step as IIncrementOrDecrementOperation)?.Target ?? (step as ICompoundAssignmentOperation)?.Target)
                    .Variable().Same(part.Variable())));

    /// <summary>Whether the test asks a reader or a collection for more.</summary>
    private static bool Drains(IOperation test, Body body) => test.DescendantsAndSelf()
        .SelectMany(part => part is ILocalReferenceOperation local
            ? body.Variables.ValuesOf(local.Local).SelectMany(value => value.DescendantsAndSelf())
            : [part])
        .Any(part => part.Says(Draining) || part.Variable()?.Name is "Count" or "Length" or "IsEmpty" or "EndOfStream");

    /// <summary>In a loop that waits for nothing, a test of anything but a flag that others set is taken to come true.</summary>
    private static bool Computes(IOperation test, List<IOperation> steps) => test.DescendantsAndSelf().Any(part =>
        part is ILocalReferenceOperation or IParameterReferenceOperation or IArrayElementReferenceOperation
        || (part is IInvocationOperation call && !call.TargetMethod.IsUnder(Known.Threading))
        || (part.Variable() is { } state && (part.Type?.SpecialType != SpecialType.System_Boolean
            || steps.Any(step => step.Variable().Same(state) && step.IsWritten()))));
}
