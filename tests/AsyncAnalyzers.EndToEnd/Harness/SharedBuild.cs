namespace AsyncAnalyzers.EndToEnd.Harness;

/// <summary>One solution, built once for all the tests of a class.</summary>
public abstract class SharedBuild(Package package, string name) : IAsyncLifetime
{
    public Sandbox Sandbox { get; } = package.NewSandbox(name);

    public BuildLog Log { get; private set; } = null!;

    public async Task InitializeAsync()
    {
        WriteProjects();
        Sandbox.WriteSolution();
        Log = await Sandbox.BuildAsync();
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void AssertReportsAreAsMarkedIn(string folder) => Report.AssertSame(Sandbox.MarkedIn(folder), Log.ReportsIn(folder));

    protected abstract void WriteProjects();
}
