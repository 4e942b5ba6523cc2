namespace AsyncAnalyzers.Tests.Properties;

/// <summary>Code that nests thousands deep gets every report and Fix All, and overflows no stack.</summary>
public sealed class DepthTests
{
    private const int Operands = 3000;
    private const int Branches = 1000;

    /// <summary>One operand in so many has the fault, the first and the last among them.</summary>
    private const int Spacing = 100;

    [Theory]
    [InlineData("ASYNC101", " + ", "size", "await store.FetchAsync(1).ConfigureAwait(false)")]
    [InlineData("ASYNC301", " + ", "size", "store.CountAsync().Result")]
    [InlineData("ASYNC301", " && ", "flag", "store.ExistsAsync().Result")]
    [InlineData("ASYNC301", " ?? ", "path", "store.NameAsync().Result")]
    [InlineData("ASYNC303", " + ", "path", "File.ReadAllText(path)")]
    [InlineData("ASYNC401", " && ", "flag", "await store.ExistsAsync()")]
    [InlineData("ASYNC504", " + ", "path", "path + store.NameAsync()")]
    public Task Long_expression(string id, string separator, string operand, string fault)
    {
        var operands = Chain(Operands, operand, fault);
        return CheckAsync(
            id, "async Task RunAsync(int size, Task<int> work, CancellationToken token)",
            $"Use({string.Join(separator + "\n", operands)});", FaultsIn(Operands));
    }

    [Fact]
    public Task Long_expression_in_a_synchronous_method() =>
        CheckAsync("ASYNC302", "int Run(int size)", $"return {string.Join(" +\n", Chain(Operands, "size", "store.CountAsync().Result"))};",
            FaultsIn(Operands));

    [Theory]
    [InlineData("ASYNC101", "await store.SendAsync().ConfigureAwait(false);")]
    [InlineData("ASYNC301", "Use(work.Result);")]
    [InlineData("ASYNC401", "await work;")]
    [InlineData("ASYNC501", "store.SaveAsync();")]
    public Task Long_else_if_chain(string id, string fault)
    {
        var branches = Chain(Branches, "Use(size);", fault).Select((statement, index) => $"if (size == {index}) {statement}");
        return CheckAsync(
            id, "async Task RunAsync(int size, Task<int> work, CancellationToken token)", string.Join("\nelse ", branches),
            FaultsIn(Branches));
    }

    [Theory]
    [InlineData("void Run()", "Func<Task> work = async () =>", 1)]
    [InlineData("async Task RunAsync()", "Action work = () =>", 0)]
    public async Task Deep_code_is_as_asynchronous_as_its_own_function(string signature, string lambda, int faults)
    {
        var deep = new string('{', 100) + "Thread.Sleep(1);" + new string('}', 100);

        var analysis = await Analysis.OfValidAsync(BodyOf(signature).Silent("deep", $"{lambda} {deep};").Input);

        Assert.Equal(faults, analysis.Of("ASYNC303").Count);
    }

    private static IEnumerable<string> Chain(int length, string sound, string fault) =>
        Enumerable.Range(0, length + 1).Select(index => index % Spacing == 0 ? fault : sound);

    private static int FaultsIn(int length) => (length / Spacing) + 1;

    private static async Task CheckAsync(string id, string signature, string body, int faults)
    {
        var before = await Analysis.OfValidAsync(BodyOf(signature).In(ProjectKind.Library).Silent("deep", body).Input);
        Assert.Equal(faults, before.Of(id).Count);

        var after = await EveryFix.FixAllHoldsAsync(id, before);

        Assert.Empty(after.Of(id));
    }
}
