using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Tasks;

/// <summary>A call of <c>Task.WhenAny</c>.</summary>
internal sealed record Race(IInvocationOperation Call, Function Function)
{
    /// <summary>The tasks as the call names them, or the one collection of them.</summary>
    public List<IOperation> Runners { get; } = [.. Call.ArgumentValues().Select(runner => runner.Bare())];

    public IAwaitOperation? Await => Call.Awaiter();

    public ILocalSymbol? Winner => Await?.InitializedLocal();

    /// <summary>The <c>await</c>, and the mentions of the local that holds its value.</summary>
    public IEnumerable<IOperation> WinnerUses => Await is { } awaited ? TaskHolders.Of(awaited, Function) : [];

    /// <summary>The call that starts the runner, where the function makes it.</summary>
    public IInvocationOperation? StartOf(IOperation runner) => Function.Body.Resolve(runner) as IInvocationOperation;

    /// <summary>The mentions of the runner's local outside this call.</summary>
    public IEnumerable<IOperation> OtherUsesOf(IOperation runner) => runner is ILocalReferenceOperation held
        ? Function.Body.Variables.ReferencesTo(held.Local).Where(use => !Call.Encloses(use) && !use.IsWritten())
        : [];

    /// <summary>Whether the mention of a task learns nothing of it but which one it is, or that it has ended.</summary>
    public static bool OnlyIdentifies(IOperation task) => task.Consumer() switch
    {
        IBinaryOperation => true,
        IPropertyReferenceOperation read => read.Property.Name is "IsCompleted" or "Id",
        _ => (task.NextCall() ?? task.Callee())?.TargetMethod.Name is "Equals" or "ReferenceEquals" or "Remove" or "IndexOf",
    };

    /// <summary>
    /// The <c>if</c> that tests just whether one of two runners has won, and whether its condition means that this one has.
    /// </summary>
    public (IConditionalOperation Choice, bool MeansWon)? TestOf(IOperation runner)
    {
        var test = WinnerUses.Select(use => use.Consumer()).OfType<IBinaryOperation>().FirstOrDefault();
        if (Runners.Count != 2 || test?.Parent is not IConditionalOperation { Syntax: IfStatementSyntax } choice) return null;
        var named = Runners.Find(candidate => AccessPath.Of(candidate) is { } path
            && (path == AccessPath.Of(test.LeftOperand) || path == AccessPath.Of(test.RightOperand)));
        return named is null ? null : (choice, named == runner == (test.OperatorKind == BinaryOperatorKind.Equals));
    }
}
