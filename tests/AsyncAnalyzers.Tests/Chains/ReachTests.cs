namespace AsyncAnalyzers.Tests.Chains;

public sealed class BlockingReachTests() : RuleTests("ASYNC302")
{
    private const string Counter = "public interface ICounter { int Count(); }\npublic class Counter : ICounter { public int Count() => Task.Run(Console.Read).Result; } // !";

    internal override IEnumerable<Case> Cases =>
    [
        .. new ReachCases("void", "void Run() { Task.Delay(1).Wait(); }", "Task Run()", "void Start(IJob job) { job.Run(); }", "await job.Run()").All(),
        WholeFile.In(ProjectKind.Library).Fixes("Moq returns a value", Counter, ".ReturnsAsync(3)")
            .WithProject("Tests", ProjectKind.Test, "class Tests { void Arrange(Mock<ICounter> counter) { counter.Setup(c => c.Count()).Returns(3); } }"),
        WholeFile.In(ProjectKind.Library).Reports("Moq returns by a function and in sequence", Counter)
            .WithProject("Tests", ProjectKind.Test, "class Tests { void Arrange(Mock<ICounter> counter) { counter.Setup(c => c.Count()).Returns(() => 3); counter.SetupSequence(c => c.Count()).Returns(1).Returns(2); } }"),
        WholeFile.In(ProjectKind.Library).Fixes("NSubstitute returns a value", Counter, "counter.Count().Returns(").Never("await counter.Count()")
            .WithProject("Tests", ProjectKind.Test, "class Tests { void Arrange(ICounter counter) { counter.Count().Returns(3); } }"),
        WholeFile.In(ProjectKind.Library).Fixes("each project configures its own awaits", Counter, "await Task.Run(Console.Read).ConfigureAwait(false);", "[Fact] public async Task Counts() => Assert.Equal(1, await new Counter().Count());")
            .WithProject("Tests", ProjectKind.Test, "public class Tests { [Fact] public void Counts() => Assert.Equal(1, new Counter().Count()); }"),

        WholeFile.In(ProjectKind.Library).Fixes("Moq names the argument's type", "public interface IScale { int Weigh(string item); }\npublic class Scale : IScale { public int Weigh(string item) => Task.Run(Console.Read).Result; }", ".ReturnsAsync((string item) => item.Length)")
            .WithProject("Tests", ProjectKind.Test, "class Tests { void Arrange(Mock<IScale> scale) { scale.Setup(s => s.Weigh(\"a\")).Returns<string>(item => item.Length); } }"),
        WholeFile.In(ProjectKind.Library).Fixes("Moq passes in sequence", "public interface IJob { void Run(); }\npublic class Job : IJob { public void Run() => Task.Delay(1).Wait(); }", ".Returns(Task.CompletedTask).Throws")
            .WithProject("Tests", ProjectKind.Test, "class Tests { void Arrange(Mock<IJob> job) { job.SetupSequence(j => j.Run()).Pass().Throws<IOException>(); } }"),
    ];
}

public sealed class TokenReachTests() : RuleTests("ASYNC103")
{
    private const string Contract = "public interface IJob { Task<int> RunAsync(int input); }";
    private const string Job = "public class Job : IJob { public Task<int> RunAsync(int input) => Task.Run(Console.Read); } // !";

