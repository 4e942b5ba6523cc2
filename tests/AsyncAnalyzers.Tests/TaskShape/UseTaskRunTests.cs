namespace AsyncAnalyzers.Tests.TaskShape;

public sealed class UseTaskRunTests() : RuleTests("ASYNC601")
{
    internal override IEnumerable<Case> Cases =>
    [
        AsyncBody.FixesExactly("StartNew", "await Task.Factory.StartNew(() => Use(1) /* slow */);", "await Task.Run(() => Use(1) /* slow */);"),
        TokenBody.Fixes("StartNew with a token", "await Task.Factory.StartNew(() => Use(1), token);", "Task.Run(() => Use(1), token)"),
        AsyncBody.Fixes("type argument", "Task<object> work = Task.Factory.StartNew<object>(() => path); await work;", "Task.Run<object>(() => path)"),
        AsyncBody.Fixes("factory of Task<T>", "Task<object> work = Task<object>.Factory.StartNew(() => path.Trim()); await work;", "Task.Run"),
        AsyncBody.Fixes("named argument", "await Task.Factory.StartNew(action: stream.Close);", "Task.Run("),
        AsyncBody.Fixes("nested", "await Task.Factory.StartNew(() => Use(Task.Factory.StartNew(stream.Close))); // ! 2").Never("StartNew"),
        AsyncBody.Fixes("new Task then Start", "var work = new Task(stream.Close); // !\n// Off it goes.\nwork.Start();\nawait work;", "var work = Task.Run(stream.Close);").Never("Start()"),
        AsyncBody.Fixes("new Task<T> then Start", "var work = new Task<long>(() => path.Length); work.Start(); Use(await work);", "Task.Run").Never("Start()"),
        VoidBody.Reports("started in place", "new Task(stream.Close).Start();"),
        AsyncBody.Reports("work before Start stays before it", "var work = new Task(stream.Close); stream.WriteByte(1); work.Start(); await work;").Never("Task.Run(stream.Close); stream.WriteByte(1);"),

        AsyncBody.Silent("option", "await Task.Factory.StartNew(stream.Close, TaskCreationOptions.LongRunning);"),
        AsyncBody.Silent("state", "await Task.Factory.StartNew(state => Use(state!), 1);"),
        AsyncBody.Silent("scheduler", "await Task.Factory.StartNew(stream.Close, default, TaskCreationOptions.None, TaskScheduler.Current);"),
        AsyncBody.Silent("own factory", "await new TaskFactory(TaskScheduler.Current).StartNew(stream.Close);"),
        AsyncBody.Silent("delegate returns a task", "await await Task.Factory.StartNew(store.SaveAsync);"),
        VoidBody.Silent("started on a scheduler", "var work = new Task(stream.Close); work.Start(TaskScheduler.Current);"),
        VoidBody.Silent("never started here", "Use(new Task(stream.Close));"),

        AsyncBody.Silent("child that attaches", "await Task.Factory.StartNew(() => { Task.Factory.StartNew(() => Use(1), TaskCreationOptions.AttachedToParent); });"),
        VoidBody.Silent("children that attach", "_ = Task.Factory.StartNew(() => { Task.Factory.StartNew(stream.Flush, TaskCreationOptions.AttachedToParent); });"),
    ];
}
