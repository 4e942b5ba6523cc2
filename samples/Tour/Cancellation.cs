namespace Tour;

/// <summary>Downloads podcast feeds, and goes on after the user has pressed Stop.</summary>
public sealed class FeedClient(HttpClient http)
{
    public Task<string> DownloadAsync(Uri feed, CancellationToken cancellationToken)
    {
        return http.GetStringAsync(feed); // ASYNC101: the token stops here
    }

    public async Task<int> CountAsync(IAsyncEnumerable<Uri> episodes, CancellationToken cancellationToken)
    {
        var count = 0;
        await foreach (var episode in episodes.ConfigureAwait(false)) // ASYNC102: the sequence never gets the token
        {
            count += episode.IsAbsoluteUri ? 1 : 0;
        }

        return count;
    }

    public Task<byte[]> DownloadCoverAsync(Uri cover) // ASYNC103: no caller can cancel the download
    {
        return http.GetByteArrayAsync(cover);
    }

    public async Task<string> DownloadNotesAsync(Uri notes, CancellationToken cancellationToken)
    {
        try
        {
            return await http.GetStringAsync(notes, cancellationToken).ConfigureAwait(false);
        }
        catch (Exception) // ASYNC104: a cancelled download looks like an episode without notes
        {
            return "";
        }
    }

    public async Task<string> DownloadQuicklyAsync(Uri feed, CancellationToken cancellationToken)
    {
        var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken); // ASYNC105: one leak for each call
        deadline.CancelAfter(TimeSpan.FromSeconds(5));
        return await http.GetStringAsync(feed, deadline.Token).ConfigureAwait(false);
    }

    public async Task KeepFreshAsync(Func<Task> refresh, CancellationToken cancellationToken)
    {
        while (true) // ASYNC106: nothing ends this loop
        {
            await refresh().ConfigureAwait(false);
        }
    }
}

/// <summary>Streams an episode, and gives up in all the wrong ways.</summary>
public sealed class Playback(Action mute)
{
    public async Task PlayAsync(Task playing, CancellationToken token)
    {
        token.Register(mute); // ASYNC107: every episode ever played is muted again at shutdown
        await playing.ConfigureAwait(false);
    }

    public static async Task<bool> EndsAsync(Task playing, CancellationToken token)
    {
        var first = await Task.WhenAny(playing, Task.Delay(Timeout.Infinite, token)).ConfigureAwait(false); // ASYNC108: stays on the token
        return first == playing;
    }

    public static void Check(CancellationToken token)
    {
        if (token.IsCancellationRequested)
        {
            throw new OperationCanceledException(); // ASYNC109: the caller cannot tell it for its own
        }
    }

    public static bool CanSeek(CancellationToken token, int second) => second > 0 && !token.IsCancellationRequested; // ASYNC110
}
