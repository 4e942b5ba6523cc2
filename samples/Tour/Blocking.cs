namespace Tour;

/// <summary>Stores episodes for offline listening, and holds a thread while it waits.</summary>
public sealed class EpisodeCache(HttpClient http, string folder)
{
    public async Task StoreAsync(Uri episode, string name)
    {
        var audio = http.GetByteArrayAsync(episode).Result; // ASYNC301: blocks, although it could await
        await File.WriteAllBytesAsync(Path.Combine(folder, name), audio).ConfigureAwait(false);
    }

    public int MeasureSize(Uri episode)
    {
        return http.GetByteArrayAsync(episode).Result.Length; // ASYNC302: the fix makes the callers async too
    }

    public async Task StorePlaylistAsync(string playlist)
    {
        var addresses = File.ReadAllLines(playlist); // ASYNC303: ReadAllLinesAsync exists
        foreach (var address in addresses)
        {
            await StoreAsync(new Uri(address), Path.GetFileName(address)).ConfigureAwait(false);
        }
    }

    public async Task ExportAsync(Stream audio, string destination)
    {
        var file = File.Create(destination);
        try
        {
            await audio.CopyToAsync(file).ConfigureAwait(false);
        }
        finally
        {
            file.Dispose(); // ASYNC304: disposing flushes the file
        }
    }
}
