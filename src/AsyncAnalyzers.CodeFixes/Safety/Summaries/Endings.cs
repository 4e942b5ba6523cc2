using System.Globalization;
using AsyncAnalyzers.CodeFixes.Editing;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Safety.Summaries;

/// <summary>Whether work ends by itself, and soon.</summary>
internal sealed class Endings
{
    private const double LongestPause = 1000;
    private const int MostHops = 4;
    private const int MostLinks = 32;

    private static readonly string[] Awaiting = ["Wait", "Take", "Dequeue", "OutputAvailable", "Add", "Enqueue"];

    private readonly SolutionCode code;
    private readonly Trace obstacles;
    private readonly Trace signals;
    private readonly Dictionary<ProjectFacts, Trace> obstaclesByProgram = [];

    private Endings(SolutionCode code)
    {
        this.code = code;
        obstacles = code.Below(ObstacleAt);
        signals = code.Below(Dependence);
    }

    public static Endings Of(SolutionCode code) => code.Part(static owner => new Endings(owner));

    /// <summary>Why the work may take long, or never end.</summary>
    public string? Obstacle(IOperation work)
    {
        var trace = ObstaclesFor(code.Index.FunctionAround(work));
        return trace.In(work) ?? trace.Reached(work).Take(MostHops).SelectMany(SolutionCode.OuterParameters).FirstOf(UnknownValue);
    }

    /// <summary>Why the work may end only when other code lets it.</summary>
    public string? NeedForOthers(IOperation work) => signals.In(work);

    private static bool IsAsyncCode(ITypeSymbol? type) =>
        (type is INamedTypeSymbol { DelegateInvokeMethod: { } invoke } && invoke.ReturnType.IsTaskLike()) || type.Is(Known.AsyncEnumerable);

    private static bool IsProgram(ProjectFacts project) =>
        project.IsTest || project.Compilation.Options.OutputKind != OutputKind.DynamicallyLinkedLibrary;

    private string? ObstacleAt(IOperation step) => Pause(step) ?? Dependence(step) ?? UnknownCallback(step);

    private string? Pause(IOperation step) =>
        Loops.IsPause(step) && !step.Callee().Calls(Known.Task, "WhenAny") && !IsShort(((IInvocationOperation)step).ArgumentAt(0))
            ? $"{Owner(step)} has a delay that may be long"
            : null;

    private string? Dependence(IOperation step) => step switch
    {
        IBranchOperation { BranchKind: BranchKind.GoTo, Target.Locations: [var label, ..] }
            when label.SourceSpan.Start < step.Syntax.SpanStart =>
            $"{Owner(step)} has a loop that may never end",
        IInvocationOperation call when RepeatsItself(call) => $"{Owner(step)} calls itself again, and may never end",
        IInvocationOperation call
            when call.Type.IsAwaitableTask() && call.TargetMethod.IsUnder(Role.SignalNamespace) && call.Says(Awaiting) =>
            $"{step.Quoted()} in {Owner(step)} ends only when other code lets it",
        ILoopOperation loop => Loops.IsUnbounded(loop, code.Index.FunctionAround(loop).Body)
            ? $"{Owner(step)} has a loop that may never end"
            : null,
        IPropertyReferenceOperation when step.Uses(Role.SignalWait) => $"{Owner(step)} waits for a signal from other code",
        IInvocationOperation call
            when call.Receiver()?.Bare().Type.Inherits(Role.CommandQueue) == true && !call.TargetMethod.Name.HasPrefix("Execute") =>
            $"{step.Quoted()} is only queued, and ends when its batch is executed",
        IInvocationOperation call when step.Uses(Role.SignalWait) && !IsTimed(call) && !Gates.Of(code).IsUsedAsLock(call) =>
            $"{step.Quoted()} in {Owner(step)} ends only when other code lets it",
        IInvocationOperation call
            when (call.Arguments.OfType(Known.TaskCreationOptions)?.Value.Number() & (int)TaskCreationOptions.LongRunning) > 0 =>
            "the work is marked LongRunning",
        IInvocationOperation call when call.Calls(Known.Task, "Delay") && Milliseconds(call.ArgumentAt(0), 0) < 0 =>
            $"{Owner(step)} waits for ever",
        _ => null,
    };

