namespace AsyncAnalyzers.Tests.TaskShape;

public sealed class UseFromResultTests() : RuleTests("ASYNC602")
{
    internal override IEnumerable<Case> Cases =>
    [
        Members.FixesExactly("constant", "Task<int> OneAsync() => Task.Run(() => 1);", "Task<int> OneAsync() => Task.FromResult(1);"),
        Members.Fixes("parameter", "Task<int> EchoAsync(int value) => Task.Run(() => value);", "Task.FromResult(value)"),
        Members.Fixes("block body", "Task<int> OneAsync() => Task.Run(() => { return /* always */ 1; });", "Task.FromResult("),
        Members.Fixes("type is kept", "Task<long> OneAsync() => Task.Run<long>(() => 1);", "Task.FromResult<long>(1)"),
        Members.Fixes("null", "Task<string?> NoneAsync() => Task.Run(string? () => null);", "Task.FromResult<string?>(null)"),
        Members.Declaring("class Point { public int X; public Point(int x) { X = x; } }").Fixes("constructor that only assigns", "Task<Point> MakeAsync() => Task.Run(() => new Point(1));", "Task.FromResult(new Point(1))"),
        AsyncBody.Fixes("two in one statement", "Use(await Task.Run(() => 1) + await Task.Run(() => 2)); // ! 2", "Task.FromResult(1)", "Task.FromResult(2)"),

        AsyncBody.Silent("call", "await Task.Run(() => path.Trim());"),
        AsyncBody.Silent("property", "await Task.Run(() => stream.Length);"),
        BodyOf("async Task RunAsync(Task<int> work)").Silent("variable that is a task", "await Task.Run(() => work);"),
        AsyncBody.Silent("constructor that cannot be seen", "await Task.Run(() => new StreamReader(path));"),
        AsyncBody.Declaring("class Index { public Index() { Thread.Sleep(5); } }").Silent("constructor that works", "await Task.Run(() => new Index());"),
        AsyncBody.Declaring("class Index { string _text = File.ReadAllText(\"index\"); }").Silent("initializer that works", "await Task.Run(() => new Index());"),
        AsyncBody.Declaring("record Page(string Text);").Silent("argument that works", "await Task.Run(() => new Page(File.ReadAllText(path)));"),
        AsyncBody.Silent("more than a return", "await Task.Run(() => { Use(1); return 1; });"),

        AsyncBody.Declaring("class Copy(int[] items) { public int[] Items = [.. items]; }").Silent("constructor that copies a collection", "int[] items = []; Use(await Task.Run(() => new Copy(items)));"),
    ];
}
