namespace AsyncAnalyzers.Tests.Blocking;

/// <summary>Reads of tasks that the code's own protocol has finished.</summary>
public sealed class HandMadeContinuationTests() : RuleTests("ASYNC302")
{
    internal override IEnumerable<Case> Cases =>
    [
        Members.Silent("fast path", "Task<bool>? TryRead() => flag ? Task.FromResult(true) : null; bool Read() => TryRead()?.Result ?? false;"),
        Members.Silent("callback through a function pointer", """
            static int Unbox(Task task) => new ValueTask<int>((Task<int>)task).Result;
            static unsafe void Hook() { delegate*<Task, int> callback = &Unbox; Use((nint)callback); }
            """),
    ];
}
