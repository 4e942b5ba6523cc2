using Microsoft.AspNetCore.Components;

namespace Tour;

/// <summary>Library code, which has no use for its caller's context.</summary>
public sealed class Transcripts(HttpClient http)
{
    public async Task<string[]> ReadLinesAsync(Uri transcript)
    {
        var text = await http.GetStringAsync(transcript); // ASYNC401: deadlocks a UI thread that blocks on it
        return text.Split('\n');
    }
}

/// <summary>A component, which must come back to its context before it renders.</summary>
public sealed class TranscriptPanel : ComponentBase
{
    public string[] Lines { get; private set; } = [];

    public async Task ShowAsync(Transcripts transcripts, Uri transcript)
    {
        Lines = await transcripts.ReadLinesAsync(transcript).ConfigureAwait(false); // ASYNC402: the next line throws
        StateHasChanged();
    }
}
