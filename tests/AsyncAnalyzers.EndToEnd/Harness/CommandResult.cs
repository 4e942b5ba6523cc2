namespace AsyncAnalyzers.EndToEnd.Harness;

public sealed record CommandResult(string Command, int ExitCode, string Output)
{
    public CommandResult AssertSucceeded()
    {
        Assert.True(ExitCode == 0, $"'{Command}' exited with {ExitCode}:\n{Output}");
        return this;
    }
}
