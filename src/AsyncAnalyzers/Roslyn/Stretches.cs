namespace AsyncAnalyzers.Roslyn;

/// <summary>Some spans of one file.</summary>
internal sealed class Stretches
{
    private readonly List<int> bounds = [];

    public void Add(TextSpan span)
    {
        bounds.Add(span.Start);
        bounds.Add(span.End);
    }

    public bool Contain(int position)
    {
        for (var index = 0; index < bounds.Count; index += 2)
        {
            if (bounds[index] <= position && position < bounds[index + 1]) return true;
        }

        return false;
    }
}
