using AsyncAnalyzers.Facts.Context;
using AsyncAnalyzers.Facts.Flow;
using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.CodeFixes.Safety.Summaries;

/// <summary>Code that needs the context or the scheduler of its caller.</summary>
internal sealed class ContextUses
{
    private readonly SolutionCode code;
    private readonly Trace uses;
    private readonly Dictionary<Function, List<IOperation>> usingSteps = [];
    private bool? hasOwnContext;

    private ContextUses(SolutionCode code)
    {
        this.code = code;
        uses = code.Below(UseIn, (step, next) => ThreadTies.IsOnSameThread(step, next) && !FindsUiThread(next));
    }

    /// <summary>Whether the loaded projects set up a synchronization context or a scheduler of their own.</summary>
    public bool HasOwnContext => hasOwnContext ??= Role.OwnContextSign.Names().Any(name => code.Index.Mentions(name).Any());

    public static ContextUses Of(SolutionCode code) => code.Part(static owner => new ContextUses(owner));

    /// <summary>A use by the code that may run after the place.</summary>
    public string? After(IOperation place, Function function)
    {
        if (!usingSteps.TryGetValue(function, out var steps))
        {
            usingSteps[function] = steps = UseBelow(function.Node) is null
                ? []
                : [.. function.Operations.Where(step =>
                    step is IInvocationOperation or IMemberReferenceOperation or IObjectCreationOperation && UseBelow(step) is not null)];
        }

        return steps.After(place, function).FirstOf(UseBelow);
    }

    private string? UseBelow(IOperation step) => uses.In(step) ?? ThreadTies.Of(code).StateUsedIn(step);

    private bool FindsUiThread(IOperation function) =>
        code.StepsOf(function).Any(step => Role.ThreadGuard.Has((step.Variable() ?? step.NamedMethod())?.Name));

    private string? UseIn(IOperation step)
    {
        var member = (step as IInvocationOperation)?.TargetMethod ?? (step as IPropertyReferenceOperation)?.Property as ISymbol;
        if (member is null) return null;
        if (member.Is(Role.ContextBound) || member.ContainingType.Is(Role.ContextBound) || member.Is(Role.RenderRequest))
        {
            return $"'{member.ContainingType.Name}.{member.Name}' needs the caller's context";
        }

        if (!member.IsInSource() && member.ContainingType.Extends(Role.ThreadBound) && !Role.FreeThreadedMember.Has(member.Name))
        {
            return $"'{member.ContainingType.Name}.{member.Name}' needs the UI thread";
        }

        return member is IMethodSymbol { MethodKind: MethodKind.DelegateInvoke } && code.Index.FunctionAround(step).Project.MayHaveUi()
            ? $"{step.Quoted()} may call back into code that needs the UI thread"
            : null;
    }
}
