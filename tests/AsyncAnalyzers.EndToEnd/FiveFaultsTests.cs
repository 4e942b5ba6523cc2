namespace AsyncAnalyzers.EndToEnd;

[Collection(nameof(UsesPackage))]
public sealed class FiveFaultsTests(Package package)
{
    private const string Library = """
        namespace Mail;

        public sealed class Outbox(Func<string, Task> send)
        {
            public async void SendWelcome() // ASYNC201
            {
                await send("welcome").ConfigureAwait(false);
            }

            public async Task SendInvoiceAsync()
            {
                await Task.Yield();
                send("invoice"); // ASYNC501
            }

            public async Task<int> CountAsync(Task<string[]> drafts, Task<string[]> sent)
            {
                var waiting = await drafts; // ASYNC401
                return waiting.Length + sent.Result.Length; // ASYNC301
            }

            public async Task WaitForReplyAsync(CancellationToken cancellationToken)
            {
                await Task.Delay(Timeout.Infinite).ConfigureAwait(false); // ASYNC101
            }
        }
        """;

    // No clock decides what this prints: a delivery ends only when the program lets it, and cancelling a delay ends it at once.
    private const string Program = """
        using Mail;

        var delivery = new TaskCompletionSource();
        var outbox = new Outbox(_ => delivery.Task);

        var welcome = WelcomeAsync();
        Console.WriteLine($"welcome awaited: {!welcome.IsCompleted}");
        delivery.SetResult();
        await welcome;

        try
        {
            await new Outbox(_ => Task.FromException(new IOException())).SendInvoiceAsync();
            Console.WriteLine("invoice failure seen: False");
        }
        catch (IOException)
        {
            Console.WriteLine("invoice failure seen: True");
        }

        Console.WriteLine($"count: {await outbox.CountAsync(Task.FromResult<string[]>(["a"]), Task.FromResult<string[]>(["b", "c"]))}");
        Console.WriteLine($"wait cancelled: {outbox.WaitForReplyAsync(new CancellationToken(canceled: true)).IsCanceled}");

        async Task WelcomeAsync()
        {
            await Task.CompletedTask;
            outbox.SendWelcome();
        }
        """;

    [Fact]
    public async Task One_format_mends_the_five_faults_and_the_program_then_awaits_and_cancels()
    {
        var sandbox = package.NewSandbox("five-faults");
        sandbox.WriteProject("Mail");
        sandbox.Write("Mail/Outbox.cs", Library);
        sandbox.WriteProject("App", "<OutputType>Exe</OutputType>", """<ProjectReference Include="../Mail/Mail.csproj" />""");
        sandbox.Write("App/Program.cs", Program);
        sandbox.WriteSolution();

        var faulty = await sandbox.BuildAsync();

        Assert.Equal(
            ["welcome awaited: False", "invoice failure seen: False", "count: 3", "wait cancelled: False"], await RunAsync(sandbox));
        Report.AssertSame(sandbox.MarkedIn("Mail"), faulty.Reports);
        Assert.All(faulty.Messages, message => Assert.Equal("warning", message.Severity));

        await sandbox.FormatAsync("analyzers", "--no-restore");

        (await sandbox.BuildAsync("--no-restore")).AssertClean();
        Assert.Equal(["welcome awaited: True", "invoice failure seen: True", "count: 3", "wait cancelled: True"], await RunAsync(sandbox));
    }

    private static async Task<string[]> RunAsync(Sandbox sandbox) =>
        (await sandbox.DotnetAsync("App/bin/Debug/net10.0/App.dll")).Output.Split('\n');
}