    internal override IEnumerable<Case> Cases =>
    [
        .. new ReachCases("Task", "Task Run() => Task.Delay(1);", "Task Run(CancellationToken cancellationToken", "Task StartAsync(IJob job, CancellationToken token) => job.Run();", "job.Run(token)").All(),
        WholeFile.In(ProjectKind.Library).FixesElsewhere("repository to controller", Contract, "RunAsync(int input, CancellationToken cancellationToken", "job.RunAsync(1, ")
            .WithProject("Data", ProjectKind.Library, Job)
            .WithProject("Site", ProjectKind.Web, "public class JobsController(IJob job) : ControllerBase { [HttpGet] public Task<int> Get() => job.RunAsync(1); }"),
        WholeFile.In(ProjectKind.Library).Fixes("Moq matches any token", $"{Contract}\n{Job}", "j.RunAsync(1, It.IsAny<CancellationToken>())")
            .WithProject("Tests", ProjectKind.Test, "class Tests { void Arrange(Mock<IJob> job) { job.Setup(j => j.RunAsync(1)).ReturnsAsync(3); } }"),
        WholeFile.In(ProjectKind.Library).Reports("Moq callback takes the arguments", $"{Contract}\n{Job}").Never("It.IsAny<CancellationToken>())).ReturnsAsync((int input) =>")
            .WithProject("Tests", ProjectKind.Test, "class Tests { void Arrange(Mock<IJob> job) { job.Setup(j => j.RunAsync(1)).ReturnsAsync((int input) => input); } }"),
        WholeFile.In(ProjectKind.Library).Fixes("NSubstitute matches any token", $"{Contract}\n{Job}", "job.RunAsync(1, Arg.Any<CancellationToken>()).Returns(3)")
            .WithProject("Tests", ProjectKind.Test, "class Tests { void Arrange(IJob job) { job.RunAsync(1).Returns(3); } }"),
    ];
}

public sealed class AsyncVoidReachTests() : RuleTests("ASYNC201")
{
    internal override IEnumerable<Case> Cases =>
    [
        // An implementation in generated code imposes the void, so there the rule is silent.
        .. new ReachCases("void", "async void Run() { await Task.Yield(); }", "Task Run()", "async Task StartAsync(IJob job) { await Task.Yield(); job.Run(); }", "await job.Run()")
            .All().Where(test => test.Name != "implementation in generated code"),
        Types.Fixes("overrides and base calls", """
            class Step { public virtual void Run() { } }
            class Slow : Step { public override async void Run() { base.Run(); await Task.Yield(); } } // !
            """, "override async Task Run() { await base.Run();").Never("void Run"),
        Members.Fixes("partial method", "private partial void Save(); private async partial void Save() { await store.SaveAsync(); }", "private partial Task Save();"),
        Members.Fixes("cycle", "async void Ping() { await Task.Yield(); Pong(); } // !\nasync void Pong() { await Task.Yield(); Ping(); } // !", "await Pong();", "await Ping();"),
        Types.Reports("interface member used as a method group", """
            public interface IJob { void Run(); }
            class Job : IJob { public async void Run() { await Task.Yield(); } } // !
            """).WithProject("App", ProjectKind.Console, "class Host { Action Plan(IJob job) => job.Run; }"),
    ];
}

public sealed class UnawaitedReachTests() : RuleTests("ASYNC501")
{
    internal override IEnumerable<Case> Cases =>
    [
        .. new ReachCases("void", "void Run() { Task.Delay(1); }", "Task Run()", "void Start(IJob job) { job.Run(); }", "await job.Run()").All(),
        Members.Reviews("reports that meet in one chain", """
            int Save() { store.SaveAsync(); return 1; } // !
            void Run() { store.PutAsync(Save()); } // !
            Subject() { Run(); }
            """, "async Task<int> Save()", "await store.PutAsync(await Save());", "Run().GetAwaiter().GetResult();"),
    ];
}

public sealed class RenameReachTests() : RuleTests("ASYNC605")
{
    internal override IEnumerable<Case> Cases =>
    [
        .. new ReachCases("Task", "Task Run() => Task.CompletedTask;", "Task RunAsync()", "Task StartAsync(IJob job) => job.Run();", "job.RunAsync()")
            .All(reportedOnContract: true),
        Types.Fixes("generic, explicit and cref", """
            interface IJob<T> { Task Run(T input); } // !
            /// <summary>Serves <see cref="IJob{T}.Run(T)"/>.</summary>
            class Job : IJob<int> { Task IJob<int>.Run(int input) => Task.CompletedTask; }
            """, "IJob{T}.RunAsync(T)", "IJob<int>.RunAsync("),
        Types.Fixes("extension method", "static class Jobs { static Task Pause(this int delay) => Task.Delay(delay); // !\nstatic Task BothAsync() => Task.WhenAll(1.Pause(), Pause(2)); }", "1.PauseAsync(), PauseAsync(2)"),
    ];
}
