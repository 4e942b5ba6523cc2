using System.Reflection;
using Xunit.Sdk;

namespace AsyncAnalyzers.Tests.Harness;

/// <summary>A table of cases for one diagnostic id. Each case runs as a test of its own.</summary>
public abstract class RuleTests(string id)
{
    private static readonly Lazy<Dictionary<Type, (string Id, Dictionary<string, Case> Cases)>> Tables = new(() => typeof(RuleTests).Assembly.GetTypes()
        .Where(type => type.IsSubclassOf(typeof(RuleTests)))
        .OrderBy(type => type.FullName, StringComparer.Ordinal)
        .Select(type => (RuleTests)Activator.CreateInstance(type)!)
        .ToDictionary(table => table.GetType(), table => (table.Id, table.Cases.ToDictionary(test => $"{test.Expectation}: {test.Name}"))));

    internal abstract IEnumerable<Case> Cases { get; }

    private string Id => id;

    internal static IEnumerable<(string Id, Case Case)> AllCases =>
        Tables.Value.Values.SelectMany(table => table.Cases.Values.Select(test => (table.Id, test)));

    [Theory]
    [CaseNames]
    public Task Holds(string name) => VerifyAsync(Id, Tables.Value[GetType()].Cases[name]);

    internal static async Task VerifyAsync(string id, Case test)
    {
        var analysis = await (test.InputHasErrors ? Analysis.OfAsync(test.Input) : Analysis.OfValidAsync(test.Input));
        Require.That(analysis.Errors.Any() == test.InputHasErrors, "The test's input should not compile, but does", test.Input);
        await EveryRule.ReportsAsMarkedAsync(id, test, analysis);
        if (test.Expectation != Expectation.Silent)
        {
            await EveryFix.HoldsAsync(id, test, analysis);
        }
    }

    [AttributeUsage(AttributeTargets.Method)]
    private sealed class CaseNamesAttribute : DataAttribute
    {
        public override IEnumerable<object[]> GetData(MethodInfo testMethod) =>
            Tables.Value[testMethod.ReflectedType!].Cases.Keys.Select(name => new object[] { name });
    }
}
