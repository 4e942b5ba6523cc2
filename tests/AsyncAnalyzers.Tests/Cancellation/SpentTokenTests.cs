namespace AsyncAnalyzers.Tests.Cancellation;

/// <summary>Tokens that have fired, or may have, where the code carries on regardless.</summary>
public sealed class SpentTokenTests() : RuleTests("ASYNC101")
{
    private const string Try = "try { await store.FetchAsync(1, token); }";
    private const string Send = "await store.SendAsync();";
    private const string Passed = "SendAsync(token)";
    private const string Link = "using var linked = CancellationTokenSource.CreateLinkedTokenSource(token);";

    internal override IEnumerable<Case> Cases =>
    [
        TokenBody.Silent("after a swallowed cancellation", $"{Try} catch (OperationCanceledException) {{ }} {Send}"),
        TokenBody.Fixes("after a catch that leaves", $"{Try} catch (OperationCanceledException) {{ return; }} {Send}", Passed),
        TokenBody.Fixes("after a catch that rules the token out", $"{Try} catch (OperationCanceledException) when (!token.IsCancellationRequested) {{ }} {Send}", Passed),
        TokenBody.Silent("after waiting for its handle", $"token.WaitHandle.WaitOne(); {Send}"),
        TokenBody.Silent("after an endless delay", $"await Task.Delay(Timeout.Infinite, token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing); {Send}"),
        TokenBody.Silent("under a property pattern", $"if (token is {{ IsCancellationRequested: true }}) {Send}"),
        AsyncBody.Silent("source that stops other work", $"using var stop = new CancellationTokenSource(); var work = store.FetchAsync(1, stop.Token); {Send} stop.Cancel(); await work;"),
        TokenBody.Fixes("linked source before it is cancelled", $"{Link} {Send} linked.Cancel();", "SendAsync(linked.Token)"),
        TokenBody.Fixes("linked source after it is cancelled", $"{Link} linked.Cancel(); {Send}", Passed),
        Members.Silent("member beside a source that was cancelled", $$"""
            readonly CancellationTokenSource _stop = new();
            CancellationToken Stopping => _stop.Token;
            async Task StopAsync() { _stop.Cancel(); {{Send}} }
            """),
    ];
}
