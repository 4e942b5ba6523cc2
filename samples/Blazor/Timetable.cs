namespace Departures;

public sealed record Departure(TimeOnly Time, string Destination);

/// <summary>Answers as slowly as a remote timetable service would.</summary>
public sealed class Timetable
{
    public async Task<Departure[]> GetDeparturesAsync(CancellationToken cancellationToken = default)
    {
        await Task.Delay(TimeSpan.FromMilliseconds(500), cancellationToken);
        return [new(new TimeOnly(8, 15), "Harbour"), new(new TimeOnly(8, 40), "Airport")];
    }
}
