namespace AsyncAnalyzers.Tests.Cancellation;

public sealed class EnumeratorCancellationTests() : RuleTests("CS8425")
{
    private const string Body = "{ await Task.Delay(1, token); yield return 1; }";

    internal override IEnumerable<Case> Cases =>
    [
        Members.Fixes("method", $"async IAsyncEnumerable<int> ReadAsync(CancellationToken token) {Body}", "([EnumeratorCancellation] CancellationToken token)", "using System.Runtime.CompilerServices;"),
        Members.Fixes("optional, after another parameter", $"async IAsyncEnumerable<int> ReadAsync(int from, /* stops it */ CancellationToken token = default) {Body}", "[EnumeratorCancellation] CancellationToken token = default"),
        VoidBody.Fixes("local function", $"Use(ReadAsync(default)); async IAsyncEnumerable<int> ReadAsync(CancellationToken token) {Body}", "[EnumeratorCancellation] CancellationToken token"),
        Members.Fixes("other attribute", $"async IAsyncEnumerable<int> ReadAsync([System.ComponentModel.Description] CancellationToken token) {Body}", "EnumeratorCancellation", "Description"),
        Members.Reports("two tokens", $"async IAsyncEnumerable<int> ReadAsync(CancellationToken other, CancellationToken token) {Body}"),
        Types.Fixes("two iterators share one using", $$"""
            class Feed
            {
                async IAsyncEnumerable<int> FirstAsync(CancellationToken token) {{Body}} // !
                async IAsyncEnumerable<int> SecondAsync(CancellationToken token) {{Body}} // !
            }
            """, "FirstAsync([EnumeratorCancellation]", "SecondAsync([EnumeratorCancellation]"),
    ];
}
