namespace AsyncAnalyzers.EndToEnd;

[Collection(nameof(UsesPackage))]
public sealed class PublicApiTests(PublicApiTests.Formatted formatted) : IClassFixture<PublicApiTests.Formatted>
{
    [Theory]
    [InlineData("Plain/Unset", "Task")]
    [InlineData("Plain/Forbidden", "void")]
    [InlineData("Shipped/Unset", "void")]
    [InlineData("Shipped/Allowed", "Task")]
    [InlineData("Tracked/Unset", "void")]
    [InlineData("Named/Unset", "void")]
    [InlineData("Named/Allowed", "Task")]
    [InlineData("PackedOnBuild/Unset", "void")]
    public void A_public_signature_changes_only_where_that_is_allowed_and_an_internal_one_always(string folder, string publicReturnType)
    {
        var code = formatted.Sandbox.Read($"{folder}/Job.cs");

        Assert.Contains($"public async {publicReturnType} Start()", code, StringComparison.Ordinal);
        Assert.Contains("internal async Task Resume()", code, StringComparison.Ordinal);
    }

    public sealed class Formatted(Package package) : IAsyncLifetime
    {
        public Sandbox Sandbox { get; } = package.NewSandbox("public-api");

        public Task InitializeAsync()
        {
            Sandbox.WriteProject("Plain");
            AddJob("Plain/Unset", "");
            AddJob("Plain/Forbidden", "async_analyzers.fix_public_api = False");

            Sandbox.WriteProject("Shipped");
            Sandbox.Write("Shipped/PublicAPI.Shipped.txt", "#nullable enable");
            AddJob("Shipped/Unset", "");
            AddJob("Shipped/Allowed", "async_analyzers.fix_public_api = true");

            Sandbox.WriteProject("Tracked", items: """<AdditionalFiles Include="Api/PublicAPI.Shipped.txt" />""");
            Sandbox.Write("Tracked/Api/PublicAPI.Shipped.txt", "#nullable enable");
            AddJob("Tracked/Unset", "");

            Sandbox.WriteProject("Named", properties: "<PackageId>Acme.Named</PackageId>");
            AddJob("Named/Unset", "");
            AddJob("Named/Allowed", "async_analyzers.fix_public_api = true");

            Sandbox.WriteProject("PackedOnBuild", properties: "<GeneratePackageOnBuild>true</GeneratePackageOnBuild>");
            AddJob("PackedOnBuild/Unset", "");

            Sandbox.WriteSolution();
            return Sandbox.FormatAsync("analyzers");
        }

        public Task DisposeAsync() => Task.CompletedTask;

        private void AddJob(string folder, string settings)
        {
            Sandbox.Write($"{folder}/.editorconfig", $"[*.cs]\n{settings}");
            Sandbox.Write($"{folder}/Job.cs", $$"""
                namespace {{folder.Replace('/', '.')}};

                public class Job
                {
                    public async void Start() => await Task.Yield();

                    internal async void Resume() => await Task.Yield();
                }
                """);
        }
    }
}