    private string? UnknownCallback(IOperation step) =>
        step is IMemberReferenceOperation and not IMethodReferenceOperation && !step.IsWritten()
            && step.Parent is not IEventAssignmentOperation
        && step is not IPropertyReferenceOperation { Property.IsIndexer: true } && !code.Index.Targets(step).Any()
            ? UnknownValue(step)
            : null;

    private string? UnknownValue(IOperation reference) =>
        IsAsyncCode(reference.Type) && reference.Variable()?.ContainingSymbol is not IMethodSymbol { MethodKind: MethodKind.Constructor }
        && code.Values.Of(reference).Count == 0
            ? $"the code does not show what {reference.Quoted()} runs"
            : null;

    private bool IsTimed(IInvocationOperation wait) =>
        wait.TargetMethod.Name.HasPrefix("Wait") && wait.Arguments.Any(limit => IsShort(limit.Value));

    private bool IsShort(IOperation? time) => Milliseconds(time, 0) is >= 0 and <= LongestPause;

    private double? Milliseconds(IOperation? time, int hops) => hops > MostHops ? null : time?.Bare() switch
    {
        { ConstantValue.Value: int or long or double or float } number =>
            Convert.ToDouble(number.ConstantValue.Value, CultureInfo.InvariantCulture),
        IInvocationOperation { TargetMethod: var from, Arguments: [var amount, ..] } when from.ContainingType.Is(Known.TimeSpan) =>
            Milliseconds(amount.Value, hops + 1) * from.Name switch { "FromMilliseconds" => 1, "FromSeconds" => 1000, _ => double.NaN },
        IFieldReferenceOperation field when field.Field.IsMember(Known.TimeSpan, "Zero") => 0,
        IFieldReferenceOperation { Field.Name: "InfiniteTimeSpan" } => -1,
        (ILocalReferenceOperation or IFieldReferenceOperation { Field.IsReadOnly: true }) and var variable
            when code.Values.Of(variable) is [var only] => Milliseconds(only, hops + 1),
        _ => null,
    };

    private string Owner(IOperation step) => code.Index.FunctionAround(step).Quoted();

    /// <summary>Whether the call hands its own object only what its function was given, and so gets no nearer to an end.</summary>
    private static bool MakesNoProgress(IOperation step) =>
        step is IInvocationOperation { Instance: null or IInstanceReferenceOperation } call && call.TargetMethod.IsInSource()
        && (call.Type.IsTaskLike() || call.TargetMethod.IsAsync)
        && call.Arguments.All(argument =>
            argument.Value.Type.IsToken() || argument.Value.Bare() is IParameterReferenceOperation or IFieldReferenceOperation);

    private bool RepeatsItself(IInvocationOperation call)
    {
        if (!MakesNoProgress(call)) return false;
        var function = code.Index.FunctionAround(call);
        var calls = new Closure<Function>(_ => null, caller =>
            code.StepsOf(caller.Node).Where(MakesNoProgress).SelectMany(code.Index.Targets));
        return code.Index.Targets(call).Take(1).SelectMany(calls.From).Take(MostLinks).Contains(function);
    }

    /// <summary>A test never runs the implementations that another program of the solution has.</summary>
    private Trace ObstaclesFor(Function starter)
    {
        var project = starter.Project;
        if (!project.IsTest || starter.Body.Owner?.ContainingType is not { } type || code.Index.IsNamedByOtherProject(type))
        {
            return obstacles;
        }

        if (obstaclesByProgram.TryGetValue(project, out var known)) return known;
        var loaded = new HashSet<string?>(project.Compilation.ReferencedAssemblyNames.Select(assembly => assembly.Name))
        {
            project.Compilation.AssemblyName,
        };
        return obstaclesByProgram[project] = code.Below(ObstacleAt, (_, next) => code.Index.FunctionAround(next).Project is var owner
            && (!IsProgram(owner) || loaded.Contains(owner.Compilation.AssemblyName)));
    }
}
