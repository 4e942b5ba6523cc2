using AsyncAnalyzers.Libraries;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Facts.Shapes;

/// <summary>Locks that only the thread which took them can release.</summary>
internal static class ThreadLocks
{
    /// <summary>True where the call takes such a lock, false where it releases one.</summary>
    public static bool? Change(IInvocationOperation call)
    {
        var name = call.TargetMethod.Name;
        bool? takes = name.HasPrefix("Enter") || name.HasPrefix("TryEnter") || name.HasPrefix("Acquire") || name == "WaitOne" ? true
            : name.HasPrefix("Exit") || name.HasPrefix("Release") ? false
            : null;
        return takes is not null && name != "EnterScope"
            && (call.Instance?.Type ?? call.TargetMethod.ContainingType).Is(Role.ThreadBoundLock) ? takes : null;
    }

    public static bool IsTakenBy(IOperation step) => step switch
    {
        IInvocationOperation call => Change(call) == true,
        IObjectCreationOperation { Arguments: [var owned, ..] } => owned.Value.IsConstant(true) && step.Type.Is(Known.Mutex),
        _ => false,
    };

    public static bool IsReleasedBy(IOperation step) => step is IInvocationOperation call && Change(call) == false;

    /// <summary>The lock that the step takes or releases.</summary>
    public static AccessPath? LockOf(IOperation step) => step is IInvocationOperation call
        ? AccessPath.Of(call.Instance ?? call.ArgumentAt(0))
        : step.InitializedLocal() is { } local ? AccessPath.Of(local) : AccessPath.Of(step.Consumer() as IAssignmentOperation);
}
