namespace AsyncAnalyzers.Tests.TaskShape;

public sealed class RunContinuationsAsynchronouslyTests() : RuleTests("ASYNC603")
{
    private const string Option = "TaskCreationOptions.RunContinuationsAsynchronously";

    internal override IEnumerable<Case> Cases =>
    [
        VoidBody.FixesExactly("no arguments", "Use(new TaskCompletionSource<int>());", $"Use(new TaskCompletionSource<int>({Option}));"),
        Members.Fixes("target-typed fields", "TaskCompletionSource _first = new(), _second = new(); // ! 2", $"_first = new({Option}), _second = new({Option})"),
        VoidBody.Fixes("no argument list", "Use(new TaskCompletionSource { });", $"({Option})"),
        VoidBody.Fixes("state", "Use(new TaskCompletionSource(state: sync));", "sync,", Option),
        VoidBody.Fixes("None", "Use(new TaskCompletionSource(TaskCreationOptions.None));", $"({Option})"),
        VoidBody.Fixes("other option stays", "Use(new TaskCompletionSource(TaskCreationOptions.AttachedToParent));", "AttachedToParent", Option),
        VoidBody.Fixes("continuation option as state", "Use(new TaskCompletionSource<int>(TaskContinuationOptions.RunContinuationsAsynchronously));", $"({Option})"),
        VoidBody.In(ProjectKind.Legacy).Fixes(".NET Framework", "Use(new TaskCompletionSource<int>());", Option),

        VoidBody.Silent("given", $"Use(new TaskCompletionSource(sync, {Option}));"),
        VoidBody.Silent("among others", $"Use(new TaskCompletionSource(TaskCreationOptions.AttachedToParent | {Option}));"),
        BodyOf("void Run(TaskCreationOptions options)").Silent("unknown options", "Use(new TaskCompletionSource(options));"),
        Types.Silent("another type of that name", "namespace Own { class TaskCompletionSource { object Copy() => new TaskCompletionSource(); } }"),
        VoidBody.In(ProjectKind.Test).Silent("test project", "Use(new TaskCompletionSource<int>());"),
        ComponentMembers.Silent("component", "readonly TaskCompletionSource<int> closed = new();"),
        Types.Fixes("wrong enum in a base call", "class Reply : TaskCompletionSource<int> { public Reply() : base(TaskContinuationOptions.RunContinuationsAsynchronously) { } }", "base(TaskCreationOptions.RunContinuationsAsynchronously)"),
    ];
}
