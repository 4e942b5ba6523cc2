namespace AsyncAnalyzers.Benchmark.Projects;

/// <summary>What the generators of code share.</summary>
internal static class Code
{
    public static string Repeat(int count, Func<int, string> lines) => string.Join('\n', Enumerable.Range(0, count).Select(lines));

    /// <summary>A library of one class, whose members can call <c>LoadAsync</c> and, with or without a token, <c>SaveAsync</c>.</summary>
    public static SourceProject OneClass(string members) => SourceProject.Library("OneClass", new FileText("Worker.cs", $$"""
        public abstract class Worker
        {
            protected abstract Task<int> LoadAsync(int id);

            protected abstract Task SaveAsync(int id, CancellationToken cancellationToken = default);

        {{members}}
        }
        """));
}
