using System.Runtime.CompilerServices;

namespace AsyncAnalyzers.Facts;

/// <summary>Compares the keys of cached answers by identity. A delegate's own hash is slow, and the same for all of one type.</summary>
internal sealed class QuestionComparer<TSubject> : IEqualityComparer<(TSubject Subject, Delegate Question)>
    where TSubject : class
{
    public static readonly QuestionComparer<TSubject> Instance = new();

    public bool Equals((TSubject Subject, Delegate Question) x, (TSubject Subject, Delegate Question) y) =>
        ReferenceEquals(x.Subject, y.Subject) && ReferenceEquals(x.Question, y.Question);

    public int GetHashCode((TSubject Subject, Delegate Question) obj) =>
        RuntimeHelpers.GetHashCode(obj.Subject) ^ RuntimeHelpers.GetHashCode(obj.Question);
}
