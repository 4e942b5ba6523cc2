namespace Tour;

/// <summary>Keeps the list of subscriptions on disk. Any I/O error here ends the process.</summary>
public sealed class Subscriptions(string path)
{
    public async void Add(string feed) // ASYNC201: the caller cannot tell when, or whether, it was saved
    {
        await AppendAsync(feed).ConfigureAwait(false);
    }

    public async Task ImportAsync(List<string> feeds)
    {
        await AppendAsync("# imported").ConfigureAwait(false);
        feeds.ForEach(async feed => await AppendAsync(feed).ConfigureAwait(false)); // ASYNC202: ForEach does not wait
    }

    public void Watch(FileSystemWatcher inbox)
    {
        inbox.Created += OnFeedDropped;
    }

    private async void OnFeedDropped(object sender, FileSystemEventArgs e) // ASYNC203: nobody else can catch its exceptions
    {
        await AppendAsync(e.FullPath).ConfigureAwait(false);
    }

    private Task AppendAsync(string line) => File.AppendAllLinesAsync(path, [line]);
}
