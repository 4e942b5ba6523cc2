using System.Collections.Concurrent;
using System.Diagnostics;
using System.Threading.Channels;

namespace AsyncAnalyzers.EndToEnd.Harness;

/// <summary>A running <c>dotnet</c> command, started as from a user's shell.</summary>
public sealed class DotnetProcess : IDisposable
{
    /// <summary>Only turns a hang into a failure; no test measures time.</summary>
    private static readonly TimeSpan HangLimit = TimeSpan.FromMinutes(10);

    /// <summary>A build server that inherited the pipes keeps them open, so their end may never come.</summary>
    private static readonly TimeSpan DrainLimit = TimeSpan.FromSeconds(5);

    private static readonly string[] TestRunVariables = ["MSBUILD", "_MSBUILD", "VSTEST", "ASPNETCORE_", "DOTNET_STARTUP_HOOKS"];

    private readonly Process process;
    private readonly ConcurrentQueue<string> lines = new();
    private readonly Channel<string> unread = Channel.CreateUnbounded<string>();
    private readonly TaskCompletionSource exited = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource drained = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private int openPipes = 2;

    public DotnetProcess(string directory, params string[] arguments)
    {
        var start = new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", arguments)
        {
            WorkingDirectory = directory,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var name in start.Environment.Keys.Where(BelongsToTestRun).ToList())
        {
            start.Environment.Remove(name);
        }

        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_USE_MSBUILD_SERVER"] = "0";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        start.Environment["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1";
        start.Environment["DOTNET_NOLOGO"] = "1";

        // These processes end before profile-guided optimization pays for itself.
        start.Environment["DOTNET_TieredPGO"] = "0";

        process = new Process { StartInfo = start, EnableRaisingEvents = true };
        process.Exited += (_, _) => exited.TrySetResult();
        process.OutputDataReceived += OnLine;
        process.ErrorDataReceived += OnLine;
        process.Start();
        process.StandardInput.Close();
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public string Output => string.Join('\n', lines);

    public static async Task<CommandResult> RunAsync(string directory, params string[] arguments)
    {
        using var running = new DotnetProcess(directory, arguments);
        await Task.WhenAny(running.exited.Task, Task.Delay(HangLimit));
        var command = $"dotnet {string.Join(' ', arguments)}";
        Assert.True(running.exited.Task.IsCompleted, $"'{command}' hangs:\n{running.Output}");
        await Task.WhenAny(running.drained.Task, Task.Delay(DrainLimit));
        return new CommandResult(command, running.process.ExitCode, running.Output);
    }

    /// <summary>Reads on from the last line that was waited for.</summary>
    public async Task<string> WaitForLineAsync(string text)
    {
        using var hang = new CancellationTokenSource(HangLimit);
        await using var stopReading = hang.Token.Register(() => unread.Writer.TryComplete());
        await foreach (var line in unread.Reader.ReadAllAsync(CancellationToken.None))
        {
            if (line.Contains(text, StringComparison.Ordinal))
            {
                return line;
            }
        }

        throw new InvalidOperationException($"'{text}' was never printed:\n{string.Join('\n', lines.TakeLast(50))}");
    }

    public void Dispose()
    {
        if (!process.HasExited)
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit(DrainLimit);
        }

        process.Dispose();
    }

    private static bool BelongsToTestRun(string variable) =>
        TestRunVariables.Any(prefix => variable.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));

    private void OnLine(object sender, DataReceivedEventArgs e)
    {
        if (e.Data is { } line)
        {
            lines.Enqueue(line);
            unread.Writer.TryWrite(line);
        }
        else if (Interlocked.Decrement(ref openPipes) == 0)
        {
            unread.Writer.TryComplete();
            drained.SetResult();
        }
    }
}
