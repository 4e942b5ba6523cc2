using CsCheck;

namespace AsyncAnalyzers.Tests.Properties;

/// <summary>A program gives the same result, and has its side effects in the same order, before and after a fix.</summary>
public sealed class BehaviourTests
{
    /// <summary>The tasks that a program may drop are complete when they are returned, so each has a definite place in the order.</summary>
    private const string Probe = """
        public class Probe
        {
            public static readonly List<string> Log = [];
            public static Probe? Absent => null;
            public static Probe? Present { get; } = new();
            public static int Note(int value) { Log.Add($"note {value}"); return value; }
            public static int Pair(int first, int second) => Note(first * 7 + second);
            public static Task<int> GetAsync(int value) => Task.FromResult(Note(value + 100));
            public static Task<int> StopAsync(int first, int second = 0, CancellationToken stop = default) => GetAsync(first - second);
            public static int Read(int value) { Log.Add($"read {value}"); Console.Out.Flush(); return value; }
            public static Task<int> ReadAsync(int value) => Task.Run(() => Read(value));
            public int Add(int value) => Note(value + 1);
            public Task<int> AddAsync(int value, int more) => GetAsync(value + more);
        }
        """;

    private static readonly Gen<(string Id, string Call, string Helper)> Faults = Seeded.AnyOf(
        ("ASYNC101", "(await StopAsync(second: Note(1), first: $$))", ""),
        ("ASYNC103", "(await StepAsync(Note(1), $$))", "static Task<int> StepAsync(int first, params int[] rest) => StopAsync(first, rest.Sum());"),
        ("ASYNC201", "Step($$)", "static int Step(int value) { Fire(value); return Note(2); } static async void Fire(int value) { Note(await GetAsync(value)); }"),
        ("ASYNC301", "GetAsync($$).Result", ""),
        ("ASYNC301", "((Absent?.AddAsync($$, 1).Result ?? 5) + GetAsync(1).Result)", ""),
        ("ASYNC301", "(await StepAsync($$))", "static Task<int> StepAsync(int value) { if (GetAsync(value).Result % 2 == 0) return GetAsync(1); return Task.FromResult(Note(2)); }"),
        ("ASYNC301", "(await StepAsync($$))", "static async Task<int> StepAsync(int value) { var first = Task.WaitAny(new TaskCompletionSource().Task, GetAsync(value)); return GetAsync(1).Wait(Note(5)) ? first : 20; }"),
        ("ASYNC302", "Step($$)", "static int Step(int value) => Inner(second: Note(1), first: value) * 2; static int Inner(int first, int second) => GetAsync(first).Result - second;"),
        ("ASYNC302", "Step($$)", "static int Step(int value) { Inner(value); return Note(2); } static void Inner(int value) { if (value % 2 == 0) return; GetAsync(value).Wait(); Note(3); }"),
        ("ASYNC303", "Read($$)", ""),
        ("ASYNC501", "Step($$)", "static int Step(int value) { Absent?.AddAsync(Note(1), 1); Present?.AddAsync(value, Note(2)); return Note(3); }"),
        ("ASYNC502", "(await StepAsync($$))", "static Task<int> StepAsync(int value) { try { return GetAsync(value); } finally { Note(4); } }"),
        ("ASYNC605", "(await Step($$))", "static Task<int> Step(int value) => GetAsync(value);"));

    private static readonly Gen<string> Positions = Seeded.AnyOf(
        "(Note(1) - $$ * Note(2))", "(-$$)", "Pair(second: $$, first: Note(3))", "(Note(0) > 0 && $$ > 0 ? 1 : 2)",
        "(Note(1) > 0 ? $$ : Note(4))", "$$.ToString().Length",
        "(Absent?.Add($$) ?? Note(5))", "(Present?.Add($$) ?? 0)", "new[] { Note(6), $$ }.Sum()", "(total += $$)", "(total++ + $$ + total)",
        "($$ switch { > 100 => Note(7), _ => Note(8) })");

    private static readonly Gen<(string Id, Sources Input)> Programs =
        from fault in Faults
        from positions in Positions.Array[3]
        let inner = Put(fault.Call, Put(positions[0], "Note(9)"))
        let expression = Put(positions[1], Put(positions[2], Put(fault.Call, inner)))
        select (fault.Id, WholeFile.In(ProjectKind.Library).Declaring(Probe).Silent("generated", $$"""
            using static Probe;
            public static class Program
            {
                public static async Task<string> RunAsync(CancellationToken token)
                {
                    var total = 1;
                    var result = {{expression}};
                    return $"{result}, {total}: {string.Join(", ", Log)}";
                }

                {{fault.Helper}}
            }
            """).WithSettings($"async_analyzers.configure_await = never\n[{Scaffold.SupportFile}]\ngenerated_code = true").Input);

    public static TheoryData<int> Seeds => Seeded.Seeds(60);

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task Fix_keeps_the_result_and_the_order_of_side_effects(int seed)
    {
        var (id, input) = Programs.Draw(seed);
        var before = await Analysis.OfValidAsync(input);
        var expected = await Execution.OfAsync(before);

        var after = await EveryFix.FixAllHoldsAsync(id, before);

        Require.That(after.Of(id).Count < before.Of(id).Count, $"No {id} was fixed", input);
        var actual = await Execution.OfAsync(after);
        Require.That(actual == expected, $"Before the fix: {expected}\nAfter it: {actual}", after.Sources);
    }

    private static string Put(string around, string code) => around.Replace("$$", code, StringComparison.Ordinal);
}
