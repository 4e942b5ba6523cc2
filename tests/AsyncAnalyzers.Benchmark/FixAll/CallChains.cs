namespace AsyncAnalyzers.Benchmark.FixAll;

/// <summary>
/// A layered solution of call chains. Each blocks on a query at the bottom, climbs through an interface at every layer,
/// and ends in an async method that has a token.
/// </summary>
internal static class CallChains
{
    public const int MethodsPerChain = 10;
    private const int MethodsPerType = 10;
    private const int TopLayer = MethodsPerChain - 1;
    private const int FirstServiceLayer = 4;

    /// <param name="methods">A multiple of 100. The declarations in interfaces come on top.</param>
    public static Workload Create(int methods)
    {
        var chains = methods / MethodsPerChain;
        var features = Enumerable.Range(0, chains / MethodsPerType);

        IEnumerable<FileText> Layers(int first, int end, Func<int, int, FileText> file) =>
            features.SelectMany(feature => Enumerable.Range(first, end - first).Select(layer => file(feature, layer)));

        return new Workload(
            $"{methods:N0} methods in chains",
            [
                SourceProject.Library("Contracts", [Database, .. Layers(0, TopLayer, Interface)]),
                SourceProject.Library("Data", Layers(0, FirstServiceLayer, Implementation)),
                SourceProject.Library("Services", Layers(FirstServiceLayer, TopLayer, Implementation)),
                SourceProject.Library("Endpoints", features.Select(Endpoint)),
            ],
            ["ASYNC302", "ASYNC103"],
            chains);
    }

    private static FileText Database => new("IDatabase.cs", """
        public interface IDatabase
        {
            Task<int> QueryAsync(int id, CancellationToken cancellationToken = default);
        }
        """);

    private static string TypeName(int feature, int layer) => $"Feature{feature}Layer{layer}";

    private static FileText Interface(int feature, int layer) => new($"I{TypeName(feature, layer)}.cs", $$"""
        public interface I{{TypeName(feature, layer)}}
        {
        {{Code.Repeat(MethodsPerType, i => $"    int Read{i}(int id);")}}
        }
        """);

    private static FileText Implementation(int feature, int layer)
    {
        var name = TypeName(feature, layer);
        var below = layer == 0 ? "IDatabase" : $"I{TypeName(feature, layer - 1)}";
        var methods = Code.Repeat(MethodsPerType, i => $$"""
                public int Read{{i}}(int id)
                {
                    var value = below.{{(layer == 0 ? "QueryAsync(id).Result" : $"Read{i}(id)")}};
                    return value + {{i}};
                }

            """);
        return new FileText($"{name}.cs", $"public sealed class {name}({below} below) : I{name}\n{{\n{methods}}}\n");
    }

    private static FileText Endpoint(int feature)
    {
        var name = $"Feature{feature}Endpoint";
        var methods = Code.Repeat(MethodsPerType, i => $$"""
                public async Task<int> Handle{{i}}Async(int id, CancellationToken cancellationToken)
                {
                    await Task.Delay(1, cancellationToken).ConfigureAwait(false);
                    return below.Read{{i}}(id);
                }

            """);
        return new FileText($"{name}.cs", $"public sealed class {name}(I{TypeName(feature, TopLayer - 1)} below)\n{{\n{methods}}}\n");
    }
}
