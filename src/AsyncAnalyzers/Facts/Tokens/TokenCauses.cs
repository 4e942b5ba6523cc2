using AsyncAnalyzers.Facts.Members;
using AsyncAnalyzers.Facts.Shapes;

namespace AsyncAnalyzers.Facts.Tokens;

/// <summary>What a token was copied from or linked to.</summary>
internal static class TokenCauses
{
    /// <summary>The variables and members whose cancellation cancels this token or source, itself included.</summary>
    public static IEnumerable<IOperation> Of(IOperation token, Body body)
    {
        const int MostSteps = 32;
        var pending = new Queue<IOperation>([token]);
        for (var steps = 0; pending.Count > 0 && steps < MostSteps; steps++)
        {
            var cause = pending.Dequeue().WithoutTokenProperty();
            yield return cause;
            var inputs = cause.IsLinking() ? ((IInvocationOperation)cause).ArgumentValues()
                : cause is ILocalReferenceOperation local ? body.Variables.ValuesOf(local.Local)
                : [];
            foreach (var input in inputs) pending.Enqueue(input);
        }
    }
}
