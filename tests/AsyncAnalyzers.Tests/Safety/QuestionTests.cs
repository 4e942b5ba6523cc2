using System.Reflection;
using Xunit.Sdk;

namespace AsyncAnalyzers.Tests.Safety;

/// <summary>A program, what it gives, and what it gives once the rule's first action has been applied.</summary>
/// <param name="Doubt">Part of what the title tells a person to check; null for a safe rewrite.</param>
internal sealed record Trial(string Name, string Id, string Members, string Before, string After, string? Doubt)
{
    public ProjectKind Kind { get; init; } = ProjectKind.Console;

    public string Types { get; init; } = "";
}

/// <summary>
/// Programs that are run before and after a fix. Fix All must mend the safe ones and leave the others, whose rewrite is then made all
/// the same, to show that the doubt was real.
/// </summary>
public abstract class QuestionTests
{
    private const string Surroundings = """
        using System.Threading.Channels;
        using static Tokens;
        public static partial class Program
        {
            $$
        }
        """;

    private const string Support = """
        // Not in Program, where the rules would offer it as a token at hand.
        static class Tokens { public static readonly CancellationToken Fired = new(canceled: true); }
        public static partial class Program
        {
            static string log = "";
            static void Note(string text) => log += text;
            static Task Later() => Task.Delay(30, CancellationToken.None);
            static async Task<int> LaterValue() { await Later().ConfigureAwait(false); return 7; }
            static async Task<int> Failure() { await Later().ConfigureAwait(false); throw new IOException("disk"); }
            static async Task Step(string name, CancellationToken token = default) { await Task.Delay(1, token).ConfigureAwait(false); Note(name); }
            static async Task<string> Outcome(Task work) { await work.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing); return $"{work.Status} {log}".Trim(); }
        }
        """;

    internal abstract IEnumerable<Trial> Trials { get; }

    [Theory]
    [TrialNames]
    public async Task Holds(string name)
    {
        var trial = Trials.Single(candidate => candidate.Name == name);
        var input = WholeFile.In(trial.Kind).Around(Surroundings).Declaring(Support + trial.Types).Silent(name, trial.Members).Input;
        var before = await Analysis.OfValidAsync(input);
        var report = before.Of(trial.Id).First(finding => finding.Document.Name != Scaffold.SupportFile);
        Assert.Equal(trial.Before, await Execution.OfAsync(before));

        var action = (await Analysis.ActionsAsync(report))[0];
        var unattended = await before.ApplyAsync(await before.FixAllActionAsync(report, Microsoft.CodeAnalysis.CodeFixes.FixAllScope.Document, null, default));
        if (trial.Doubt is null)
        {
            Assert.DoesNotContain("check: ", action.Title, StringComparison.Ordinal);
            var mended = await Analysis.OfValidAsync(unattended);
            Require.None(mended.Of(trial.Id).Where(left => left.Document.Name != Scaffold.SupportFile), "Fix All left", unattended);
            Assert.Equal(trial.After, await Execution.OfAsync(mended));
        }
        else
        {
            Assert.Matches($"check: .*{trial.Doubt}", action.Title);
            Assert.Equal(input.Code, unattended.Code);
            Assert.NotEqual(trial.Before, trial.After);
            Assert.Equal(trial.After, await Execution.OfAsync(await Analysis.OfValidAsync(await before.ApplyAsync(action)), trial.After == Execution.Hangs));
        }
    }

    private protected static Trial Safe(string name, string id, string members, string before, string? after = null) =>
        new(name, id, members, before, after ?? before, null);

    private protected static Trial Doubtful(string name, string id, string members, string before, string after, string doubt) =>
        new(name, id, members, before, after, doubt);

    [AttributeUsage(AttributeTargets.Method)]
    private sealed class TrialNamesAttribute : DataAttribute
    {
        public override IEnumerable<object[]> GetData(MethodInfo testMethod) =>
            ((QuestionTests)Activator.CreateInstance(testMethod.ReflectedType!)!).Trials.Select(trial => new object[] { trial.Name });
    }
}
