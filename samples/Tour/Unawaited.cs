using System.Threading.Channels;

namespace Tour;

/// <summary>Records what was played, and loses track of its tasks.</summary>
public sealed class ListeningHistory(string path, ChannelReader<string> queue)
{
    public void MarkPlayed(string episode)
    {
        RecordAsync(episode); // ASYNC501: a failure goes unseen, and the compiler says nothing
    }

    public Task<string> ReadAllAsync()
    {
        using var reader = new StreamReader(path);
        return reader.ReadToEndAsync(); // ASYNC502: the reader is closed during the read
    }

    public async Task RecordInBackgroundAsync(string episode)
    {
        await Task.Factory.StartNew(() => RecordAsync(episode)).ConfigureAwait(false); // ASYNC503: waits only for the start
    }

    public async Task RecordTotalAsync()
    {
        var total = $"{CountAsync()} episodes played"; // ASYNC504: prints the name of the task's type
        await RecordAsync(total).ConfigureAwait(false);
    }

    public async Task<string> PlayNextAsync()
    {
        var next = queue.ReadAsync();
        await RecordAsync(await next.ConfigureAwait(false)).ConfigureAwait(false);
        return await next.ConfigureAwait(false); // ASYNC505: the channel may have reused it
    }

    private Task RecordAsync(string entry) => File.AppendAllLinesAsync(path, [entry]);

    private async Task<int> CountAsync()
    {
        var entries = await File.ReadAllLinesAsync(path).ConfigureAwait(false);
        return entries.Length;
    }
}

/// <summary>Tells other devices what was played.</summary>
public sealed class DeviceSync(Func<string, Task> push)
{
    public event Func<Task> Synced = () => Task.CompletedTask;

    public async Task<int> PushAllAsync(string[] devices)
    {
        var pushes = devices.Select(push);
        await Task.WhenAll(pushes).ConfigureAwait(false);
        return pushes.Count(); // ASYNC506: pushes to every device again
    }

    public async Task AnnounceAsync()
    {
        await Synced().ConfigureAwait(false); // ASYNC507: waits only for the last handler
    }

    public async Task PushToEitherAsync()
    {
        await Task.WhenAny(push("phone"), push("car")).ConfigureAwait(false); // ASYNC508: a failed push passes for a good one
    }
}
