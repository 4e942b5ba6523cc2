using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Cancellation;

/// <summary>What a function does with a token source that it makes.</summary>
internal static class TokenSourceUses
{
    /// <summary>
    /// The mentions of the local that holds the new source, or the expression itself; null where a <c>using</c> holds it.
    /// </summary>
    public static IReadOnlyList<IOperation>? Of(IOperation made, ProjectFacts project)
    {
        var value = made.Consumer() is IConditionalOperation or ICoalesceOperation ? made.Consumer()! : made;
        var local = value.InitializedLocal()
            ?? (value.Consumer() is ISimpleAssignmentOperation { Target: ILocalReferenceOperation target } assignment
                && assignment.IsUnused()
                ? target.Local
                : null);
        return local is null ? [value] : local.IsUsing ? null : Function.Around(made, project).Body.Variables.ReferencesTo(local);
    }

    /// <summary>Whether the use neither disposes the source nor gives it to other code.</summary>
    public static bool KeepsOwnership(IOperation use) => use.Consumer() switch
    {
        IInvocationOperation call => call.TargetMethod.Name != "Dispose",
        IConditionalAccessOperation access => access.WhenNotNull is not IInvocationOperation { TargetMethod.Name: "Dispose" },
        IMethodReferenceOperation group => group.Method.Name != "Dispose",
        IAssignmentOperation assignment => assignment.Target == use,
        var other => other is IPropertyReferenceOperation or IBinaryOperation or IIsPatternOperation or IExpressionStatementOperation,
    };
}
