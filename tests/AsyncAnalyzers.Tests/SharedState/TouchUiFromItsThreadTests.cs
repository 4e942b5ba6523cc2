namespace AsyncAnalyzers.Tests.SharedState;

public sealed class TouchUiFromItsThreadTests() : RuleTests("ASYNC706")
{
    private static readonly Scaffold Form =
        Types.In(ProjectKind.Desktop).Around("class Status : Forms.Form\n{\n    readonly Forms.Label label = new();\n    $$\n}");

    internal override IEnumerable<Case> Cases =>
    [
        ComponentMembers.Fixes("timer", "Timer Start() => new(state => { Console.Beep(); StateHasChanged(); }, null, 0, 5);", "_ = InvokeAsync(StateHasChanged);"),
        ComponentMembers.Fixes("async work", "Task RunAsync() => Task.Run(async () => { await store.SaveAsync(); StateHasChanged(); });", "await InvokeAsync(StateHasChanged);"),
        ComponentMembers.Fixes("method group", "Task RunAsync() => Task.Run(StateHasChanged);", "Task.Run(() => InvokeAsync(StateHasChanged))"),
        ComponentMembers.Fixes("handler", "void Start(System.Timers.Timer timer) => timer.Elapsed += OnTick; void OnTick(object? sender, EventArgs e) { StateHasChanged(); }", "_ = InvokeAsync(StateHasChanged);"),
        ComponentMembers.Reviews("helper that later code follows", "void Show() => StateHasChanged(); Task RunAsync() => Task.Run(() => { Show(); Console.Beep(); });", "_ = InvokeAsync(() => Show());"),
        Form.Fixes("what is computed stays on the pool", "Task RunAsync() => Task.Run(() => { label.Text = File.ReadAllText(\"a\"); });", "var value = File.ReadAllText(\"a\"); Invoke(() => label.Text = value);"),
        Form.Fixes("read", "Task<string> RunAsync() => Task.Run(() => label.Text);", "Invoke(() => label.Text)").As(DiagnosticSeverity.Info),
        Form.Reviews("the UI thread blocks on the work", "void Run() => Task.Run(() => label.Hide()).Wait();", "Invoke(() => label.Hide())"),
        Types.In(ProjectKind.Desktop).Fixes("dispatcher of the object", "class Status { Task RunAsync(TextBlock text) => Task.Run(() => { text.Text = \"a\"; }); }", "text.Dispatcher.Invoke(() => text.Text = \"a\");"),
        ComponentMembers.Silent("through the dispatcher", "Task RunAsync() => Task.Run(() => InvokeAsync(() => StateHasChanged()));"),
        Form.Silent("tested", "Task RunAsync() => Task.Run(() => { if (InvokeRequired) Invoke(() => label.Hide()); else label.Hide(); });"),
        Form.Silent("made there", "Task RunAsync() => Task.Run(() => { var own = new Forms.Label { Text = \"a\" }; own.Hide(); });"),
        Form.Silent("progress", "Task RunAsync() => Task.Run(() => new Progress<int>(_ => label.Hide()));"),
        Form.Silent("synchronized timer", "void Start() { var timer = new System.Timers.Timer { SynchronizingObject = this }; timer.Elapsed += (_, _) => label.Hide(); }"),
        Form.Reviews("helper that does slow work too", "void Fill() { label.Text = File.ReadAllText(\"a\"); } Task RunAsync() => Task.Run(() => Fill());", "Invoke(() => Fill())"),
        Types.In(ProjectKind.Desktop).Silent("resource", "class Status : Window { Task RunAsync() => Task.Run(() => FindResource(\"a\")); }"),
    ];
}
