using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Signatures;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Safety.Summaries;

/// <summary>Writes to the execution context, which a plain function leaves to its caller and an async one undoes.</summary>
internal sealed class AmbientState
{
    private readonly SolutionCode code;
    private readonly Trace writes;

    private AmbientState(SolutionCode code)
    {
        this.code = code;
        writes = code.Below(LastingWrite, (step, next) => ThreadTies.IsSynchronous(step, next) && !ThreadTies.IsScoped(step));
    }

    public static AmbientState Of(SolutionCode code) => code.Part(static owner => new AmbientState(owner));

    public string? SetBy(Function function) => writes.In(function.Node);

    private static bool Undoes(IOperation later, IOperation step) =>
        step.IsWritten() ? later.IsWritten() && later.Variable().Same(step.Variable()) : later.NamedMethod()?.Name is "Dispose" or "Stop";

    private string? LastingWrite(IOperation step)
    {
        var isWrite = step.Uses(Role.AmbientState) ? step.IsWritten() : step.Uses(Role.AmbientScope) && !ThreadTies.IsScoped(step);
        if (!isWrite) return null;
        var function = code.Index.FunctionAround(step);
        return function.Operations.OfType<ITryOperation>().SelectMany(attempt => attempt.Finally.Descendants())
            .Any(later => Undoes(later, step))
            ? null
            : $"{function.Quoted()} sets ambient state, which an async method undoes when it returns and a plain one does not";
    }
}
