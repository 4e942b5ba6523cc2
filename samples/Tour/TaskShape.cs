#nullable disable

namespace Tour;

/// <summary>Plays episodes, in older code that makes its tasks the hard way.</summary>
public sealed class Player(Stream speaker, int volume)
{
    private readonly TaskCompletionSource<bool> stopped = new TaskCompletionSource<bool>(); // ASYNC603: Stop runs the waiters' code

    public void Stop() => stopped.TrySetResult(true);

    public Task<bool> WaitForStopAsync() => stopped.Task;

    public Task<byte> FindPeakAsync(byte[] samples)
    {
        return Task.Factory.StartNew(() => samples.Max()); // ASYNC601: may run on the UI thread
    }

    public Task<int> GetVolumeAsync()
    {
        var level = Math.Clamp(volume, 0, 100);
        return Task.Run(() => level); // ASYNC602: a thread for a value that is ready
    }

    public Task PlayAsync(byte[] samples)
    {
        if (samples.Length == 0)
        {
            return null; // ASYNC604: the caller's await throws
        }

        return speaker.WriteAsync(samples, 0, samples.Length);
    }

    public Task Drain() // ASYNC605: reads like a synchronous call
    {
        return speaker.FlushAsync();
    }

    public async Task PlaySilenceAsync(int length)
    {
        await PlayAsync(new byte[length]).ConfigureAwait(false); // ASYNC606: the task could be returned
    }
}

/// <summary>Reports on a download when it has ended.</summary>
public sealed class DownloadWatcher(Action<Task> report)
{
    public Task WatchAsync(Task download) => download.ContinueWith(report); // ASYNC607: may run on the caller's UI thread
}
